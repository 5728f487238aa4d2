package dev.coplanar.filter.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Darlington's synthesis of lossless ladders from the poles of S21 = K / E(s), with K as large as passivity allows.
 * Then S11 = F / E, where F(s) F(-s) = E(s) E(-s) - K^2. A list of roots holds only one of each conjugate pair.
 */
final class Darlington {
    /** The power reflected at the peak of S21. It parts the double zero there into a conjugate pair. */
    private static final double LEAST_REFLECTED = 1e-10;

    private static final int PEAK_SAMPLES = 400;

    private final List<Complex> poles;
    private final PolynomialFunction denominator;
    private final int order;

    /** @param poles in the left half plane */
    Darlington(List<Complex> poles) {
        this.poles = poles;
        this.denominator = withRoots(poles);
        this.order = denominator.degree();
    }

    /** One for each way to take the zeros of F from the left or the right half plane. Half mirror the others. */
    List<Ladder> ladders() {
        List<Complex> zeros = reflectionZeros();
        List<double[]> ends = IntStream.range(0, 1 << zeros.size())
                .mapToObj(choice -> leadingElements(withRoots(IntStream.range(0, zeros.size())
                        .mapToObj(index -> zeros.get(index).multiply((choice >> index & 1) == 0 ? -1 : 1))
                        .toList())))
                .toList();
        // S22 has every zero of S11 in the other half plane.
        return IntStream.range(0, ends.size())
                .mapToObj(choice -> joined(ends.get(choice), ends.get(ends.size() - 1 - choice)))
                .toList();
    }

    /**
     * In the right half plane. In x = -s^2 they are the roots of prod(x + p^2) - K^2, here the eigenvalues of a matrix
     * with that determinant: multiplying the product out would lose most digits at a high order.
     */
    private List<Complex> reflectionZeros() {
        double link = Math.pow((1 - LEAST_REFLECTED) * leastSquaredDenominator(), 1.0 / order);
        RealMatrix matrix = new Array2DRowRealMatrix(order, order);
        int row = 0;
        for (Complex pole : poles) {
            Complex root = pole.multiply(pole).negate();
            matrix.setEntry(row, row, root.getReal());
            if (pole.getImaginary() != 0) {
                row++;
                matrix.setEntry(row, row, root.getReal());
                matrix.setEntry(row, row - 1, -Math.pow(root.getImaginary(), 2) / link);
            }
            row++;
        }
        for (row = 0; row < order; row++) {
            matrix.addToEntry(row, (row + 1) % order, link);
        }
        EigenDecomposition roots = new EigenDecomposition(matrix);
        return IntStream.range(0, order)
                .filter(index -> roots.getImagEigenvalue(index) >= 0)
                .mapToObj(index -> new Complex(-roots.getRealEigenvalue(index), roots.getImagEigenvalue(index)).sqrt())
                .toList();
    }

    /** The least of |E|^2 on the frequency axis. Beyond the highest pole it only rises. */
    private double leastSquaredDenominator() {
        double highest = poles.stream().mapToDouble(Complex::abs).max().orElseThrow();
        double step = highest / PEAK_SAMPLES;
        return IntStream.rangeClosed(0, PEAK_SAMPLES)
                .mapToDouble(sample -> sample * step)
                .filter(omega -> squaredDenominator(omega)
                        <= Math.min(squaredDenominator(omega - step), squaredDenominator(omega + step)))
                .map(omega -> new BrentOptimizer(1e-13, 1e-13)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(this::squaredDenominator),
                                GoalType.MINIMIZE,
                                new SearchInterval(omega - step, omega + step, omega))
                        .getValue())
                .min()
                .orElseThrow();
    }

    private double squaredDenominator(double omega) {
        return poles.stream()
                .flatMapToDouble(pole -> (pole.getImaginary() == 0
                                ? DoubleStream.of(0)
                                : DoubleStream.of(pole.getImaginary(), -pole.getImaginary()))
                        .map(height -> Math.pow(pole.getReal(), 2) + Math.pow(omega - height, 2)))
                .reduce(1, (product, factor) -> product * factor);
    }

    /**
     * From g(0) to past the middle: the continued fraction of the input admittance (E + F) / (E - F), from every other
     * power of each. Every step loses digits, so the other half is better found from the other end.
     */
    private double[] leadingElements(PolynomialFunction reflection) {
        double[] higher = denominator.add(reflection).getCoefficients();
        double[] lower = Arrays.copyOf(denominator.subtract(reflection).getCoefficients(), order);
        double[] g = new double[order / 2 + 2];
        g[0] = 1;
        for (int k = 1; k < g.length; k++) {
            int degree = order + 1 - k;
            g[k] = higher[degree] / lower[degree - 1];
            for (int power = degree - 2; power >= 1; power -= 2) {
                higher[power] -= g[k] * lower[power - 1];
            }
            double[] remainder = higher;
            higher = lower;
            lower = remainder;
        }
        return g;
    }

    /** The product of two neighbours does not depend on the end from which a ladder is scaled. */
    private Ladder joined(double[] fromSource, double[] fromLoad) {
        List<Double> g = new ArrayList<>(Arrays.stream(fromSource).boxed().toList());
        for (int k = g.size() - 1; k <= order; k++) {
            g.add(fromLoad[order - k] * fromLoad[order - k + 1] / g.get(k));
        }
        return new Ladder(g);
    }

    private static PolynomialFunction withRoots(List<Complex> roots) {
        return roots.stream()
                .map(root -> new PolynomialFunction(
                        root.getImaginary() == 0
                                ? new double[] {-root.getReal(), 1}
                                : new double[] {Math.pow(root.abs(), 2), -2 * root.getReal(), 1}))
                .reduce(PolynomialFunction::multiply)
                .orElseThrow();
    }
}
