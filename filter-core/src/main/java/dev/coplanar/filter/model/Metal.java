package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Vacuum;
import org.apache.commons.math3.complex.Complex;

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

    /** Zs / (j w mu0) = (1 - j) delta / 2, for a smooth face many skin depths thick. */
    public Complex complexDepthM(double frequencyHz) {
        double skinM = skinDepthM(frequencyHz);
        return new Complex(skinM / 2, -skinM / 2);
    }

    /** The same with current on one face of a slab of this metal: times coth((1 + j) t / delta). */
    public Complex slabDepthM(double frequencyHz) {
        double depths = thicknessM / skinDepthM(frequencyHz);
        return complexDepthM(frequencyHz).divide(new Complex(depths, depths).tanh());
    }

    /** On Zs: 1 + (2 / pi) atan(1.4 (rms / delta)^2) (Hammerstad and Jensen, IEEE MTT-S Digest, 1980). */
    public double roughnessFactor(double frequencyHz) {
        return 1 + 2 / Math.PI * Math.atan(1.4 * Math.pow(roughnessM / skinDepthM(frequencyHz), 2));
    }

    public Metal withThickness(double otherM) {
        return new Metal(conductivitySPerM, otherM, roughnessM);
    }

    public boolean isPerfect() {
        return conductivitySPerM == Double.POSITIVE_INFINITY;
    }
}
