package dev.coplanar.filter.support.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A vector of smooth functions on an interval, interpolated at nested Chebyshev-Lobatto points. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
public record ChebyshevSeries(double from, double to, double[][] coefficients) {
    private static final int HIGHEST_DEGREE = 16;

    private static ChebyshevSeries through(double from, double to, double[][] samples) {
        int degree = samples.length - 1;
        double[][] coefficients = new double[degree + 1][samples[0].length];
        for (int n = 0; n <= degree; n++) {
            for (int point = 0; point <= degree; point++) {
                double ends = (n % degree == 0 ? 0.5 : 1) * (point % degree == 0 ? 0.5 : 1);
                Vectors.add(
                        coefficients[n], ends * 2 / degree * Math.cos(Math.PI * n * point / degree), samples[point]);
            }
        }
        return new ChebyshevSeries(from, to, coefficients);
    }

    /**
     * Doubles the points until the error is within the tolerance, or more of them are unlikely to help. New points are
     * sampled in parallel, which does not change the result.
     */
    public static ChebyshevSeries fit(double from, double to, DoubleFunction<double[]> function, double tolerance) {
        double[][] samples = new double[0][];
        for (int degree = 4; ; degree *= 2) {
            double[][] known = samples;
            double stepRad = Math.PI / degree;
            samples = IntStream.rangeClosed(0, degree)
                    .parallel()
                    .mapToObj(point -> known.length > 0 && point % 2 == 0
                            ? known[point / 2]
                            : function.apply(place(from, to, point * stepRad)))
                    .toArray(double[][]::new);
            ChebyshevSeries series = through(from, to, samples);
            if (degree == HIGHEST_DEGREE || series.error() <= tolerance) {
                return series;
            }
        }
    }

    /** Another function, interpolated at this one's points. */
    public ChebyshevSeries alike(DoubleFunction<double[]> function) {
        int degree = coefficients.length - 1;
        return through(
                from,
                to,
                IntStream.rangeClosed(0, degree)
                        .mapToObj(point -> function.apply(place(from, to, point * Math.PI / degree)))
                        .toArray(double[][]::new));
    }

    /** The weighted sum of series that are {@link #alike}. */
    public static ChebyshevSeries sum(List<ChebyshevSeries> terms, double[] weights) {
        ChebyshevSeries first = terms.get(0);
        double[][] sum = new double[first.coefficients.length][first.coefficients[0].length];
        for (int term = 0; term < weights.length; term++) {
            for (int n = 0; n < sum.length; n++) {
                Vectors.add(sum[n], weights[term], terms.get(term).coefficients[n]);
            }
        }
        return new ChebyshevSeries(first.from, first.to, sum);
    }

    /** The cosine as a sine, so that the middle point is the very middle, which may be solved already. */
    private static double place(double from, double to, double angleRad) {
        return from + (1 + Math.sin(Math.PI / 2 - angleRad)) / 2 * (to - from);
    }

    /** An estimate of the largest error: the first term left out, from how fast the last ones fall. */
    public double error() {
        int degree = coefficients.length - 1;
        double last = largest(degree);
        double before = largest(degree - 1);
        double decay = Math.min(
                1, Math.max(last / (before + Double.MIN_NORMAL), before / (largest(degree - 2) + Double.MIN_NORMAL)));
        return 2 * decay * Math.max(last, decay * before);
    }

    public double[] at(double x) {
        double t = (2 * x - from - to) / (to - from);
        double[] sum = coefficients[0].clone();
        double previous = 1;
        double current = t;
        for (int n = 1; n < coefficients.length; n++) {
            Vectors.add(sum, current, coefficients[n]);
            double next = 2 * t * current - previous;
            previous = current;
            current = next;
        }
        return sum;
    }

    private double largest(int n) {
        return Arrays.stream(coefficients[n]).map(Math::abs).max().orElse(0);
    }
}
