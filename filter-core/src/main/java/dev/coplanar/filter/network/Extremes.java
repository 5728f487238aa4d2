package dev.coplanar.filter.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Figures read off the response itself, and not off a sweep's grid. */
public final class Extremes {
    public static final double HALF_POWER_DB = 10 * Math.log10(2);

    private static final int MOST_EVALUATIONS = 300;

    /** Between resolving frequencies a figure does not pass its samples by this much. */
    private static final double CONTENDER_DB = 1;

    /** The same for a delay, over its value at the centre. */
    private static final double CONTENDER_SHARE = 0.1;

    private Extremes() {}

    public record Extreme(double frequencyHz, double value) {}

    /** The least of a figure over a band; not a number if any sample is not. */
    public static Extreme least(Response response, Band band, ToDoubleFunction<TwoPort> figureDb) {
        return leastOf(response, band, hz -> figureDb.applyAsDouble(response.at(hz)), CONTENDER_DB);
    }

    /** The group delay from peak to peak, in nanoseconds, at the frequency where it is longest. */
    static Extreme delayVariation(Response response, Band band) {
        DoubleUnaryOperator delayNs = hz -> 1e9 * response.groupDelayS(hz, band);
        double contenderNs = CONTENDER_SHARE * Math.abs(delayNs.applyAsDouble(band.centerHz())) + Double.MIN_NORMAL;
        Extreme longest = leastOf(response, band, hz -> -delayNs.applyAsDouble(hz), contenderNs);
        return new Extreme(longest.frequencyHz, -longest.value - leastOf(response, band, delayNs, contenderNs).value);
    }

    private static Extreme leastOf(Response response, Band band, DoubleUnaryOperator figure, double contender) {
        double[] frequenciesHz = response.resolvingFrequenciesHz(band);
        double[] values = Arrays.stream(frequenciesHz).map(figure).toArray();
        double least = Arrays.stream(values).min().orElseThrow();
        Extreme best = new Extreme(band.fromHz(), Double.isNaN(least) ? least : Double.POSITIVE_INFINITY);
        for (int index = 0; index < values.length; index++) {
            int below = Math.max(0, index - 1);
            int above = Math.min(values.length - 1, index + 1);
            if (values[index] <= Math.min(values[below], values[above]) && values[index] < least + contender) {
                Extreme local = response.isPiecewiseMonotonic()
                        ? new Extreme(frequenciesHz[index], values[index])
                        : polished(figure, frequenciesHz[below], frequenciesHz[index], frequenciesHz[above]);
                best = local.value < best.value ? local : best;
            }
        }
        return best;
    }

    public static Extreme greatest(Response response, Band band, ToDoubleFunction<TwoPort> figureDb) {
        Extreme least = least(response, band, twoPort -> -figureDb.applyAsDouble(twoPort));
        return new Extreme(least.frequencyHz, -least.value);
    }

    /** The outermost frequencies 3 dB below the peak of S21; empty if the band searched ends before them. */
    public static Optional<Band> halfPowerBand(Response response, Band searched) {
        Extreme peak = least(response, searched, TwoPort::insertionLossDb);
        DoubleUnaryOperator excessDb = hz -> response.at(hz).insertionLossDb() - peak.value - HALF_POWER_DB;
        double[] frequenciesHz = response.resolvingFrequenciesHz(searched);
        int[] inside = IntStream.range(0, frequenciesHz.length)
                .filter(index -> excessDb.applyAsDouble(frequenciesHz[index]) < 0)
                .toArray();
        if (inside.length == 0 || inside[0] == 0 || inside[inside.length - 1] == frequenciesHz.length - 1) {
            return Optional.empty();
        }
        int last = inside[inside.length - 1];
        BrentSolver solver = new BrentSolver(1e-10, 0);
        return Optional.of(new Band(
                solver.solve(
                        MOST_EVALUATIONS,
                        excessDb::applyAsDouble,
                        frequenciesHz[inside[0] - 1],
                        frequenciesHz[inside[0]]),
                solver.solve(MOST_EVALUATIONS, excessDb::applyAsDouble, frequenciesHz[last], frequenciesHz[last + 1])));
    }

    private static Extreme polished(DoubleUnaryOperator figure, double belowHz, double startHz, double aboveHz) {
        if (belowHz >= aboveHz) {
            return new Extreme(startHz, figure.applyAsDouble(startHz));
        }
        UnivariatePointValuePair found = new BrentOptimizer(1e-14, 1e-3 * (aboveHz - belowHz))
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(figure::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(belowHz, aboveHz, startHz));
        return new Extreme(found.getPoint(), found.getValue());
    }
}
