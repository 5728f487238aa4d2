package dev.coplanar.filter.output.outcome;

import java.nio.file.Path;

/**
 * A file or a folder that a run did not check.
 *
 * @param name as that of an {@link Outcome}
 * @param reason a clause that holds no full path
 */
public record Omission(String name, Path file, String reason) {}
