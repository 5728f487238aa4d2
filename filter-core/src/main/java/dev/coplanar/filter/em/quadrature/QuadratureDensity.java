package dev.coplanar.filter.em.quadrature;

import dev.coplanar.filter.em.limit.Resolution;

/**
 * How densely a {@link SpectralQuadrature} samples. No {@link Resolution} changes it, so two resolutions share its error.
 *
 * @param tailStep see {@link TailInterpolant}; with less than 0.3 its weights drown in rounding
 * @param arcPoints the least on the head, which must resolve the tail's nearest pole too
 */
public record QuadratureDensity(double tailStep, int arcPoints) {
    public static final QuadratureDensity USUAL = new QuadratureDensity(0.4, 28);
    public static final QuadratureDensity DENSE = new QuadratureDensity(0.3, 40);

    /** Of the tail, relative to the kernel. */
    public double error() {
        return 4 * Math.exp(-Math.PI * Math.PI / (2 * tailStep));
    }
}
