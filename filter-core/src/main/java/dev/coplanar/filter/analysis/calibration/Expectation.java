package dev.coplanar.filter.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;

/** That a weighted sum of some unknowns lies within about 1 of a target. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Expectation(int[] places, double[] slopes, double target) {

    /** For a sum that may stray by so much. */
    static Expectation within(double stray, int[] places, double[] slopes, double target) {
        return new Expectation(
                places, Arrays.stream(slopes).map(slope -> slope / stray).toArray(), target / stray);
    }

    static double sum(int[] places, double[] weights, double[] values) {
        return IntStream.range(0, places.length)
                .mapToDouble(term -> weights[term] * values[places[term]])
                .sum();
    }

    double residual(double[] values) {
        return target - sum(places, slopes, values);
    }
}
