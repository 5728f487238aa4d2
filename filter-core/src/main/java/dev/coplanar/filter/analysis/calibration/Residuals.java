package dev.coplanar.filter.analysis.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** What a fit leaves of one entry of one file, at each of its points. */
record Residuals(List<Complex> values) {

    /** However smooth a misfit is, it counts as so many independent points. */
    private static final double LEAST_INDEPENDENT = 8;

    double meanSquare() {
        return values.stream()
                .mapToDouble(value -> Math.pow(value.abs(), 2))
                .average()
                .orElseThrow();
    }

    /** The part of that which noise explains. A second difference has six times its variance. */
    double noiseSquare() {
        return Math.min(
                meanSquare(),
                IntStream.range(2, values.size())
                                .mapToDouble(at -> Math.pow(
                                        values.get(at)
                                                .add(values.get(at - 2))
                                                .subtract(values.get(at - 1).multiply(2))
                                                .abs(),
                                        2))
                                .average()
                                .orElseThrow()
                        / 6);
    }

    /** The root mean square beyond the noise. Two standard errors of the noise's own estimate do not count. */
    double misfit() {
        return Math.sqrt(Math.max(0, meanSquare() - noiseSquare() * (1 + 2 / Math.sqrt(values.size()))));
    }

    /** Of a real or an imaginary part, as if each were independent. An error of the model does not average out. */
    double deviation() {
        return Math.sqrt((meanSquare() + Math.pow(misfit(), 2) * Math.max(0, values.size() / LEAST_INDEPENDENT - 1))
                / 2);
    }
}
