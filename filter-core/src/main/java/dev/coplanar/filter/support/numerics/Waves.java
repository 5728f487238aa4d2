package dev.coplanar.filter.support.numerics;

import org.apache.commons.math3.complex.Complex;

/** Complex exponentials. */
public final class Waves {
    private Waves() {}

    /** {@code exp(-decay distance)}: what is left of a wave whose propagation constant is {@code decay}. */
    public static Complex decayed(Complex decayPerM, double distanceM) {
        double size = Math.exp(-decayPerM.getReal() * distanceM);
        double phaseRad = -decayPerM.getImaginary() * distanceM;
        return new Complex(size * Math.cos(phaseRad), size * Math.sin(phaseRad));
    }

    /** {@code exp(-j wavenumber distance)}. */
    public static Complex travelled(Complex wavenumberPerM, double distanceM) {
        return decayed(wavenumberPerM.multiply(Complex.I), distanceM);
    }
}
