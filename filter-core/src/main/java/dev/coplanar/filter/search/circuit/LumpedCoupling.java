package dev.coplanar.filter.search.circuit;

import dev.coplanar.filter.em.NarrowLine;
import org.apache.commons.math3.complex.Complex;

/**
 * A coupling of the {@link CircuitModel}, with the line's impedance as 1: a series capacitor, or a shunt inductor
 * between its narrow sections. Alone, each has B or X = J / (1 - J^2), and takes atan(J) from the line on each side
 * (Matthaei, Young and Jones 1964, figs. 8.03-1 and 8.03-2).
 *
 * @param immittance the capacitor's reactance or the inductor's susceptance at the centre, which is negative
 * @param neckRad of each narrow section, or 0
 * @param lagRad what it takes of a resonator beside it
 */
record LumpedCoupling(boolean isStrap, double immittance, double neckRad, double impedanceRatio, double lagRad) {

    static LumpedCoupling plain(boolean isStrap, double logStrength) {
        return new LumpedCoupling(isStrap, 2 * Math.sinh(logStrength), 0, 1, Math.atan(Math.exp(logStrength)));
    }

    /** Driven in opposition it is a short, and alike an inductor of 2 X. The two phases lie 2 atan(K) apart. */
    static LumpedCoupling betweenNecks(double strength, double neckRad, NarrowLine narrow) {
        double lagRad = narrow.asPlainRad(neckRad) + Math.atan(strength);
        double loadRad = narrow.asOwnRad(lagRad + Math.atan(strength)) - neckRad;
        return new LumpedCoupling(
                true, -2 / (narrow.impedanceRatio() * Math.tan(loadRad)), neckRad, narrow.impedanceRatio(), lagRad);
    }

    /**
     * With one section of c = cos(theta) and s = sin(theta), 2 |S11 / S21| = 1 / K - K gives
     * (b R s)^2 + (R s - s / R + b c)^2 = (1 / K - K)^2 for the size b of the susceptance.
     */
    static LumpedCoupling besideNeck(double strength, double neckRad, NarrowLine narrow) {
        double ratio = narrow.impedanceRatio();
        double cosine = Math.cos(neckRad);
        double sine = Math.sin(neckRad);
        double step = (ratio - 1 / ratio) * sine;
        double square = Math.pow(ratio * sine, 2) + cosine * cosine;
        // The step alone reflects, so a greater strength than that leaves is met by next to no strap.
        double rest = Math.max(1e-3, Math.pow(1 / strength - strength, 2) - step * step);
        double size = (Math.sqrt(Math.pow(step * cosine, 2) + square * rest) - step * cosine) / square;
        Complex load = new Complex(1, -size).reciprocal();
        Complex seen = load.multiply(cosine)
                .add(new Complex(0, ratio * sine))
                .divide(load.multiply(new Complex(0, sine / ratio)).add(cosine));
        double turnRad =
                Complex.ONE.subtract(seen).divide(Complex.ONE.add(seen)).getArgument();
        return new LumpedCoupling(true, -size, neckRad, ratio, (turnRad > 0 ? 2 * Math.PI - turnRad : -turnRad) / 2);
    }
}
