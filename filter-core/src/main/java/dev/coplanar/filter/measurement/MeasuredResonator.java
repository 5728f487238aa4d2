package dev.coplanar.filter.measurement;

import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.numerics.Printed;

/** A single resonator. */
public record MeasuredResonator(Reading reading, Resonance resonance) implements Measurement {
    /** What a calibration may leave: about 0.1 dB. */
    private static final double CALIBRATION_GAIN = 0.012;

    private static final double DOUBTFUL_LOADED_Q = 0.03;
    private static final double DOUBTFUL_UNLOADED_Q = 0.1;
    private static final double UNEQUAL_REFLECTIONS = 0.15;

    static MeasuredResonator of(Reading reading, Doubts doubts) {
        Resonance found = ResonanceFit.of(reading.trace(), reading.request().nearHz());
        if (found.transmission() > 1 + CALIBRATION_GAIN + 3 * found.transmissionError()) {
            throw new NumericalException(
                    "shows a gain of " + Printed.number(-found.lossDb()) + " dB at its resonance",
                    "calibrate with any amplifier in place");
        }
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
        if (!reading.onePath() && Math.abs(atCenter.s11().abs() - atCenter.s22().abs()) > UNEQUAL_REFLECTIONS) {
            doubts.add(
                    "reflects unequally at its two ports, while the external and unloaded Q and J assume equal gaps",
                    "measure a symmetric resonator, or rely on the loaded Q alone");
        }
        return new MeasuredResonator(reading, found);
    }
}
