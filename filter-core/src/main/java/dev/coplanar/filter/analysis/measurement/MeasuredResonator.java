package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;

/** A single resonator. */
public record MeasuredResonator(Reading reading, Resonance resonance) implements Measurement {
    /** What a calibration may leave: about 0.1 dB. */
    private static final double CALIBRATION_GAIN = 0.012;

    private static final double DOUBTFUL_LOADED_Q = 0.03;
    private static final double DOUBTFUL_UNLOADED_Q = 0.1;
    private static final double UNEQUAL_REFLECTIONS = 0.15;

    static MeasuredResonator of(Reading reading, Doubts doubts) {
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
        return new MeasuredResonator(reading, found);
    }

    private static void requireTransmission(Evidence evidence, Band band) {
        evidence.missingTransmission(band).ifPresent(cause -> {
            throw new NumericalException(cause, "measure the whole resonance in transmission");
        });
    }
}
