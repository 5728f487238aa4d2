package dev.coplanar.filter.spec;

import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * One item of the key {@code measurements}, in SI units.
 *
 * @param index its place in the list, from 0
 * @param name the file's path as the spec writes it, with forward slashes
 * @param nearHz which resonance is meant, or where a gap is read
 * @param designedForHz the frequency for which a resonator was sized
 * @param lengthM of a gap, whose edges are the reference planes
 * @param effectivePermittivity of the line that holds the gap
 */
public record MeasurementRequest(
        int index,
        String name,
        Path file,
        Kind kind,
        OptionalDouble nearHz,
        OptionalDouble designedForHz,
        OptionalDouble lengthM,
        OptionalDouble effectivePermittivity) {
    public enum Kind {
        RESONATOR,
        GAP,
        STRAP,
        FILTER
    }

    public String key() {
        return "measurements[" + index + "]";
    }
}
