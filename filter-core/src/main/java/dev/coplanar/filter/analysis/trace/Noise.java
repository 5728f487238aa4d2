package dev.coplanar.filter.analysis.trace;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Estimates the noise on measured magnitudes from their scatter between neighbouring points. */
public final class Noise {
    /** Where there is nothing but noise, magnitudes scatter by only this share of it (Rayleigh). */
    private static final double FLOOR_SCATTER = 0.655;

    private Noise() {}

    /** Of normal noise, a fourth difference has 70 times the variance and its median size is 0.6745 deviations. */
    public static double deviation(double[] magnitudes) {
        double[] differences = IntStream.range(4, magnitudes.length)
                .mapToDouble(at -> Math.abs(magnitudes[at]
                        - 4 * magnitudes[at - 1]
                        + 6 * magnitudes[at - 2]
                        - 4 * magnitudes[at - 3]
                        + magnitudes[at - 4]))
                .toArray();
        return new Median().evaluate(differences) / (0.6745 * Math.sqrt(70));
    }

    /** How far noise alone may set two points apart. The largest of n normal values is about sqrt(2 ln n). */
    public static double span(double[] magnitudes) {
        return 2 * Math.sqrt(2 * Math.log(magnitudes.length)) * deviation(magnitudes) / FLOOR_SCATTER;
    }
}
