package dev.coplanar.filter.analysis.calibration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealVector;

/**
 * A least-squares problem near one point, as J'J and J'r. Each unknown is scaled so that its usual size is 1, and that
 * expectation counts as one more equation. So what the data cannot show stays near 0, with an uncertainty near 1.
 */
final class NormalEquations {
    private final double[][] curvature;
    private final double[] pull;

    /** With only the expectations in it. */
    NormalEquations(double[] unknowns) {
        curvature = new double[unknowns.length][unknowns.length];
        pull = new double[unknowns.length];
        for (int index = 0; index < unknowns.length; index++) {
            curvature[index][index] = 1;
            pull[index] = -unknowns[index];
        }
    }

    /**
     * One more equation.
     *
     * @param places of the unknowns that it has, rising
     */
    void add(int[] places, double[] slopes, double residual) {
        for (int row = 0; row < places.length; row++) {
            double slope = slopes[row];
            if (slope != 0) {
                double[] sums = curvature[places[row]];
                for (int column = 0; column <= row; column++) {
                    sums[places[column]] += slope * slopes[column];
                }
                pull[places[row]] += slope * residual;
            }
        }
    }

    /** In the unknowns that are free. Damping shortens its steps (Marquardt, J. SIAM 11, 1963). */
    Solver in(BitSet free, double damping) {
        return new Solver(free.stream().toArray(), damping);
    }

    private double curvature(int one, int other) {
        return curvature[Math.max(one, other)][Math.min(one, other)];
    }

    final class Solver {
        private final int[] free;
        private final DecompositionSolver factors;

        private Solver(int[] free, double damping) {
            this.free = free;
            double[][] matrix = new double[free.length][free.length];
            for (int row = 0; row < free.length; row++) {
                for (int column = 0; column < free.length; column++) {
                    matrix[row][column] = curvature(free[row], free[column]);
                }
                // The last term outweighs the rounding of the sums.
                matrix[row][row] *= 1 + damping + 1e-13;
            }
            factors = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
        }

        /** The Gauss-Newton step, which is 0 for each unknown that is held. */
        double[] step() {
            return solve(index -> pull[index]);
        }

        /** Of one free unknown with each of the others. */
        double[] covariances(int unknown) {
            return solve(index -> index == unknown ? 1 : 0);
        }

        double deviation(int unknown) {
            return Math.sqrt(covariances(unknown)[unknown]);
        }

        /** How far the free unknowns would move if one that is held were truly larger by 1. */
        double[] absorbing(int held) {
            return solve(index -> curvature(index, held));
        }

        /** By how much freeing an unknown would lower the sum of squares: Rao's score. */
        double score(int held) {
            double[] absorbed = absorbing(held);
            double left = curvature(held, held);
            for (int index : free) {
                left -= absorbed[index] * curvature(index, held);
            }
            return pull[held] * pull[held] / Math.max(1, left);
        }

        private double[] solve(IntToDoubleFunction side) {
            RealVector solved = factors.solve(
                    new ArrayRealVector(Arrays.stream(free).mapToDouble(side).toArray(), false));
            double[] all = new double[pull.length];
            for (int row = 0; row < free.length; row++) {
                all[free[row]] = solved.getEntry(row);
            }
            return all;
        }
    }
}
