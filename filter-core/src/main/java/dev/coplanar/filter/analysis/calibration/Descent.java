package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Lowers the weighted misfit of a board's files by the method of Levenberg and Marquardt. */
record Descent(List<FileModel> files, List<Expectation> expectations) {
    private static final int MOST_STEPS = 40;
    private static final int MOST_WEIGHINGS = 8;
    private static final double FIRST_DAMPING = 1e-5;
    private static final double MOST_DAMPING = 1e4;

    /** In the sum of squares, where one standard deviation is worth 1; and as a share of that sum. */
    private static final double SETTLED = 0.02;

    private static final double SETTLED_SHARE = 1e-4;
    private static final double SETTLED_WEIGHT = 1.15;

    Descent expecting(List<Expectation> more) {
        return new Descent(
                files, Stream.concat(expectations.stream(), more.stream()).toList());
    }

    /** The weights follow the misfit, and the fit the weights, until both have settled. */
    double[] settled(double[] start, BitSet free) {
        double[] values = start;
        reweigh(values);
        for (int weighing = 0; weighing < MOST_WEIGHINGS; weighing++) {
            values = lowest(values, free);
            if (reweigh(values) < SETTLED_WEIGHT) {
                break;
            }
        }
        return values;
    }

    NormalEquations equations(double[] values, IntPredicate flawsAsked) {
        NormalEquations equations = new NormalEquations(values);
        files.forEach(file -> file.addTo(equations, values, flawsAsked));
        expectations.forEach(known -> equations.add(known.places(), known.slopes(), known.residual(values)));
        return equations;
    }

    private double reweigh(double[] values) {
        return files.stream().mapToDouble(file -> file.reweigh(values)).reduce(1, Math::max);
    }

    /** With the weights as they are. */
    double[] lowest(double[] start, BitSet free) {
        double[] values = start;
        double sum = sumOfSquares(values);
        double damping = FIRST_DAMPING;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(sum); step++) {
            NormalEquations equations = equations(values, free::get);
            double before = sum;
            for (; damping < MOST_DAMPING && sum == before; damping *= 10) {
                double[] tried = equations.in(free, damping).step();
                Vectors.add(tried, 1, values);
                double triedSum = sumOfSquares(tried);
                if (triedSum < sum) {
                    values = tried;
                    sum = triedSum;
                    damping /= 300;
                }
            }
            if (before - sum < SETTLED + SETTLED_SHARE * sum) {
                return values;
            }
        }
        return values;
    }

    double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum()
                + expectations.stream()
                        .mapToDouble(known -> Math.pow(known.residual(values), 2))
                        .sum()
                + files.stream().mapToDouble(file -> file.sumOfSquares(values)).sum();
    }
}
