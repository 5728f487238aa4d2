package dev.coplanar.filter.em.basis;

import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Functions that are linear on each cell of one interval, and their exact integrals against exponentials. */
public final class ShapeFunctions {
    private static final double SERIES_RADIUS = 0.25;
    private static final int SERIES_TERMS = 13;

    // Taylor coefficients, in -u, of the cell integrals named in pairs(); their closed forms cancel for small u.
    private static final double[] MEAN_SERIES = series(n -> 1 / (n + 1));
    private static final double[] TILT_SERIES = series(n -> -n / ((n + 1) * (n + 2)));
    private static final double[] MEAN_PAIR_SERIES = series(n -> 2 / ((n + 1) * (n + 2)));
    private static final double[] TILT_PAIR_SERIES = series(n -> 2 / (3 * (n + 1)) - 2 / (n + 2) + 4 / (3 * (n + 4)));

    private final double[] widthsM;
    private final double[][] means;
    private final double[][] tilts;

    /** On a cell, shape n runs from {@code means[cell][n] - tilts[cell][n]} to their sum. */
    ShapeFunctions(double[] widthsM, double[][] means, double[][] tilts) {
        this.widthsM = widthsM;
        this.means = means;
        this.tilts = tilts;
    }

    /** The given profiles, on cells that suit them all. */
    static ShapeFunctions of(List<PiecewiseLinear> profiles, double[] edgesM) {
        double[] widthsM = new double[edgesM.length - 1];
        Arrays.setAll(widthsM, cell -> edgesM[cell + 1] - edgesM[cell]);
        double[][] means = new double[widthsM.length][profiles.size()];
        double[][] tilts = new double[widthsM.length][profiles.size()];
        for (int n = 0; n < profiles.size(); n++) {
            PiecewiseLinear profile = profiles.get(n).on(edgesM);
            for (int cell = 0; cell < widthsM.length; cell++) {
                means[cell][n] = profile.mean(cell);
                tilts[cell][n] = profile.tilt(cell);
            }
        }
        return new ShapeFunctions(widthsM, means, tilts);
    }

    /** What the shapes of these profiles take. */
    public static double bytes(List<PiecewiseLinear> profiles) {
        return 2.0 * Double.BYTES * PiecewiseLinear.commonEdgesM(profiles).length * profiles.size();
    }

    PiecewiseLinear profile(int shape, double startM, double endM) {
        double[] edgesM = new double[widthsM.length + 1];
        double[] starts = new double[widthsM.length];
        double[] ends = new double[widthsM.length];
        edgesM[0] = startM;
        for (int cell = 0; cell < widthsM.length; cell++) {
            edgesM[cell + 1] = cell + 1 == widthsM.length ? endM : edgesM[cell] + widthsM[cell];
            starts[cell] = means[cell][shape] - tilts[cell][shape];
            ends[cell] = means[cell][shape] + tilts[cell][shape];
        }
        return new PiecewiseLinear(edgesM, starts, ends);
    }

    int count() {
        return means[0].length;
    }

    /** The integral of each product of two shapes. */
    double[][] overlaps() {
        double[][] overlaps = new double[count()][count()];
        for (int cell = 0; cell < widthsM.length; cell++) {
            double h = widthsM[cell];
            for (int n = 0; n < count(); n++) {
                Vectors.addTwo(overlaps[n], h * means[cell][n], means[cell], h * tilts[cell][n] / 3, tilts[cell], 0);
            }
        }
        return overlaps;
    }

    /**
     * The double integral of each pair of shapes, at x and x', against {@code exp(-decay |x - x'|)}.
     *
     * @param signBehind a factor where x lies before x': 1 for an even kernel, -1 for an odd one
     */
    double[][] pairs(double decayPerM, int signBehind) {
        int count = count();
        double[][] half = new double[count][count];
        double[] arriving = new double[count];
        for (int cell = 0; cell < widthsM.length; cell++) {
            double h = widthsM[cell];
            double u = decayPerM * h;
            double decay = Math.exp(-u);
            boolean small = u < SERIES_RADIUS;
            // Over a unit cell: 1 and the tilt against the decay from the far edge, then each against itself.
            double mean = small ? horner(MEAN_SERIES, u) : (1 - decay) / u;
            double tilt = small ? horner(TILT_SERIES, u) : (u - 2 + (u + 2) * decay) / (u * u);
            double meanPair = small ? horner(MEAN_PAIR_SERIES, u) : 2 * (1 - mean) / u;
            double tiltPair = small ? horner(TILT_PAIR_SERIES, u) : 2 / (3 * u) - 2 * (u + 2) * tilt / (u * u);
            double[] a = means[cell];
            double[] b = tilts[cell];
            for (int n = 0; n < count; n++) {
                double fromMeans = h * (mean * arriving[n] + h * (meanPair / 2 * a[n] - tilt / u * b[n]));
                double fromTilts = h * (-tilt * arriving[n] + h * (tiltPair / 2 * b[n] + tilt / u * a[n]));
                Vectors.addTwo(half[n], fromMeans, a, fromTilts, b, 0);
                arriving[n] = arriving[n] * decay + h * (mean * a[n] + tilt * b[n]);
            }
        }
        double[][] pairs = new double[count][count];
        for (int n = 0; n < count; n++) {
            for (int m = 0; m < count; m++) {
                pairs[n][m] = signBehind * half[n][m] + half[m][n];
            }
        }
        return pairs;
    }

