package dev.coplanar.filter.model;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * A dielectric slab, unbounded sideways.
 *
 * @param permittivity through the thickness
 * @param anisotropy the permittivity in the plane over that; the loss tangent is the same in both
 * @param statedAtHz where the two figures hold, if they follow the causal wide-band law elsewhere; empty if constant
 */
public record Layer(
        double permittivity, double lossTangent, double thicknessM, OptionalDouble statedAtHz, double anisotropy) {
    /** The wide-band law's relaxation frequencies, far outside any filter's band. */
    private static final double SLOWEST_HZ = 1e3;

    private static final double FASTEST_HZ = 1e12;

    /** Isotropic. */
    public Layer(double permittivity, double lossTangent, double thicknessM, OptionalDouble statedAtHz) {
        this(permittivity, lossTangent, thicknessM, statedAtHz, 1);
    }

    public Layer(double permittivity, double lossTangent, double thicknessM) {
        this(permittivity, lossTangent, thicknessM, OptionalDouble.empty());
    }

    /** The constant layer that equals this one at a frequency (Djordjevic and others, IEEE Trans. EMC 43, 2001). */
    public Layer at(double frequencyHz) {
        if (statedAtHz.isEmpty()) {
            return this;
        }
        Complex stated = relaxation(statedAtHz.getAsDouble());
        Complex here = relaxation(frequencyHz);
        double strength = -permittivity * lossTangent / stated.getImaginary();
        double real = permittivity + strength * (here.getReal() - stated.getReal());
        return new Layer(real, -strength * here.getImaginary() / real, thicknessM, OptionalDouble.empty(), anisotropy);
    }

    public Layer scaled(double permittivityFactor, double thicknessFactor) {
        return new Layer(
                permittivity * permittivityFactor, lossTangent, thicknessM * thicknessFactor, statedAtHz, anisotropy);
    }

    public Layer withLossTimes(double factor) {
        return new Layer(permittivity, lossTangent * factor, thicknessM, statedAtHz, anisotropy);
    }

    public double inPlanePermittivity() {
        return permittivity * anisotropy;
    }

    public Layer withAnisotropy(double other) {
        return new Layer(permittivity, lossTangent, thicknessM, statedAtHz, other);
    }

    public Layer lossless() {
        return new Layer(permittivity, 0, thicknessM, OptionalDouble.empty(), anisotropy);
    }

    public boolean isAir() {
        return permittivity == 1;
    }

    private static Complex relaxation(double frequencyHz) {
        return new Complex(FASTEST_HZ, frequencyHz)
                .divide(new Complex(SLOWEST_HZ, frequencyHz))
                .log();
    }
}
