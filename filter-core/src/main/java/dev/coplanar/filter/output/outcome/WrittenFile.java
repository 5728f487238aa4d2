package dev.coplanar.filter.output.outcome;

/**
 * An output of a spec.
 *
 * @param path in the spec's folder, with forward slashes
 * @param sha256 of its bytes, in hexadecimal
 */
public record WrittenFile(String path, String sha256) {}
