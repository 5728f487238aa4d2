package dev.coplanar.filter.field;

import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Pattern;

/**
 * How densely a {@link WavenumberRule} samples. No {@link Resolution} changes it, so two resolutions share its error.
 *
 * @param tailStep see {@link TailInterpolant}; with less than 0.3 its weights drown in rounding
 * @param arcPoints the least on the head, which must resolve the tail's nearest pole too
 */
record Quadrature(double tailStep, int arcPoints) {
    static final Quadrature USUAL = new Quadrature(0.4, 28);
    static final Quadrature DENSE = new Quadrature(0.3, 40);

    /** Along a block. What a weak gap passes is near the usual rule's error. */
    static Quadrature along(Pattern block, Line line) {
        return Mesher.hasWeakGap(block, line) ? DENSE : USUAL;
    }

    /** Of the tail, relative to the kernel. */
    double error() {
        return 4 * Math.exp(-Math.PI * Math.PI / (2 * tailStep));
    }
}
