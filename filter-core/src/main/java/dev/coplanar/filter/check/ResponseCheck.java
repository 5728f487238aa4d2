package dev.coplanar.filter.check;

import dev.coplanar.filter.network.Band;
import java.util.Optional;

/**
 * One limit on the response, judged. Every figure is in decibels.
 *
 * @param name the limit's key: {@code excessLoss}, {@code insertionLoss}, {@code returnLoss} or {@code stopbands[0]}
 * @param band where the limit holds; a single frequency for {@code excessLoss}
 * @param errorDb the estimated discretisation error of the value
 * @param worstHz where the value was found
 */
public record ResponseCheck(
        String name,
        Bound bound,
        Band band,
        double limitDb,
        double valueDb,
        double errorDb,
        double worstHz,
        Optional<String> advice,
        Optional<String> distrust)
        implements Check {

    /** A check with nothing against its evidence. */
    public ResponseCheck(
            String name,
            Bound bound,
            Band band,
            double limitDb,
            double valueDb,
            double errorDb,
            double worstHz,
            Optional<String> advice) {
        this(name, bound, band, limitDb, valueDb, errorDb, worstHz, advice, Optional.empty());
    }

    @Override
    public String specKey() {
        return "limits." + name;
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
    public double error() {
        return errorDb;
    }

    @Override
    public Optional<ResponseCheck> inBand() {
        return Optional.of(this);
    }

    ResponseCheck withAdvice(String text) {
        return new ResponseCheck(name, bound, band, limitDb, valueDb, errorDb, worstHz, Optional.of(text), distrust);
    }

    /** @param reason with its remedy; it becomes the advice too */
    ResponseCheck distrusted(String reason) {
        return new ResponseCheck(
                name,
                bound,
                band,
                limitDb,
                valueDb,
                errorDb,
                worstHz,
                Optional.of(NOT_TRUSTED + reason),
                Optional.of(reason));
    }
}
