package dev.coplanar.filter.run;

import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that a directory holds, to compare with another. */
public final class OutputTree {

    private OutputTree() {}

    /** Each file's fingerprint, by its path. Hidden files and empty folders count. */
    public static Map<String, String> of(Path directory) throws IOException {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.toList()) {
                tree.put(PathText.of(directory.relativize(path)), Files.isDirectory(path) ? "folder" : Sha256.of(path));
            }
        }
        return tree;
    }
}
