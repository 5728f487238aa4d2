package dev.coplanar.filter.run;

import dev.coplanar.filter.ci.CiFiles;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.report.IndexPage;
import dev.coplanar.filter.report.OutputNames;
import dev.coplanar.filter.text.PathText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether each spec has an output folder to itself. Names are compared as the least exact file system would, so that a
 * project builds on all systems or on none.
 */
final class OutputFolders {
    private static final List<String> OF_THE_RUN = Stream.concat(
                    Stream.of(IndexPage.NAME, Ledger.FOLDER), CiFiles.NAMES.stream())
            .toList();

    private final Map<SpecFile, List<Fault>> clashes = new HashMap<>();

    /** Takes all specs, because one that a run leaves out keeps its folder. */
    OutputFolders(List<SpecFile> specs) {
        Map<List<String>, List<SpecFile>> byFolder = specs.stream().collect(Collectors.groupingBy(OutputFolders::key));
        for (SpecFile spec : specs) {
            List<String> key = key(spec);
            byFolder.getOrDefault(key, List.of()).stream()
                    .filter(other -> !other.equals(spec))
                    .findFirst()
                    .ifPresent(other -> clash(spec, "its output folder would also be that of ", other));
            for (int depth = 1; depth < key.size(); depth++) {
                if (OutputNames.RESERVED.contains(key.get(depth))) {
                    String output = "`" + key.get(depth) + "`";
                    for (SpecFile outer : byFolder.getOrDefault(key.subList(0, depth), List.of())) {
                        clash(spec, "its output folder would take the place of the output " + output + " of ", outer);
                        clash(outer, "its output " + output + " would take the place of the output folder of ", spec);
                    }
                }
            }
        }
    }

    /** False for a file such as {@code ...yaml}, whose folder would lie outside the output directory. */
    static boolean namesOne(SpecFile spec) {
        return unfit(spec).isEmpty();
    }

    List<Fault> faults(SpecFile spec) {
        return unfit(spec).map(List::of).orElse(clashes.getOrDefault(spec, List.of()));
    }

    private static Optional<Fault> unfit(SpecFile spec) {
        List<String> key = key(spec);
        if (!PathText.isReadable(spec.name())) {
            return Optional.of(spec.fault("the file's path holds bytes that are not UTF-8", "rename it"));
        }
        if (key.contains("")) {
            return Optional.of(spec.fault(
                    "a name of nothing but dots and spaces cannot be that of an output folder", "rename the spec"));
        }
        return OF_THE_RUN.contains(key.get(0))
                ? Optional.of(spec.fault(
                        "its output folder would take the place of the run's own `" + key.get(0) + "`",
                        "rename the spec"))
                : Optional.empty();
    }

    private void clash(SpecFile spec, String cause, SpecFile other) {
        clashes.computeIfAbsent(spec, first -> new ArrayList<>())
                .add(spec.fault(cause + PathText.of(other.path()), "rename one of the two"));
    }

    /** Windows drops the dots and spaces that end a name, macOS ignores its Unicode form, and both its case. */
    private static List<String> key(SpecFile spec) {
        String folded = Normalizer.normalize(spec.name(), Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return Stream.of(folded.split("/", -1))
                .map(part -> part.replaceFirst("[. ]+\\z", ""))
                .toList();
    }
}
