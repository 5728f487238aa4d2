package dev.coplanar.filter.run;

import dev.coplanar.filter.cache.InputFiles;
import dev.coplanar.filter.cache.Store;
import dev.coplanar.filter.cache.WholeFiles;
import dev.coplanar.filter.report.IndexPage;
import dev.coplanar.filter.report.OutputNames;
import dev.coplanar.filter.text.PathText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The output directory. Nothing in it is deleted but what a run wrote, as it wrote it. */
record Outputs(Path directory) {

    Path index() {
        return directory.resolve(IndexPage.NAME);
    }

    Path report(SpecFile spec) {
        return folder(spec).resolve(OutputNames.REPORT);
    }

    Path curves(SpecFile spec) {
        return folder(spec).resolve(OutputNames.CURVES_PAGE);
    }

    OutputSet design(SpecFile spec) {
        return set("design", spec.path(), spec.name());
    }

    /** The files about a whole run. */
    OutputSet run(Path specDirectory) {
        return set("run", specDirectory, "");
    }

    /** A spec's curves come and go without its design's files. */
    void replaceCurves(SpecFile spec, Map<String, byte[]> files) throws IOException {
        set("curves", spec.path(), spec.name()).replace(files);
    }

    /** Files in a spec's folder that bear the name of an output and are none, and so could be taken for one. */
    List<Path> lookalikes(SpecFile spec, Set<String> written) {
        return Stream.concat(OutputNames.EXPORTED_PATHS.stream(), Stream.of(OutputNames.OPEN_EMS))
                .filter(path -> !written.contains(path))
                .map(folder(spec)::resolve)
                .filter(InputFiles::isFile)
                .toList();
    }

    /**
     * Removes what was made from specs that are gone, and what a killed build left half written.
     *
     * @param dropped whether a file that still exists is no longer a spec
     */
    void removeStale(Predicate<Path> dropped, Log log) throws IOException {
        Ledger ledger = new Ledger(directory);
        for (String key : ledger.keys()) {
            Optional<Ledger.Page> page = ledger.page(key);
            if (page.isEmpty()) {
                continue;
            }
            Path source =
                    full(directory).resolve(PathText.parse(page.get().source())).normalize();
            if (!Files.exists(source) || dropped.test(source)) {
                log.info("removing the outputs of " + source + ", which is no longer among the specs");
                for (Path altered : new OutputSet(
                                directory, key, page.get().source(), page.get().folder())
                        .remove()) {
                    log.warning(altered + " was altered and so is kept, though its spec is gone; delete it or move it");
                }
            }
        }
        WholeFiles.removePartials(directory.resolve(Ledger.FOLDER));
    }

    static Path full(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private OutputSet set(String kind, Path source, String folder) {
        // Relative, so that the ledger's bytes are the same in every checkout.
        Path from = full(directory);
        Path to = full(source);
        Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return new OutputSet(directory, Store.key(kind, folder), PathText.slashed(way), folder);
    }

    /** Java names only the file in the most common failures. */
    static String describe(IOException failure) {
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
