package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A single resonator.
 *
 * @param harmonic the number of half waves in it
 */
public record MeasuredResonator(Reading reading, Resonance resonance, int harmonic) implements Measurement {
    /** What a calibration may leave: about 0.1 dB. */
    private static final double CALIBRATION_GAIN = 0.012;

    private static final double DOUBTFUL_LOADED_Q = 0.03;
    private static final double DOUBTFUL_UNLOADED_Q = 0.1;
    private static final double UNEQUAL_REFLECTIONS = 0.15;

    /** A peak this many bandwidths away, and at least this share as high, may be another of the same filter. */
    private static final double NEIGHBOUR_BANDWIDTHS = 15;

    private static final double NEIGHBOUR_HEIGHT = 0.25;

    /** Of the frequency. Further off lie the resonator's own harmonics. */
    private static final double FURTHEST_NEIGHBOUR = 0.15;

    static MeasuredResonator of(Reading reading, OptionalDouble solvedFirstHz, Doubts doubts) {
        Evidence evidence = reading.evidence();
        if (!evidence.hasTransmission()) {
            requireTransmission(evidence, reading.trace().band());
        }
        Resonance found = ResonanceFit.of(reading.trace(), reading.request().nearHz());
        requireTransmission(evidence, found.window());
        if (found.transmission() > 1 + CALIBRATION_GAIN + 3 * found.transmissionError()) {
            throw new NumericalException(
                    "shows a gain of " + Printed.number(-found.lossDb()) + " dB at its resonance",
                    "calibrate with any amplifier in place");
        }
        evidence.excessGain(found.window()).ifPresent(cause -> doubts.add(cause, "check the calibration"));
        if (Double.isNaN(found.unloadedQ())) {
            doubts.add(
                    "has too little loss at its resonance to give an unloaded Q",
                    "measure a resonator with wider gaps");
        } else if (found.loadedQError() > DOUBTFUL_LOADED_Q * found.loadedQ()
                || found.unloadedQError() > DOUBTFUL_UNLOADED_Q * found.unloadedQ()) {
            doubts.add(
                    "leaves the loaded Q uncertain by " + Printed.percent(found.loadedQError() / found.loadedQ())
                            + " and the unloaded Q by " + Printed.percent(found.unloadedQError() / found.unloadedQ()),
                    "measure with more points or more averaging");
        }
        TwoPort atCenter = reading.trace().at(found.centerHz());
        if (evidence.hasReflection(1)
                && evidence.hasReflection(2)
                && Math.abs(atCenter.s11().abs() - atCenter.s22().abs()) > UNEQUAL_REFLECTIONS) {
            doubts.add(
                    "reflects unequally at its two ports, while the external and unloaded Q and J assume equal gaps",
                    "measure a symmetric resonator, or rely on the loaded Q alone");
        }
        List<Peaks.Peak> others =
                Peaks.all(reading.trace(), Peaks.Shape.PEAK, OptionalDouble.of(found.centerHz())).stream()
                        .filter(peak -> peak.clear() && !peak.flanks().contains(found.centerHz()))
                        .toList();
        reviewNeighbours(others, found, doubts);
        return new MeasuredResonator(
                reading, found, Harmonic.of(reading.request(), found.centerHz(), others, solvedFirstHz, doubts));
    }

    /** Of each gap. */
    public double inverter() {
        return resonance.inverter(harmonic);
    }

    /** Present if the spec says what it was sized for, which may be this resonance or its first. */
    public OptionalDouble phiShiftRad() {
        return reading.request().designedForHz().stream()
                .map(hz -> resonance.phiShiftRad(
                        hz * Math.max(1, Math.min(harmonic, Math.rint(resonance.centerHz() / hz))), harmonic))
                .findAny();
    }

    private static void reviewNeighbours(List<Peaks.Peak> others, Resonance found, Doubts doubts) {
        double reachHz = found.centerHz() * Math.min(FURTHEST_NEIGHBOUR, NEIGHBOUR_BANDWIDTHS / found.loadedQ());
        others.stream()
                .filter(peak -> Math.abs(peak.frequencyHz() - found.centerHz()) < reachHz
                        && peak.height() > NEIGHBOUR_HEIGHT * found.transmission())
                .findFirst()
                .ifPresent(peak -> doubts.add(
                        "has another peak at " + Printed.frequency(peak.frequencyHz(), reachHz / NEIGHBOUR_BANDWIDTHS)
                                + ", and if the two are coupled, its Q and J are those of no single resonator",
                        "measure one resonator alone; a filter takes `of: filter`"));
    }

    private static void requireTransmission(Evidence evidence, Band band) {
        evidence.missingTransmission(band).ifPresent(cause -> {
            throw new NumericalException(cause, "measure the whole resonance in transmission");
        });
    }
}
