package dev.coplanar.filter.support.numerics;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * The piecewise cubic that stays between each two neighbouring values, with the slopes of Fritsch and Butland (1984).
 * The library's splines can overshoot measured points.
 */
public final class MonotoneCubic {
    private MonotoneCubic() {}

    /**
     * Through two points it is a straight line. It throws outside the range of {@code x}.
     *
     * @param x at least two, strictly rising
     */
    public static PolynomialSplineFunction through(double[] x, double[] y) {
        MathArrays.checkOrder(x);
        int pieces = x.length - 1;
        double[] steps = new double[pieces];
        double[] chords = new double[pieces];
        for (int piece = 0; piece < pieces; piece++) {
            steps[piece] = x[piece + 1] - x[piece];
            chords[piece] = (y[piece + 1] - y[piece]) / steps[piece];
        }
        double[] slopes = new double[x.length];
        slopes[0] = endSlope(steps, chords, 0, Math.min(1, pieces - 1));
        slopes[pieces] = endSlope(steps, chords, pieces - 1, Math.max(0, pieces - 2));
        for (int knot = 1; knot < pieces; knot++) {
            double before = steps[knot - 1] + 2 * steps[knot];
            double after = 2 * steps[knot - 1] + steps[knot];
            slopes[knot] = chords[knot - 1] * chords[knot] > 0
                    ? (before + after) / (before / chords[knot - 1] + after / chords[knot])
                    : 0;
        }
        PolynomialFunction[] cubics = new PolynomialFunction[pieces];
        for (int piece = 0; piece < pieces; piece++) {
            double bend = (slopes[piece] + slopes[piece + 1] - 2 * chords[piece]) / steps[piece];
            cubics[piece] = new PolynomialFunction(new double[] {
                y[piece], slopes[piece], (chords[piece] - slopes[piece]) / steps[piece] - bend, bend / steps[piece]
            });
        }
        return new PolynomialSplineFunction(x, cubics);
    }

    /** That of the parabola through the last three points, held to what keeps the end piece monotone. */
    private static double endSlope(double[] steps, double[] chords, int end, int next) {
        double slope = chords[end] + steps[end] * (chords[end] - chords[next]) / (steps[end] + steps[next]);
        return slope * chords[end] <= 0
                ? 0
                : Math.copySign(Math.min(Math.abs(slope), 3 * Math.abs(chords[end])), slope);
    }
}
