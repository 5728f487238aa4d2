package dev.coplanar.filter.measurement;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * A Touchstone file's content, as S-parameters against the file's own references.
 *
 * @param samples at least one; their frequencies never fall
 */
record Network(List<Sample> samples, WaveDefinition waves, List<Fault> warnings) {
    /** An analyser fills in what it did not measure with zero, or with -200 dB or less. */
    private static final double PLACEHOLDER = 1.1e-10;

    Network {
        samples = List.copyOf(samples);
        warnings = List.copyOf(warnings);
    }

    /** @param referencesOhm of port 1 and port 2 */
    record Sample(double frequencyHz, Matrix s, List<Complex> referencesOhm) {}

    /** Whether the analyser drove port 1 alone, as most small ones do. */
    boolean isOnePath() {
        return samples.stream()
                .allMatch(sample ->
                        sample.s.m12().abs() < PLACEHOLDER && sample.s.m22().abs() < PLACEHOLDER);
    }

    Band band() {
        return new Band(samples.get(0).frequencyHz, samples.get(samples.size() - 1).frequencyHz);
    }

    Measurement.Reading reading(MeasurementRequest request, OptionalDouble portOhm) {
        return new Measurement.Reading(request, trace(portOhm), portOhm, isOnePath());
    }

    /** @param portOhm empty to keep the file's references */
    Trace trace(OptionalDouble portOhm) {
        boolean kept = portOhm.isEmpty()
                || samples.stream()
                        .flatMap(sample -> sample.referencesOhm.stream())
                        .allMatch(ohm ->
                                ohm.divide(portOhm.getAsDouble()).subtract(1).abs() < 1e-9);
        if (!kept && isOnePath()) {
            throw new NumericalException(
                    "has no S12 and S22, without which it cannot be renormalised",
                    "measure both directions, or set `portImpedance` to the file's");
        }
        return new Trace(samples.stream()
                .map(sample -> {
                    Matrix s = kept ? sample.s : against(sample, portOhm.getAsDouble());
                    return new Trace.Point(sample.frequencyHz, new TwoPort(s.m11(), s.m21(), s.m22()));
                })
                .toList());
    }

    Matrix against(Sample sample, double portOhm) {
        Matrix s = waves.renormalized(sample.s, sample.referencesOhm.get(0), sample.referencesOhm.get(1), portOhm);
        if (!s.isFinite()) {
            throw new NumericalException("has no finite S-parameters once renormalised", "check that it is passive");
        }
        return s;
    }
}
