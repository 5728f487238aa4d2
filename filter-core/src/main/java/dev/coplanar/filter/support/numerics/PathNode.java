package dev.coplanar.filter.support.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;

/** A point and weight of a quadrature rule along a path in the complex plane. */
public record PathNode(Complex point, Complex weight) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** Gauss-Legendre along a straight segment. */
    public static List<PathNode> segment(Complex from, Complex to, int points) {
        return arc(from, to, Complex.ZERO, points);
    }

    /** Gauss-Legendre along a parabola whose middle lies {@code bulge} off the straight segment. */
    public static List<PathNode> arc(Complex from, Complex to, Complex bulge, int points) {
        GaussIntegrator rule = RULES.legendre(points, 0, 1);
        Complex chord = to.subtract(from);
        List<PathNode> nodes = new ArrayList<>();
        for (int index = 0; index < points; index++) {
            double t = rule.getPoint(index);
            nodes.add(new PathNode(
                    from.add(chord.multiply(t)).add(bulge.multiply(4 * t * (1 - t))),
                    chord.add(bulge.multiply(4 - 8 * t)).multiply(rule.getWeight(index))));
        }
        return nodes;
    }

    public PathNode reversed() {
        return new PathNode(point, weight.negate());
    }
}
