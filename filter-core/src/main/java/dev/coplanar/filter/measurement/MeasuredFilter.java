package dev.coplanar.filter.measurement;

import dev.coplanar.filter.numerics.Printed;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A whole filter.
 *
 * @param shift from the prediction, if there is one and both show a passband
 */
public record MeasuredFilter(Reading reading, Optional<Passband> passband, Optional<Shift> shift)
        implements Measurement {
    /** More than a calibration's ripple. */
    private static final double LARGEST_GAIN_DB = 0.5;

    static MeasuredFilter of(Reading reading, OptionalDouble nearHz, Optional<Sensitivity> predicted, Doubts doubts) {
        Optional<Passband> passband = Passband.of(reading.trace(), nearHz);
        if (passband.isEmpty()) {
            doubts.add(
                    "shows no passband that falls by 3 dB on both sides, so it has no centre or bandwidth",
                    "measure a band that holds both skirts");
        }
        double leastLossDb = reading.trace().points().stream()
                .mapToDouble(point -> point.s().insertionLossDb())
                .min()
                .orElseThrow();
        if (leastLossDb < -LARGEST_GAIN_DB) {
            doubts.add(
                    "shows a gain of " + Printed.number(-leastLossDb) + " dB, which no passive filter has",
                    "check the calibration");
        }
        if (reading.onePath()) {
            doubts.add("has no S22, so its return loss is that of port 1 alone", "measure in both directions");
        }
        Optional<Shift> shift = passband.flatMap(measured -> predicted.map(rates -> rates.explain(measured)));
        return new MeasuredFilter(reading, passband, shift);
    }
}
