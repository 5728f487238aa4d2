package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.touchstone.TouchstoneReader;
import dev.coplanar.filter.analysis.trace.Trace;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Touchstone files, for the tests of other packages. */
public final class Traces {
    private Traces() {}

    /** Against the file's own port impedance. */
    public static Trace read(Path file) {
        return TouchstoneReader.read(file).trace(OptionalDouble.empty());
    }
}
