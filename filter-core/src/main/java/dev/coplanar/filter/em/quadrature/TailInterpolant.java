package dev.coplanar.filter.em.quadrature;

import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Rational interpolation of an even kernel F(k) from {@code startPerM} to infinity, by a constant and terms
 * {@code 1 / (k^2 + decay^2)}. In space these are a delta and exponentials, whose integrals are exact however long and
 * thin the cells are.
 *
 * <p>Nodes at {@code start cosh(u)} and poles at {@code j start sinh(u)}, evenly spaced in u, give a relative error
 * near {@code 4 exp(-pi^2 / (2 step))} for any kernel that is analytic off the imaginary axis.
 */
public final class TailInterpolant {
    /** How far past the finest dimension's wavenumber the nodes go; what lies beyond holds about 1e-4 of the energy. */
    private static final double REACH = 2e4;

    private final double[] nodesPerM;
    private final double[] decaysPerM;

    public TailInterpolant(double startPerM, double finestM, QuadratureDensity quadrature) {
        double step = quadrature.tailStep();
        int poles = (int) Math.ceil(Math.log(2 * Math.max(REACH / (finestM * startPerM), 100)) / step);
        nodesPerM = new double[poles + 1];
        decaysPerM = new double[poles];
        Arrays.setAll(nodesPerM, node -> startPerM * Math.cosh((node + 0.5) * step));
        Arrays.setAll(decaysPerM, pole -> startPerM * Math.sinh((pole + 0.5) * step));
    }

    public double[] nodesPerM() {
        return nodesPerM.clone();
    }

    /**
     * Turns a linear functional's results for the simple terms into one weight for each node.
     *
     * @param ofConstant its result for F = 1
     * @param ofPole its result for {@code F = 1 / (k^2 + decay^2)}, by decay
     */
    public double[][] weights(double[] ofConstant, DoubleFunction<double[]> ofPole) {
        double[][] weights = new double[nodesPerM.length][ofConstant.length];
        double[] constants = new double[nodesPerM.length];
        for (int node = 0; node < nodesPerM.length; node++) {
            constants[node] = cardinalAtInfinity(node);
            Vectors.add(weights[node], constants[node], ofConstant);
        }
        for (int pole = 0; pole < decaysPerM.length; pole++) {
            double[] result = ofPole.apply(decaysPerM[pole]);
            double z = -square(decaysPerM[pole]);
            double residueOfAll = z - square(nodesPerM[decaysPerM.length]);
            for (int other = 0; other < decaysPerM.length; other++) {
                residueOfAll *= (z - square(nodesPerM[other])) / (other == pole ? 1 : z + square(decaysPerM[other]));
            }
            for (int node = 0; node < nodesPerM.length; node++) {
                Vectors.add(weights[node], constants[node] * residueOfAll / (z - square(nodesPerM[node])), result);
            }
        }
        return weights;
    }

    /** The cardinal function of a node is this constant times the other nodes' polynomial over the poles'. */
    private double cardinalAtInfinity(int node) {
        double z = square(nodesPerM[node]);
        double product = 1;
        for (int pole = 0; pole < decaysPerM.length; pole++) {
            product *= (z + square(decaysPerM[pole])) / (z - square(nodesPerM[pole < node ? pole : pole + 1]));
        }
        return product;
    }

    private static double square(double value) {
        return value * value;
    }
}
