package dev.coplanar.filter.model;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * A dielectric slab, unbounded sideways.
 *
 * @param statedAtHz where the two figures hold, if they follow the causal wide-band law elsewhere; empty if constant
 */
public record Layer(double permittivity, double lossTangent, double thicknessM, OptionalDouble statedAtHz) {
    /** The wide-band law's relaxation frequencies, far outside any filter's band. */
    private static final double SLOWEST_HZ = 1e3;

    private static final double FASTEST_HZ = 1e12;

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
        return new Layer(real, -strength * here.getImaginary() / real, thicknessM);
    }

    public Layer scaled(double permittivityFactor, double thicknessFactor) {
        return new Layer(permittivity * permittivityFactor, lossTangent, thicknessM * thicknessFactor, statedAtHz);
    }

    private static Complex relaxation(double frequencyHz) {
        return new Complex(FASTEST_HZ, frequencyHz)
                .divide(new Complex(SLOWEST_HZ, frequencyHz))
                .log();
    }
}
