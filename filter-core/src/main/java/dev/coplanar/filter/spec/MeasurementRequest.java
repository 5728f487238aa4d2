package dev.coplanar.filter.spec;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One item of the key {@code measurements}, in SI units.
 *
 * @param index its place in the list, from 0
 * @param name the file's path as the spec writes it, with forward slashes
 * @param nearHz which resonance is meant, or where a gap is read
 * @param designedForHz the frequency for which a resonator was sized
 * @param harmonic the number of half waves in a resonator
 * @param lengthM of a gap or a line, whose ends are the reference planes
 * @param effectivePermittivity of the line that holds the gap
 * @param revision of the mask that was measured; empty if nothing says which
 * @param board the name of the piece that it is on
 */
public record MeasurementRequest(
        int index,
        String name,
        Path file,
        Kind kind,
        OptionalDouble nearHz,
        OptionalDouble designedForHz,
        OptionalInt harmonic,
        OptionalDouble lengthM,
        OptionalDouble effectivePermittivity,
        OptionalInt revision,
        Optional<String> board) {
    public enum Kind {
        RESONATOR,
        GAP,
        STRAP,
        FILTER,
        LINE,
        /** The two launches, back to back. */
        THRU
    }

    public MeasurementRequest ofRevision(int number) {
        return new MeasurementRequest(
                index,
                name,
                file,
                kind,
                nearHz,
                designedForHz,
                harmonic,
                lengthM,
                effectivePermittivity,
                OptionalInt.of(number),
                board);
    }

    public String key() {
        return "measurements[" + index + "]";
    }
}
