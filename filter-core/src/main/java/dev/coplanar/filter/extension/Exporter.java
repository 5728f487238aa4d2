package dev.coplanar.filter.extension;

import java.io.IOException;
import java.util.Map;

/** Adds files to each design's output folder, whether or not the design meets its limits. */
public interface Exporter {

    /**
     * Gives each file's bytes by its name, for Coplanar to write. A name is at most 128 ASCII letters, digits,
     * spaces and {@code _.+-()}. It does not start with a dot, is no device of Windows, and is no other file's, even in
     * another letter case.
     */
    Map<String, byte[]> export(Design design) throws IOException;
}
