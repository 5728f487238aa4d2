package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.network.TwoPort;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.MultivariateJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.Pair;

/** Finds the change that brings a surrogate to the goal, by Levenberg-Marquardt steps. */
final class SurrogateOptimizer {
    private static final int COUPLING_STEPS = 4;
    private static final int MOST_STEPS = 40;
    private static final double SLOPE_STEP = 1e-7;
    private static final double CEILING_WEIGHT = 100;

    /** A slight price on any change keeps it out of directions to which the goal is blind. */
    private static final double CHANGE_WEIGHT = 0.02;

    private final PassbandGoal goal;
    private final PassbandSamples samples;
    private final Surrogate surrogate;
    private final double[] ceilings;

    /** @param ceilings the most that each entry of a change may be */
    SurrogateOptimizer(PassbandGoal goal, PassbandSamples samples, Surrogate surrogate, double[] ceilings) {
        this.samples = samples;
        this.goal = goal;
        this.surrogate = surrogate;
        this.ceilings = ceilings.clone();
    }

    /** From the paper's design. The coupling is let in by steps, so that each fit starts near its answer. */
    double[] fromAfar() {
        double[] change = new double[ceilings.length];
        for (int step = 0; step <= COUPLING_STEPS; step++) {
            Surrogate partial = surrogate.withCoupling((double) step / COUPLING_STEPS);
            change = minimize(partial, samples.peaks(), goal::shapeResiduals, change);
        }
        return from(change);
    }

    double[] from(double[] change) {
        return minimize(surrogate, samples.all(), goal::residuals, change);
    }

    private double[] minimize(
            Surrogate model, int[] read, Function<IntFunction<TwoPort>, double[]> misses, double[] start) {
        MultivariateJacobianFunction function = point -> {
            double[] change = point.toArray();
            Surrogate.Point[] points = new Surrogate.Point[read[read.length - 1] + 1];
            for (int sample : read) {
                points[sample] = model.withSlopes(sample, change);
            }
            double[] values = withPrices(misses.apply(sample -> points[sample].value()), change);
            Array2DRowRealMatrix jacobian = new Array2DRowRealMatrix(values.length, change.length);
            for (int entry = 0; entry < change.length; entry++) {
                TwoPort[] moved = new TwoPort[points.length];
                for (int sample : read) {
                    moved[sample] =
                            points[sample].value().plus(points[sample].slopes().get(entry), SLOPE_STEP);
                }
                double[] further = change.clone();
                further[entry] += SLOPE_STEP;
                double[] movedValues = withPrices(misses.apply(sample -> moved[sample]), further);
                for (int row = 0; row < values.length; row++) {
                    jacobian.setEntry(row, entry, (movedValues[row] - values[row]) / SLOPE_STEP);
                }
            }
            return Pair.create(new ArrayRealVector(values, false), jacobian);
        };
        try {
            return new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(1e-4)
                    .withParameterRelativeTolerance(1e-6)
                    .optimize(new LeastSquaresBuilder()
                            .model(function)
                            .start(start)
                            .target(
                                    new double
                                            [withPrices(misses.apply(sample -> model.at(sample, start)), start).length])
                            .checker((iteration, previous, current) -> iteration >= MOST_STEPS)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(20 * MOST_STEPS)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathIllegalStateException stalled) {
            // The refiner judges what it solves, so a fit that found nothing better does no harm.
            return start;
        }
    }

    private double[] withPrices(double[] misses, double[] change) {
        double[] residuals = Arrays.copyOf(misses, misses.length + 2 * change.length);
        for (int entry = 0; entry < change.length; entry++) {
            residuals[misses.length + 2 * entry] = CHANGE_WEIGHT * change[entry];
            residuals[misses.length + 2 * entry + 1] = CEILING_WEIGHT * Math.max(0, change[entry] - ceilings[entry]);
        }
        return residuals;
    }
}
