package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.output.ci.CiFiles;
import dev.coplanar.filter.output.outcome.WrittenFile;
import dev.coplanar.filter.output.report.IndexPage;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.text.PathText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether each spec has an output folder to itself. Names are compared as the least exact file system would, so that a
 * project builds on all systems or on none.
 */
public final class OutputFolders {

    /**
     * The folder of another execution's spec.
     *
     * @param spec with its path in full
     * @param files those that it has written there in this build
     */
    public record Claim(SpecFile spec, List<WrittenFile> files) {}

    private final Map<SpecFile, List<Fault>> clashes = new HashMap<>();
    private final Map<String, Claim> claims = new HashMap<>();
    private final Set<SpecFile> foreign = new LinkedHashSet<>();

    /** @param own all specs of the directory, because one that a run leaves out keeps its folder */
    public OutputFolders(List<SpecFile> own, List<Claim> ofOthers) {
        for (Claim claim : ofOthers) {
            claims.putIfAbsent(claim.spec().name(), claim);
            foreign.add(claim.spec());
        }
        own.forEach(spec -> foreign.remove(spec.inFull()));
        List<SpecFile> specs = Stream.concat(own.stream(), foreign.stream()).toList();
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

    /**
     * Whether the spec may empty its folder. Not if that is another execution's or, as for {@code ...yaml}, would lie
     * outside the output directory.
     */
    public boolean isOwn(SpecFile spec) {
        return unfit(spec).isEmpty() && !claims.containsKey(spec.name());
    }

    /** Two executions may share a spec, if the later one only adds files. */
    public void requireKept(SpecFile spec, Map<String, byte[]> files) {
        Claim claim = claims.get(spec.name());
        if (claim != null && !OutputSet.fingerprints(files).containsAll(claim.files())) {
            throw new SpecException(List.of(spec.fault(
                    "an earlier execution has written this spec's files, and this one would change or remove some",
                    "give both the same parameters, or each an outputDirectory of its own")));
        }
    }

    public static boolean isRunFile(String name) {
        return name.equals(IndexPage.NAME) || CiFiles.NAMES.contains(name);
    }

    public List<Fault> faults(SpecFile spec) {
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
        return isRunFile(key.get(0)) || key.get(0).equals(Ledger.FOLDER)
                ? Optional.of(spec.fault(
                        "its output folder would take the place of the run's own `" + key.get(0) + "`",
                        "rename the spec"))
                : Optional.empty();
    }

    private void clash(SpecFile spec, String cause, SpecFile other) {
        Fault fault = foreign.contains(other)
                ? spec.fault(
                        cause + PathText.of(other.path()) + ", which another execution builds",
                        "rename one of the two, give each execution an outputDirectory of its own, "
                                + "or delete that spec's folder if nothing builds it any more")
                : spec.fault(cause + PathText.of(other.path()), "rename one of the two");
        clashes.computeIfAbsent(spec, first -> new ArrayList<>()).add(fault);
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
