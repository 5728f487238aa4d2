package dev.coplanar.filter.support.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Raises the least of many smooth functions within a box. Each step maximises the soft minimum of their tangents,
 * {@code -ln(sum exp(-p (f + g d))) / p}, less {@code lambda |d|^2 / 2}: the prox-linear method (Drusvyatskiy and
 * Paquette, Math. Programming 178, 2019), with lambda adapted as in Levenberg-Marquardt. The library has no method for
 * this problem.
 *
 * @param enough a least value at which it stops
 * @param precision of the least value
 */
public record Minimax(Box box, double enough, double precision) {
    private static final int MOST_STEPS = 60;
    private static final int MOST_NEWTON_STEPS = 40;
    private static final int MOST_HALVINGS = 30;
    private static final double SLOPE_STEP = 1e-6;

    /** In units of the box: the first step is about this long. */
    private static final double FIRST_STEP = 0.03;

    /** A function further above the least than this over p has no weight. */
    private static final double NEGLIGIBLE = 25;

    /**
     * The variables' range. One whose bounds are equal is held.
     *
     * @param units a change of each variable that matters about as much as that of any other
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Box(double[] lower, double[] upper, double[] units) {
        double[] nearest(double[] point) {
            return IntStream.range(0, point.length)
                    .mapToDouble(axis -> Math.max(lower[axis], Math.min(upper[axis], point[axis])))
                    .toArray();
        }
    }

    /** The best point that was found, and the least of the functions there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(double[] point, double least) {}

    /** They are called from several threads. A value that is not a number counts as the worst. */
    @FunctionalInterface
    public interface Functions {
        double[] at(double[] point);

        /** The same to first order about a point, where that costs less. */
        default Functions near(double[] point) {
            return this;
        }
    }

    public Result maximize(Functions functions, double[] start) {
        int[] axes = IntStream.range(0, start.length)
                .filter(axis -> box.lower[axis] < box.upper[axis])
                .toArray();
        double[] point = box.nearest(start);
        double[] values = functions.at(point);
        double damping = Double.NaN;
        Tangents tangents = null;
        for (int step = 0;
                step < MOST_STEPS && axes.length > 0 && least(values) < enough && Double.isFinite(least(values));
                step++) {
            tangents = tangents == null ? new Tangents(functions.near(point), point, values, axes) : tangents;
            damping = Double.isNaN(damping) ? tangents.steepness() / FIRST_STEP : damping;
            double[] move = tangents.bestMove(damping);
            double promised = softLeast(tangents.at(move)) - softLeast(values);
            double[] next = tangents.moved(move);
            double[] nextValues = functions.at(next);
            double gained = softLeast(nextValues) - softLeast(values);
            boolean isAsPromised = gained > 0.6 * promised;
            if (gained > 0) {
                point = next;
                values = nextValues;
                tangents = null;
            }
            // A small gain that came as promised may be held back by the damping alone.
            if (!(promised > (isAsPromised ? precision / 16 : precision / 2))) {
                break;
            }
            damping *= isAsPromised ? 0.25 : gained > 0.25 * promised ? 1 : 4;
        }
        return new Result(point, least(values));
    }

    /** Negative infinity if any is not a number. */
    public static double least(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
    }

    /** The p of the soft minimum. */
    private double sharpness() {
        return 1 / precision;
    }

    private double softLeast(double[] values) {
        double least = least(values);
        double sum = 0;
        for (double value : values) {
            sum += weight(value - least);
        }
        return Double.isFinite(least) ? least - Math.log(sum) / sharpness() : least;
    }

    private double weight(double above) {
        return above * sharpness() < NEGLIGIBLE ? Math.exp(-above * sharpness()) : 0;
    }

    /** The functions to first order about one point. A move has an entry for each free axis, in its unit. */
    private final class Tangents {
        private final double[] point;
        private final double[] values;
        private final int[] axes;
        private final double[][] slopes;

