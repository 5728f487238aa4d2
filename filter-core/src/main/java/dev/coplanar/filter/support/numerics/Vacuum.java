package dev.coplanar.filter.support.numerics;

/** Constants of free space (CODATA 2018). */
public final class Vacuum {
    public static final double LIGHT_M_PER_S = 299_792_458;
    public static final double PERMEABILITY_H_PER_M = 1.256_637_062_12e-6;
    public static final double IMPEDANCE_OHM = PERMEABILITY_H_PER_M * LIGHT_M_PER_S;

    private Vacuum() {}

    public static double wavenumberPerM(double frequencyHz) {
        return 2 * Math.PI * frequencyHz / LIGHT_M_PER_S;
    }
}
