package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Vacuum;
import org.junit.jupiter.api.Test;

class LineModeTest {
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    @Test
    void aLineInAirIsTem() {
        GalerkinSolver line = solver(Stackups.of(Stackups.SHEET, new Layer(1, 0, 1e-3)), 20e9);
        double conformalOhm = Vacuum.IMPEDANCE_OHM / (4 * Stackups.ellipticRatio(0.5 / 0.92));

        assertThat(line.wavenumberPerM().getReal()).isCloseTo(Vacuum.wavenumberPerM(20e9), withinPercentage(1e-4));
        assertThat(line.impedanceOhm().getReal()).isCloseTo(conformalOhm, withinPercentage(0.02));
        assertThat(line.attenuationDbPerM()).isZero();
    }

    @Test
    void dielectricLossFollowsTheFillingFactor() {
        double lossTangent = 0.002;
        GalerkinSolver line = solver(Stackups.of(Stackups.SHEET, new Layer(9.8, lossTangent, 10e-3)), 0.1e9);
        double nepersPerM = line.wavenumberPerM().getReal() * lossTangent / 2 * 9.8 / 10.8;

        assertThat(line.attenuationDbPerM()).isCloseTo(DB_PER_NEPER * nepersPerM, withinPercentage(0.2));
    }

    @Test
    void conductorLossIsHalfOfResistanceOverImpedanceAndSlowsTheWaveAsMuch() {
        Metal thick = new Metal(5.8e9, 5e-6);
        GalerkinSolver lossy = solver(Stackups.alumina(thick), 1e9);
        GalerkinSolver perfect = solver(Stackups.alumina(Metal.perfect(5e-6)), 1e9);
        double surfaceOhm = 1 / (thick.conductivitySPerM() * thick.skinDepthM(1e9));
        double nepersPerM = surfaceOhm * 3450 / (2 * 50.15);

        assertThat(lossy.attenuationDbPerM()).isCloseTo(DB_PER_NEPER * nepersPerM, withinPercentage(1));
        assertThat(lossy.wavenumberPerM().getReal() - perfect.wavenumberPerM().getReal())
                .isCloseTo(nepersPerM, withinPercentage(1));
    }

    /** Rutledge, Neikirk and Kasilingam (1983), for a narrow line between air and a dielectric half-space. */
    @Test
    void aLineOnAHalfSpaceLeaksAsTheClosedFormSays() {
        double permittivity = 9.8;
        double frequencyHz = 10e9;
        Line line = Stackups.THIN_FILM;
        // So lossy and deep that nothing returns from below; the same line without leakage takes the loss back out.
        double lossTangent = 0.002;
        Stackup deep = Stackups.of(Stackups.SHEET, new Layer(permittivity, lossTangent, 20));
        GalerkinSolver solver = solver(deep, frequencyHz);
        double dissipated = solver.wavenumberPerM().getReal() * lossTangent / 2 * permittivity / (permittivity + 1);
        double inDielectricM = Vacuum.LIGHT_M_PER_S / (frequencyHz * Math.sqrt(permittivity));
        double product = Stackups.ellipticProduct(line.stripM() / line.widthM());
        double leaked = Math.pow(Math.PI / 2, 5)
                / Math.sqrt(2)
                * Math.pow(1 - 1 / permittivity, 2)
                / Math.sqrt(1 + 1 / permittivity)
                * Math.pow(line.widthM(), 2)
                / (Math.pow(inDielectricM, 3) * product);

        assertThat(-solver.wavenumberPerM().getImaginary() - dissipated).isCloseTo(leaked, withinPercentage(10));
    }

    /** A grounded slab's TM0 wave has {@code tan(q h) = er p / q}, with q inside and p the decay outside. */
    @Test
    void leakageBeginsWhereTheSlabsWaveIsAsSlowAsTheLine() {
        double linePermittivity = 5.3;
        Layer slab = new Layer(9.8, 0, 3e-3);
        double inside = Math.sqrt(slab.permittivity() - linePermittivity);
        double perM = Math.atan(slab.permittivity() * Math.sqrt(linePermittivity - 1) / inside)
                / (inside * slab.thicknessM());
        SurfaceWave wave = new SurfaceWave(Stackups.of(Stackups.SHEET, slab), Stackups.THIN_FILM, linePermittivity);

        assertThat(wave.leakageOnsetHz(100e9).orElseThrow())
                .isCloseTo(perM / Vacuum.wavenumberPerM(1), withinPercentage(1e-4));
        assertThat(wave.leakageOnsetHz(5e9)).isEmpty();
    }

    private static GalerkinSolver solver(Stackup stackup, double frequencyHz) {
        return new FieldSolver(stackup, Stackups.THIN_FILM, Stackups.NORMAL).at(frequencyHz);
    }
}