        Tangents(Functions functions, double[] point, double[] values, int[] axes) {
            this.point = point;
            this.values = values;
            this.axes = axes;
            slopes = Arrays.stream(axes)
                    .parallel()
                    .mapToObj(axis -> {
                        double[] further = point.clone();
                        further[axis] += SLOPE_STEP * box.units[axis];
                        double[] slope = functions.at(further);
                        Arrays.setAll(slope, row -> (slope[row] - values[row]) / SLOPE_STEP);
                        return slope;
                    })
                    .toArray(double[][]::new);
        }

        /** Of the least function, and never 0. */
        double steepness() {
            double least = least(values);
            int row = IntStream.range(0, values.length)
                    .filter(index -> values[index] == least)
                    .findFirst()
                    .orElseThrow();
            return precision
                    + Math.sqrt(Arrays.stream(slopes)
                            .mapToDouble(slope -> slope[row] * slope[row])
                            .sum());
        }

        double[] at(double[] move) {
            double[] moved = values.clone();
            for (int free = 0; free < move.length; free++) {
                Vectors.add(moved, move[free], slopes[free]);
            }
            return moved;
        }

        double[] moved(double[] move) {
            double[] moved = point.clone();
            for (int free = 0; free < move.length; free++) {
                moved[axes[free]] += move[free] * box.units[axes[free]];
            }
            return box.nearest(moved);
        }

        /** By Newton's method, projected into the box. */
        double[] bestMove(double damping) {
            double[] move = new double[axes.length];
            double merit = merit(move, damping);
            for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
                double[] direction = newtonStep(move, damping);
                double[] next = within(move, direction, 1);
                double nextMerit = merit(next, damping);
                for (int halving = 1; halving <= MOST_HALVINGS && !(nextMerit > merit); halving++) {
                    next = within(move, direction, Math.scalb(1.0, -halving));
                    nextMerit = merit(next, damping);
                }
                if (!(nextMerit > merit + precision * 1e-4)) {
                    return nextMerit > merit ? next : move;
                }
                move = next;
                merit = nextMerit;
            }
            return move;
        }

        private double merit(double[] move, double damping) {
            double squared = 0;
            for (double part : move) {
                squared += part * part;
            }
            return softLeast(at(move)) - damping * squared / 2;
        }

        private double[] within(double[] move, double[] direction, double share) {
            double[] next = new double[move.length];
            Arrays.setAll(
                    next,
                    free -> Math.max(
                            room(box.lower, free),
                            Math.min(room(box.upper, free), move[free] + share * direction[free])));
            return next;
        }

        private double room(double[] bound, int free) {
            return (bound[axes[free]] - point[axes[free]]) / box.units[axes[free]];
        }

        /**
         * With the rows' weights as probabilities, the gradient is the slopes' mean and the curvature p times their
         * covariance.
         */
        private double[] newtonStep(double[] move, double damping) {
            double[] moved = at(move);
            double least = least(moved);
            int size = move.length;
            double[] mean = new double[size];
            double[][] curvature = new double[size][size];
            double sum = 0;
            for (int row = 0; row < moved.length; row++) {
                double weight = weight(moved[row] - least);
                sum += weight;
                for (int one = 0; one < size && weight > 0; one++) {
                    mean[one] += weight * slopes[one][row];
                    for (int other = 0; other <= one; other++) {
                        curvature[one][other] += weight * slopes[one][row] * slopes[other][row];
                    }
                }
            }
            double[] gradient = new double[size];
            boolean[] pinned = new boolean[size];
            for (int one = 0; one < size; one++) {
                mean[one] /= sum;
                double rise = mean[one] - damping * move[one];
                pinned[one] = rise > 0 ? move[one] >= room(box.upper, one) : move[one] <= room(box.lower, one);
                gradient[one] = pinned[one] ? 0 : rise;
                for (int other = 0; other <= one; other++) {
                    curvature[one][other] = pinned[one] || pinned[other]
                            ? 0
                            : sharpness() * (curvature[one][other] / sum - mean[one] * mean[other]);
                    curvature[other][one] = curvature[one][other];
                }
                curvature[one][one] += damping;
            }
            DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0).getSolver();
            return solver.solve(new ArrayRealVector(gradient, false)).toArray();
        }
    }
}
