package dev.coplanar.filter.analysis.trace;

import static dev.coplanar.filter.analysis.trace.PackedList.complex;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * A Touchstone file's content, as S-parameters against the file's own references.
 *
 * @param samples at least one; their frequencies never fall
 * @param noiseRows how many frequencies of noise data were passed over
 */
public record Network(PackedList<Sample> samples, int noiseRows, WaveDefinition waves, List<Fault> warnings) {
    private static final PackedList.Layout<Sample> LAYOUT = new PackedList.Layout<>(
            13,
            (sample, to) -> {
                PackedList.put(
                        to.put(sample.frequencyHz), sample.s.m11(), sample.s.m12(), sample.s.m21(), sample.s.m22());
                PackedList.put(to, sample.referencesOhm.get(0), sample.referencesOhm.get(1));
            },
            from -> new Sample(
                    from.get(),
                    new Matrix(complex(from), complex(from), complex(from), complex(from)),
                    List.of(complex(from), complex(from))));

    public Network {
        warnings = List.copyOf(warnings);
    }

    /** With the references of port 1 and port 2. */
    public record Sample(double frequencyHz, Matrix s, List<Complex> referencesOhm) {}

    public static PackedList<Sample> samples(int count, IntFunction<Sample> samples) {
        return new PackedList<>(LAYOUT, count, samples);
    }

    /** Whether it has all that renormalising takes. */
    public boolean isWhole() {
        return Fillers.of(samples).leaveATwoPort();
    }

    public Band band() {
        return new Band(samples.get(0).frequencyHz, samples.get(samples.size() - 1).frequencyHz);
    }

    /** Renormalised to a port impedance or, with none, against the file's references. */
    public Reading reading(MeasurementRequest request, OptionalDouble portOhm) {
        Evidence evidence = evidence(portOhm);
        return new Reading(request, evidence.trace(), portOhm, evidence);
    }

    public Trace trace(OptionalDouble portOhm) {
        return evidence(portOhm).trace();
    }

    public Evidence evidence(OptionalDouble portOhm) {
        Fillers fillers = Fillers.of(samples);
        boolean kept = portOhm.isEmpty()
                || samples.stream()
                        .flatMap(sample -> sample.referencesOhm.stream())
                        .allMatch(ohm ->
                                ohm.divide(portOhm.getAsDouble()).subtract(1).abs() < 1e-9);
        if (!kept && !fillers.leaveATwoPort()) {
            throw new NumericalException(
                    "has no " + fillers.absentNames()
                            + " but fillers, and what was not measured cannot be renormalised",
                    "measure all four parameters, or set `portImpedance` to the file's");
        }
        double[] powers = new double[samples.size()];
        Trace trace = new Trace(samples.size(), index -> {
            Sample sample = samples.get(index);
            Matrix own = fillers.removedFrom(sample.s);
            Matrix s = kept
                    ? own
                    : against(new Sample(sample.frequencyHz, own, sample.referencesOhm), portOhm.getAsDouble());
            powers[index] = s.largestColumnPower();
            return new Trace.Point(sample.frequencyHz, new TwoPort(s.m11(), s.m21(), s.m22()));
        });
        return new Evidence(trace, fillers, !kept, powers);
    }

    public Matrix against(Sample sample, double portOhm) {
        Matrix s = waves.renormalized(sample.s, sample.referencesOhm.get(0), sample.referencesOhm.get(1), portOhm);
        if (!s.isFinite()) {
            throw new NumericalException("has no finite S-parameters once renormalised", "check that it is passive");
        }
        return s;
    }
}
