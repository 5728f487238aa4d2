package dev.coplanar.filter.support.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the zero of a rising function that is dear to evaluate, by secant steps from a guess. The library's solvers
 * start from both ends of a bracket, and here those are the dearest and least useful points.
 *
 * @param tolerance on the function's value
 */
public record RisingSearch(double lowest, double highest, double tolerance) {
    private static final int MOST_STEPS = 30;

    /** The best point tried: within the tolerance, or else at the bound or jump that came nearest. */
    public record Result(double x, double value, double slope) {}

    /** From guesses of the zero and of the derivative, which must be positive. */
    public Result find(DoubleUnaryOperator function, double guess, double slope) {
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        Result last = evaluate(function, guess, slope);
        Result best = last;
        for (int step = 0; step < MOST_STEPS && Math.abs(last.value) > tolerance; step++) {
            below = last.value < 0 ? last.x : below;
            above = last.value > 0 ? last.x : above;
            if (below >= highest || above <= lowest || above - below < 1e-6 * (highest - lowest)) {
                break;
            }
            double x = last.x - last.value / last.slope;
            Result next = evaluate(function, x > below && x < above ? x : (below + above) / 2, last.slope);
            double secant = (next.value - last.value) / (next.x - last.x);
            last = new Result(next.x, next.value, secant > 0 ? secant : last.slope / 2);
            best = Math.abs(last.value) < Math.abs(best.value) ? last : best;
        }
        return best;
    }

    private Result evaluate(DoubleUnaryOperator function, double wanted, double slope) {
        double x = Math.max(lowest, Math.min(highest, wanted));
        double value = function.applyAsDouble(x);
        if (!Double.isFinite(value)) {
            throw new NumericalException(
                    "a search met a result that is not a number",
                    "check the dimensions and frequencies for a wrong unit");
        }
        return new Result(x, value, slope);
    }
}
