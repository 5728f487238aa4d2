package dev.coplanar.filter.em;

import dev.coplanar.filter.support.numerics.Vacuum;

/** The uniform line at one frequency. */
public record LineFigures(
        double frequencyHz,
        double impedanceOhm,
        double effectivePermittivity,
        double conductorDbPerM,
        double dielectricDbPerM,
        double leakageDbPerM) {
    /** From three solves that each leave out one more kind of loss. */
    public static LineFigures of(GalerkinSolver real, GalerkinSolver perfectMetal, GalerkinSolver radiatingOnly) {
        return new LineFigures(
                real.frequencyHz(),
                real.impedanceOhm().getReal(),
                Math.pow(real.wavenumberPerM().getReal() / Vacuum.wavenumberPerM(real.frequencyHz()), 2),
                Math.max(0, real.attenuationDbPerM() - perfectMetal.attenuationDbPerM()),
                Math.max(0, perfectMetal.attenuationDbPerM() - radiatingOnly.attenuationDbPerM()),
                radiatingOnly.attenuationDbPerM());
    }

    public double attenuationDbPerM() {
        return conductorDbPerM + dielectricDbPerM + leakageDbPerM;
    }

    public double wavelengthM() {
        return Vacuum.LIGHT_M_PER_S / (frequencyHz * Math.sqrt(effectivePermittivity));
    }
}
