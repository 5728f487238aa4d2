package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.KeyFigures;
import dev.coplanar.filter.output.outcome.LockedFigure;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.text.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Sets a locked design's key figures beside those of its lock file. */
public final class LockedFigures {

    private LockedFigures() {}

    /** Those that both have; none if the spec is not locked. */
    public static List<LockedFigure> of(FilterDesign design) {
        if (design.spec().lock().isEmpty()) {
            return List.of();
        }
        List<Lock.Figure> now = KeyFigures.of(design);
        return design.spec().lock().get().figures().stream()
                .flatMap(then -> now.stream()
                        .filter(figure -> figure.name().equals(then.name())
                                && figure.unit().equals(then.unit()))
                        .map(figure -> new LockedFigure(then.name(), then.unit(), then.value(), figure.value())))
                .toList();
    }

    public static Table table(FilterDesign design) {
        return new Table(
                List.of("Figure", "When locked", "Now", "Change"),
                of(design).stream().map(LockedFigures::row).toList());
    }

    /** Each mask of a locked spec as a sentence, the latest first. */
    public static List<String> revisions(FilterSpec spec) {
        return Stream.concat(spec.lock().stream(), spec.earlierLocks().stream())
                .sorted(Comparator.comparingInt(Lock::revision).reversed())
                .map(lock -> "R"
                        + FitTables.typeset(MaskRevision.of(lock, spec.earlierLocks())
                                        .words())
                                .substring(1) + ".")
                .toList();
    }

    private static List<String> row(LockedFigure figure) {
        int places = figure.unit().equals("GHz") ? Decimals.leadingPlace(figure.locked()) + 5 : 3;
        return List.of(
                figure.name() + " (" + figure.unit().replace("ohm", "Ω") + ")",
                Decimals.fixed(figure.locked(), places),
                Decimals.fixed(figure.now(), places),
                figure.change() == 0 ? "none" : Decimals.signed(figure.change(), places));
    }
}
