package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.output.report.IndexPage;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.support.store.Input;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.store.RealPath;
import dev.coplanar.filter.support.store.Store;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The output directory. Nothing in it is deleted but what a run wrote, as it wrote it. */
public record Outputs(Path directory) {

    private static final String DESIGN = "design";
    private static final String CURVES = "curves";

    public Path index() {
        return directory.resolve(IndexPage.NAME);
    }

    public Path report(SpecFile spec) {
        return folder(spec).resolve(OutputNames.REPORT);
    }

    public Path curves(SpecFile spec) {
        return folder(spec).resolve(OutputNames.CURVES_PAGE);
    }

    public OutputSet design(SpecFile spec) {
        return set(DESIGN, spec.path(), spec.name());
    }

    /** The files about a whole run. */
    public OutputSet run(Path specDirectory) {
        return set("run", specDirectory, "");
    }

    /** A spec's curves come and go without its design's files. */
    public OutputSet curveSet(SpecFile spec) {
        return set(CURVES, spec.path(), spec.name());
    }

    public static boolean isDesign(OutputSet set) {
        return set.key().equals(Store.key(DESIGN, set.folder()));
    }

    public static boolean isCurves(OutputSet set) {
        return set.key().equals(Store.key(CURVES, set.folder()));
    }

    /** Files in a spec's folder that bear the name of an output and are none, and so could be taken for one. */
    public List<Path> lookalikes(SpecFile spec, Set<String> written) {
        return Stream.concat(OutputNames.EXPORTED_PATHS.stream(), Stream.of(OutputNames.OPEN_EMS))
                .filter(path -> !written.contains(path))
                .map(folder(spec)::resolve)
                .filter(InputFiles::isFile)
                .toList();
    }

    public Ledger.Origin origin(Execution execution, List<Input> inputs) {
        Path from = RealPath.of(directory);
        return new Ledger.Origin(
                execution.id(),
                inputs.stream()
                        .map(input -> new Input(way(from, RealPath.of(input.file())), input.state()))
                        .toList());
    }

    public List<Input> inputs(Ledger.Origin origin) {
        Path from = RealPath.of(directory);
        return origin.inputs().stream()
                .map(input -> new Input(from.resolve(input.file()).normalize(), input.state()))
                .toList();
    }

    public Path source(Ledger.Page page) {
        return full(directory).resolve(PathText.parse(page.source())).normalize();
    }

    public static Path full(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private OutputSet set(String kind, Path source, String folder) {
        return new OutputSet(
                directory, Store.key(kind, folder), PathText.slashed(way(full(directory), full(source))), folder);
    }

    /** Relative, so that the ledger's bytes are the same in every checkout. */
    private static Path way(Path from, Path to) {
        return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    }

    /** Java names only the file in the most common failures. */
    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "no permission for " + failure.getMessage();
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way at " + failure.getMessage();
        }
        return String.valueOf(failure.getMessage());
    }

    private Path folder(SpecFile spec) {
        return directory.resolve(PathText.parse(spec.name()));
    }
}
