package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Noise;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A whole filter.
 *
 * @param shift from the prediction, if there is one and both show a passband
 */
public record MeasuredFilter(Reading reading, Optional<Passband> passband, Optional<Shift> shift)
        implements Measurement {
    /** In a shorter sweep, the filter's own shape may be taken for noise. */
    static final int LEAST_POINTS_FOR_NOISE = 20;

    /** With fewer, straight lines between the points can miss the 3 dB width by a tenth. */
    private static final int LEAST_PASSBAND_POINTS = 5;

    /** Of the peak. Such noise lifts it by about 0.4 dB, and the 3 dB points are taken from there. */
    private static final double LARGEST_NOISE_SPAN = 0.15;

    static MeasuredFilter of(Reading reading, OptionalDouble nearHz, Optional<Sensitivity> predicted, Doubts doubts) {
        Evidence evidence = reading.evidence();
        Band all = reading.trace().band();
        Optional<Passband> passband =
                evidence.hasTransmission() ? passband(reading.trace(), nearHz, doubts) : Optional.empty();
        evidence.missingTransmission(all).ifPresent(cause -> doubts.add(cause, "measure S21 over the whole sweep"));
        // A filler's edge would pass for a skirt.
        passband = passband.filter(
                found -> evidence.missingTransmission(found.band()).isEmpty());
        evidence.excessGain(all).ifPresent(cause -> doubts.add(cause, "check the calibration"));
        if (evidence.hasReflection(1) != evidence.hasReflection(2)) {
            doubts.add(
                    evidence.hasReflection(1)
                            ? "has no S22, so its return loss is that of port 1 alone"
                            : "has no S11, so its return loss is that of port 2 alone",
                    "measure in both directions");
        }
        Optional<Shift> shift = passband.flatMap(measured -> predicted.map(rates -> rates.explain(measured, measured)));
        return new MeasuredFilter(reading, passband, shift);
    }

    /** Two standard deviations of the loss at one frequency, if the file scatters enough to be warned of. */
    public double noiseDb(double frequencyHz) {
        Trace trace = reading.trace();
        double magnitude = trace.at(frequencyHz).s21().abs();
        boolean noisy = trace.points().size() >= LEAST_POINTS_FOR_NOISE
                && Noise.span(trace.transmissions()) > LARGEST_NOISE_SPAN * magnitude;
        return noisy ? 20 * Math.log10(1 + 2 * Noise.deviation(trace.transmissions()) / magnitude) : 0;
    }

    /** The part of the sweep with the nearest passband, or else the lowest. */
    private static Band meant(Trace trace, OptionalDouble nearHz, Doubts doubts) {
        List<Hump> humps = Hump.within(trace, Passband.searched(trace, nearHz));
        Hump chosen =
                Collections.min(humps, Comparator.comparingDouble(hump -> Math.abs(hump.peakHz() - nearHz.orElse(0))));
        if (humps.size() > 1) {
            double stepHz = chosen.band().widthHz() / 10;
            Hump other = humps.get(humps.indexOf(chosen) == 0 ? 1 : 0);
            doubts.add(
                    "is read at its passband near " + Printed.frequency(chosen.peakHz(), stepHz)
                            + ", and also passes near " + Printed.frequency(other.peakHz(), stepHz),
                    nearHz.isEmpty() ? "choose with `near`" : "check that this is the one that you mean");
        }
        return chosen.band();
    }

    private static Optional<Passband> passband(Trace trace, OptionalDouble nearHz, Doubts doubts) {
        Optional<Passband> found = Passband.within(trace, meant(trace, nearHz, doubts));
        if (found.isEmpty()) {
            doubts.add(
                    "shows no passband that falls by 3 dB on both sides, so it has no centre or bandwidth",
                    "measure a band that holds both skirts");
            return found;
        }
        double peak = Math.pow(10, -found.get().lossDb() / 20);
        double noiseSpan = Noise.span(trace.transmissions());
        if (peak <= noiseSpan && trace.points().size() >= LEAST_POINTS_FOR_NOISE) {
            doubts.add(
                    "shows no passband that stands out of its noise, so it has no centre or bandwidth",
                    "check that both ports make contact, or measure with more power or averaging");
            return Optional.empty();
        }
        int points = trace.within(found.get().band()).size();
        if (points < LEAST_PASSBAND_POINTS) {
            doubts.add(
                    "has only " + points
                            + " of its points in the passband, so its centre, bandwidth and loss are rough",
                    "measure in finer steps");
        } else if (noiseSpan > LARGEST_NOISE_SPAN * peak) {
            doubts.add(
                    "scatters from point to point, so its centre, bandwidth and loss are rough",
                    "measure in finer steps, or with more power or averaging");
        }
        return found;
    }
}
