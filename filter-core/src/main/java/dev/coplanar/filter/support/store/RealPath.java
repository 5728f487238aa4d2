package dev.coplanar.filter.support.store;

import java.io.IOException;
import java.nio.file.Path;

/** Where a path leads. */
public final class RealPath {
    private RealPath() {}

    /** In full, with the links resolved in as much of it as exists. */
    public static Path of(Path file) {
        Path full = file.toAbsolutePath();
        try {
            return full.toRealPath();
        } catch (IOException missing) {
            Path parent = full.getParent();
            return parent == null
                    ? full
                    : of(parent).resolve(full.getFileName()).normalize();
        }
    }
}
