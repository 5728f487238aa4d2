package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.Pair;

/**
 * S21 as a delay times the sum of resonances {@code a / (1 + j (x - position) / width)} and a polynomial for leakage.
 * Only delay, positions and widths are searched: the amplitudes follow from them by linear least squares (variable
 * projection; Golub and Pereyra, SIAM J. Numer. Anal. 10, 1973).
 */
final class PoleModel {
    private static final double DIFFERENCE_STEP = 1e-6;
    private static final int MOST_EVALUATIONS = 150;
    private static final double LARGEST_LOG_WIDTH = 12;

    private final Window window;
    private final int leakageTerms;

    /** The delay in radians per unit of x, then each pole's position and the logarithm of its width. */
    private final double[] shape;

    /** Real and imaginary parts, for each pole and then for each power of x. */
    private final RealVector amplitudes;

    /** Real and imaginary parts, for each point. */
    private final RealVector residuals;

    private PoleModel(Window window, int leakageTerms, double[] shape) {
        this.window = window;
        this.leakageTerms = leakageTerms;
        this.shape = shape;
        List<Window.Point> points = window.points();
        double[][] basis = new double[2 * points.size()][2 * (poles() + leakageTerms)];
        RealVector data = new ArrayRealVector(basis.length);
        for (int index = 0; index < points.size(); index++) {
            Window.Point point = points.get(index);
            Complex undelayed = point.s21().multiply(Window.turn(shape[0] * point.x()));
            data.setEntry(2 * index, undelayed.getReal());
            data.setEntry(2 * index + 1, undelayed.getImaginary());
            for (int term = 0; term < poles() + leakageTerms; term++) {
                Complex value = term(term, point.x());
                basis[2 * index][2 * term] = value.getReal();
                basis[2 * index][2 * term + 1] = -value.getImaginary();
                basis[2 * index + 1][2 * term] = value.getImaginary();
                basis[2 * index + 1][2 * term + 1] = value.getReal();
            }
        }
        RealMatrix matrix = new Array2DRowRealMatrix(basis, false);
        amplitudes = new QRDecomposition(matrix).getSolver().solve(data);
        residuals = data.subtract(matrix.operate(amplitudes));
    }

    /** One resonance and constant leakage. Like every fit here, it is empty if the search does not converge. */
    static Optional<PoleModel> simplest(Window window, double delayRad) {
        return fitted(window, 1, new double[] {delayRad, 0, 0});
    }

    Optional<PoleModel> refittedWithMoreLeakageTerms() {
        return fitted(window, leakageTerms + 1, shape);
    }

    /** The new pole starts where the fit is worst. */
    Optional<PoleModel> refittedWithAnotherPole() {
        int worst = IntStream.range(0, window.points().size())
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> residuals.getSubVector(2 * index, 2).getNorm()))
                .orElseThrow();
        double[] longer = Arrays.copyOf(shape, shape.length + 2);
        longer[shape.length] = window.points().get(worst).x();
        return fitted(window, leakageTerms, longer);
    }

    Optional<PoleModel> refittedFromDelay(double delayRad) {
        return fitted(window, leakageTerms, changed(0, delayRad));
    }

    /** The same poles with the best amplitudes for another delay. */
    PoleModel withDelay(double delayRad) {
        return new PoleModel(window, leakageTerms, changed(0, delayRad));
    }

    PoleModel withOneMoreLeakageTerm() {
        return new PoleModel(window, leakageTerms + 1, shape);
    }

    double delayRad() {
        return shape[0];
    }

    int poles() {
        return shape.length / 2;
    }

    int leakageTerms() {
        return leakageTerms;
    }

    double position(int pole) {
        return shape[1 + 2 * pole];
    }

    double width(int pole) {
        return Math.exp(Math.max(-LARGEST_LOG_WIDTH, Math.min(LARGEST_LOG_WIDTH, shape[2 + 2 * pole])));
    }

    Complex amplitude(int term) {
        return new Complex(amplitudes.getEntry(2 * term), amplitudes.getEntry(2 * term + 1));
    }

    /** The sum of the terms from the given one on, without the delay: poles first, then leakage. */
    Complex sumFrom(int firstTerm, double x) {
        return IntStream.range(firstTerm, poles() + leakageTerms)
                .mapToObj(term -> part(term, x))
                .reduce(Complex.ZERO, Complex::add);
    }

    Complex part(int term, double x) {
        return amplitude(term).multiply(term(term, x));
    }

    /**
     * Far out, each pole falls as its amplitude times its width over x. This is the size of their sum over that of the
     * largest, which is near zero where they cancel.
     */
    double wingShare() {
        List<Complex> wings = IntStream.range(0, poles())
                .mapToObj(pole -> amplitude(pole).multiply(width(pole)))
                .toList();
        return wings.stream().reduce(Complex.ZERO, Complex::add).abs()
                / wings.stream().mapToDouble(Complex::abs).max().orElseThrow();
    }

    double squaredError() {
        return residuals.dotProduct(residuals);
    }

    int degreesOfFreedom() {
        return residuals.getDimension() - shape.length - amplitudes.getDimension();
    }

    /** Of the real or the imaginary part of one point. */
    double variance() {
        return squaredError() / degreesOfFreedom();
    }

    /** Near zero for noise, and near one where the model's shape is wrong. */
    double serialCorrelation() {
        int length = residuals.getDimension() - 2;
        return residuals.getSubVector(0, length).dotProduct(residuals.getSubVector(2, length)) / squaredError();
    }

    /** One standard deviation, as a share of the width. */
    double widthError(int pole) {
        RealMatrix inverse =
                new SingularValueDecomposition(jacobian()).getSolver().getInverse();
        return Math.sqrt(variance()) * inverse.getRowVector(2 + 2 * pole).getNorm();
    }

    private Complex term(int term, double x) {
        if (term >= poles()) {
            return new Complex(Math.pow(x, term - poles()));
        }
        double detuning = (x - position(term)) / width(term);
        return new Complex(1, -detuning).divide(1 + detuning * detuning);
    }

    private double[] changed(int parameter, double value) {
        double[] other = shape.clone();
        other[parameter] = value;
        return other;
    }

    private RealMatrix jacobian() {
        RealMatrix jacobian = new Array2DRowRealMatrix(residuals.getDimension(), shape.length);
        for (int parameter = 0; parameter < shape.length; parameter++) {
            PoleModel moved =
                    new PoleModel(window, leakageTerms, changed(parameter, shape[parameter] + DIFFERENCE_STEP));
            jacobian.setColumnVector(
                    parameter, moved.residuals.subtract(residuals).mapDivide(DIFFERENCE_STEP));
        }
        return jacobian;
    }

    private static Optional<PoleModel> fitted(Window window, int leakageTerms, double[] start) {
        // At least half of the data must be left over to show whether the model holds.
        if (2 * (start.length - 1 + leakageTerms) + 1 > window.points().size()) {
            return Optional.empty();
        }
        try {
            RealVector best = new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(1e-5)
                    .withParameterRelativeTolerance(1e-7)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .target(new double[2 * window.points().size()])
                            .model(shape -> {
                                PoleModel model = new PoleModel(window, leakageTerms, shape.toArray());
                                return new Pair<>(model.residuals, model.jacobian());
                            })
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build())
                    .getPoint();
            return Optional.of(new PoleModel(window, leakageTerms, best.toArray()))
                    .filter(model -> Double.isFinite(model.squaredError()));
        } catch (MathIllegalStateException | SingularMatrixException notConverged) {
            return Optional.empty();
        }
    }
}
