package dev.coplanar.filter.run;

import dev.coplanar.filter.ci.CiFiles;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.report.IndexPage;
import dev.coplanar.filter.spec.Fragments;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.text.Label;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A spec that was found.
 *
 * @param name its path below the spec directory, with forward slashes and no extension; also its output folder
 */
record SpecFile(String name, Path path) {

    private static final String EXTENSION = "(?i)\\.ya?ml$";

    /** In the order of their names, and without the files that others extend; none if there is no such directory. */
    static List<SpecFile> below(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
            // A broken link stays in the list, to be reported rather than passed over.
            List<Path> found = paths.filter(
                            path -> path.toString().matches("(?s).*" + EXTENSION) && !Files.isDirectory(path))
                    .toList();
            Set<Path> fragments = Fragments.among(found);
            return found.stream()
                    .filter(path -> !fragments.contains(path))
                    .map(path -> new SpecFile(nameOf(directory.relativize(path)), path))
                    .sorted(Comparator.comparing(SpecFile::name).thenComparing(SpecFile::path))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    Label label(SpecDocument document) {
        return new Label(name, document.description());
    }

    String nameWithExtension() {
        String file = path.toString();
        return name + file.substring(file.lastIndexOf('.'));
    }

    /** False for a file such as {@code ...yaml}, whose folder would lie outside the output directory. */
    boolean namesAFolder() {
        String top = folderKey().replaceFirst("(?s)/.*", "");
        return !name.matches("(?s)(.*/)?[. ]*") && !top.equals(IndexPage.NAME) && !CiFiles.NAMES.contains(top);
    }

    /** Equal for two specs whose folders would be one on any usual file system. */
    String folderKey() {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    Fault fault(String cause, String remedy) {
        return new Fault(path, 1, cause, remedy);
    }

    private static String nameOf(Path relative) {
        return relative.toString()
                .replace(relative.getFileSystem().getSeparator(), "/")
                .replaceFirst(EXTENSION, "");
    }
}
