package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.network.Band;
import java.util.Optional;

/**
 * One limit on the response, judged. Every figure is in decibels.
 *
 * @param name the limit's key: {@code excessLoss}, {@code insertionLoss}, {@code returnLoss} or {@code stopbands[0]}
 * @param band where the limit holds; a single frequency for {@code excessLoss}
 * @param worstHz where the value was found
 */
public record ResponseCheck(
        String name,
        Bound bound,
        Band band,
        double limitDb,
        double valueDb,
        Uncertainty uncertainty,
        double worstHz,
        Optional<String> cure)
        implements Check {

    @Override
    public String specKey() {
        return "limits." + name;
    }

    @Override
    public boolean isComputed() {
        return true;
    }

    @Override
    public String unit() {
        return "dB";
    }

    @Override
    public double limit() {
        return limitDb;
    }

    @Override
    public double value() {
        return valueDb;
    }

    @Override
    public Optional<ResponseCheck> inBand() {
        return Optional.of(this);
    }

    public ResponseCheck withCure(String text) {
        return new ResponseCheck(name, bound, band, limitDb, valueDb, uncertainty, worstHz, Optional.of(text));
    }
}
