package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.spec.Lock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts files onto pieces. Those with one {@code board} and one revision lie on one. Without that key, each filter or
 * resonator is a piece of its own, all lines share one, and a thru serves every piece of its revision.
 */
final class Boards {
    private static final String LINES = "the lines";

    private Boards() {}

    /** By their names. Each begins with any filter or resonator, and ends with any thru. */
    static Map<String, List<Specimen>> of(List<Specimen> specimens) {
        boolean severalMasks =
                specimens.stream().map(Boards::revision).distinct().count() > 1;
        Map<String, List<Specimen>> boards = new LinkedHashMap<>();
        for (Specimen specimen : specimens) {
            if (!isCommon(specimen)) {
                String name = specimen.request()
                        .board()
                        .orElse(
                                specimen.resonance().isPresent()
                                        ? specimen.request().name()
                                        : LINES);
                boards.computeIfAbsent(
                                name + (severalMasks ? " of revision " + revision(specimen) : ""),
                                any -> new ArrayList<>())
                        .add(specimen);
            }
        }
        boards.values().removeIf(files -> files.stream().allMatch(Specimen::isThru));
        for (List<Specimen> files : boards.values()) {
            int revision = revision(files.get(0));
            specimens.stream()
                    .filter(thru -> isCommon(thru) && revision(thru) == revision)
                    .forEach(files::add);
            files.sort(Comparator.comparing((Specimen file) -> file.resonance().isEmpty())
                    .thenComparing(Specimen::isThru));
        }
        return boards;
    }

    private static boolean isCommon(Specimen specimen) {
        return specimen.isThru() && specimen.request().board().isEmpty();
    }

    private static int revision(Specimen specimen) {
        return specimen.design().spec().lock().map(Lock::revision).orElse(1);
    }
}
