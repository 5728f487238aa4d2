package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where a spec's values were written.
 *
 * @param file the spec's own
 * @param lines by key, such as {@code response.bandwidth} or {@code limits.stopbands[1]}
 * @param files by the same keys; one that is missing lies in the spec's own file
 */
public record Source(Path file, Map<String, Integer> lines, Map<String, Path> files) {
    public Source {
        lines = Map.copyOf(lines);
        files = Map.copyOf(files);
    }

    /** Of a spec that extends nothing. */
    public Source(Path file, Map<String, Integer> lines) {
        this(file, lines, Map.of());
    }

    /** The file of a key or, if it was left out, of the nearest one around it. */
    public Path file(String key) {
        return files.getOrDefault(nearest(key), file);
    }

    /** Its line in that file. */
    public int line(String key) {
        return lines.getOrDefault(nearest(key), 1);
    }

    public Fault fault(String key, String cause, String remedy) {
        return new Fault(file(key), line(key), cause, remedy, Optional.of(key));
    }

    /** A file's path from the spec's folder, with forward slashes, which is the same on every machine. */
    public String nameOf(Path other) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path target = other.toAbsolutePath().normalize();
        return PathText.slashed(folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target);
    }

    private String nearest(String key) {
        if (key.isEmpty() || lines.containsKey(key)) {
            return key;
        }
        return nearest(key.substring(0, Math.max(0, Math.max(key.lastIndexOf('.'), key.lastIndexOf('[')))));
    }
}