    /**
     * The integral of each shape against {@code exp(-decay distance)}.
     *
     * @return row 0 with the distance from the interval's start, row 1 from its end
     */
    ComplexMatrix moments(Complex decayPerM) {
        int cells = widthsM.length;
        double[][] integrals = new double[cells][];
        for (int cell = 0; cell < cells; cell++) {
            integrals[cell] =
                    cellIntegrals(decayPerM.getReal() * widthsM[cell], decayPerM.getImaginary() * widthsM[cell]);
        }
        ComplexMatrix moments = new ComplexMatrix(2, count());
        for (int end = 0; end < 2; end++) {
            double[] re = new double[count()];
            double[] im = new double[count()];
            double reachRe = 1;
            double reachIm = 0;
            for (int step = 0; step < cells; step++) {
                int cell = end == 0 ? step : cells - 1 - step;
                double[] c = integrals[cell];
                double h = widthsM[cell];
                double lean = end == 0 ? -h : h;
                Vectors.addTwo(
                        re,
                        h * (reachRe * c[2] - reachIm * c[3]),
                        means[cell],
                        lean * (reachRe * c[4] - reachIm * c[5]),
                        tilts[cell],
                        0);
                Vectors.addTwo(
                        im,
                        h * (reachRe * c[3] + reachIm * c[2]),
                        means[cell],
                        lean * (reachRe * c[5] + reachIm * c[4]),
                        tilts[cell],
                        0);
                double nextRe = reachRe * c[0] - reachIm * c[1];
                reachIm = reachRe * c[1] + reachIm * c[0];
                reachRe = nextRe;
            }
            for (int n = 0; n < count(); n++) {
                moments.set(end, n, re[n], im[n]);
            }
        }
        return moments;
    }

    /** Real and imaginary parts of exp(-u) and of the mean and tilt integrals of {@link #pairs}, for complex u. */
    private static double[] cellIntegrals(double re, double im) {
        double squared = re * re + im * im;
        if (squared >= SERIES_RADIUS * SERIES_RADIUS) {
            double size = Math.exp(-re);
            double decayRe = size * Math.cos(im);
            double decayIm = -size * Math.sin(im);
            // mean = (1 - decay) / u, and tilt = (1 + decay - 2 mean) / u.
            double meanRe = ((1 - decayRe) * re - decayIm * im) / squared;
            double meanIm = -(decayIm * re + (1 - decayRe) * im) / squared;
            double aboveRe = 1 + decayRe - 2 * meanRe;
            double aboveIm = decayIm - 2 * meanIm;
            return new double[] {
                decayRe,
                decayIm,
                meanRe,
                meanIm,
                (aboveRe * re + aboveIm * im) / squared,
                (aboveIm * re - aboveRe * im) / squared
            };
        }
        double meanRe = 0;
        double meanIm = 0;
        double tiltRe = 0;
        double tiltIm = 0;
        for (int n = SERIES_TERMS - 1; n >= 0; n--) {
            double nextMeanRe = MEAN_SERIES[n] - re * meanRe + im * meanIm;
            meanIm = -re * meanIm - im * meanRe;
            meanRe = nextMeanRe;
            double nextTiltRe = TILT_SERIES[n] - re * tiltRe + im * tiltIm;
            tiltIm = -re * tiltIm - im * tiltRe;
            tiltRe = nextTiltRe;
        }
        return new double[] {1 - re * meanRe + im * meanIm, -re * meanIm - im * meanRe, meanRe, meanIm, tiltRe, tiltIm};
    }

    private static double[] series(DoubleUnaryOperator powerIntegral) {
        double[] coefficients = new double[SERIES_TERMS];
        double factorial = 1;
        for (int n = 0; n < SERIES_TERMS; n++) {
            coefficients[n] = powerIntegral.applyAsDouble(n) / factorial;
            factorial *= n + 1;
        }
        return coefficients;
    }

    private static double horner(double[] coefficients, double u) {
        double sum = 0;
        for (int n = SERIES_TERMS - 1; n >= 0; n--) {
            sum = coefficients[n] - u * sum;
        }
        return sum;
    }
}
