package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.spec.Limits;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Sets one limit on the response to another value.
 *
 * @param name of its check
 * @param value in that check's unit
 */
record EasedLimits(String name, double value) {
    private static final double S_PER_NS = 1e-9;

    Limits in(Limits limits) {
        List<Limits.Stopband> stopbands = limits.stopbands();
        return new Limits(
                limits.passband(),
                eased(ResponseLimit.EXCESS_LOSS, limits.excessLossDb(), 1),
                eased(ResponseLimit.INSERTION_LOSS, limits.insertionLossDb(), 1),
                eased(ResponseLimit.RETURN_LOSS, limits.returnLossDb(), 1),
                eased(ResponseLimit.DELAY_VARIATION, limits.delayVariationS(), S_PER_NS),
                IntStream.range(0, stopbands.size())
                        .mapToObj(index -> name.equals(ResponseLimit.stopbandName(index))
                                ? new Limits.Stopband(stopbands.get(index).band(), value)
                                : stopbands.get(index))
                        .toList(),
                limits.leastYield(),
                limits.lengthM(),
                limits.outline());
    }

    private OptionalDouble eased(String limit, OptionalDouble own, double siPerUnit) {
        return name.equals(limit) ? OptionalDouble.of(siPerUnit * value) : own;
    }
}
