package dev.coplanar.filter.design.refinement;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Shortens a row of corrections that overshoot by turns, by Aitken's rule (Irons and Tuck, Int. J. Numer. Methods Eng.
 * 1, 1969). The surrogate does not know that a changed gap also radiates differently, which is what makes them do so.
 */
final class AitkenRelaxation {
    private static final double LEAST_SHARE = 0.4;

    private RealVector last = new ArrayRealVector();
    private double share = 1;

    double[] damped(double[] correction) {
        RealVector next = new ArrayRealVector(correction);
        if (last.getDimension() > 0 && next.getDistance(last) > 0) {
            RealVector growth = next.subtract(last);
            share = Math.max(LEAST_SHARE, Math.min(1, -share * last.dotProduct(growth) / growth.dotProduct(growth)));
        }
        last = next;
        return next.mapMultiply(share).toArray();
    }
}
