package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Vacuum;

/**
 * The top metal. A perfect conductor has infinite conductivity and may have no thickness.
 *
 * @param roughnessM the root-mean-square height of its surface
 */
public record Metal(double conductivitySPerM, double thicknessM, double roughnessM) {
    /** Smooth. */
    public Metal(double conductivitySPerM, double thicknessM) {
        this(conductivitySPerM, thicknessM, 0);
    }

    public static Metal perfect(double thicknessM) {
        return new Metal(Double.POSITIVE_INFINITY, thicknessM);
    }

    /** Zero for a perfect conductor. */
    public double skinDepthM(double frequencyHz) {
        return 1 / Math.sqrt(Math.PI * frequencyHz * Vacuum.PERMEABILITY_H_PER_M * conductivitySPerM);
    }

    public boolean isPerfect() {
        return conductivitySPerM == Double.POSITIVE_INFINITY;
    }
}
