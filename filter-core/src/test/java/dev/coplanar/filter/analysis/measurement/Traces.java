package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.touchstone.TouchstoneReader;
import dev.coplanar.filter.analysis.trace.Matrix;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.analysis.trace.PackedList;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.analysis.trace.WaveDefinition;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;

/** Touchstone files, for the tests of other packages. */
public final class Traces {
    private Traces() {}

    /** Against the file's own port impedance. */
    public static Trace read(Path file) {
        return TouchstoneReader.read(file).trace(OptionalDouble.empty());
    }

    /** As a file with S21 and no reflection would be read. */
    static Reading reading(Trace trace, MeasurementRequest.Kind kind, OptionalDouble nearHz) {
        OptionalDouble none = OptionalDouble.empty();
        MeasurementRequest request = new MeasurementRequest(
                0,
                "a.s2p",
                Path.of("a.s2p"),
                kind,
                nearHz,
                none,
                OptionalInt.empty(),
                none,
                none,
                OptionalInt.empty(),
                Optional.empty());
        PackedList<Network.Sample> samples = Network.samples(trace.points().size(), index -> {
            Complex s21 = trace.points().get(index).s().s21();
            return new Network.Sample(
                    trace.frequencyHz(index),
                    new Matrix(Complex.ZERO, s21, s21, Complex.ZERO),
                    List.of(Complex.ONE, Complex.ONE));
        });
        return new Network(samples, 0, WaveDefinition.POWER, List.of()).reading(request, none);
    }
}
