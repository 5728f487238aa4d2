package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.OptionalDouble;

/** A plain line or a thru, with its launches. Only a calibration makes more of it. */
public record MeasuredLine(Reading reading) implements Measurement {

    static MeasuredLine of(Reading reading) {
        Band all = reading.trace().band();
        if (!reading.evidence().hasTransmission()) {
            throw new NumericalException(
                    reading.evidence().missingTransmission(all).orElseThrow(), "measure S21");
        }
        return new MeasuredLine(reading);
    }

    /** Where its figures are read. */
    public double frequencyHz() {
        Band all = reading.trace().band();
        OptionalDouble nearHz = reading.request().nearHz();
        return nearHz.isPresent() && all.contains(nearHz.getAsDouble()) ? nearHz.getAsDouble() : all.atFraction(0.5);
    }

    public double lossDb() {
        return reading.trace().at(frequencyHz()).insertionLossDb();
    }

    public double delayS() {
        return reading.trace().groupDelayS(frequencyHz(), reading.trace().band());
    }
}
