package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayTest {
    private static final Line LINE = Stackups.THIN_FILM;
    private static final Stackup ALUMINA = Stackups.alumina(Stackups.SHEET);
    private static final Resolution DRAFT = new Resolution(2);
    private static final double VACUUM_F_PER_M = 1 / (Vacuum.IMPEDANCE_OHM * Vacuum.LIGHT_M_PER_S);

    /** Over a like layer with a backing, the covered line is symmetric, and its conformal map is exact. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 7.3})
    void aWiderOverlayAddsTheCapacitanceOfACoveredLine(double permittivity) {
        double frequencyHz = 200e6;
        double thicknessM = 0.1e-3;
        Stackup below = new Stackup(
                List.of(new Layer(permittivity, 0, thicknessM)),
                Stackups.SHEET,
                OptionalDouble.empty(),
                true,
                Optional.of(new ViaFence(0.3e-3, 0.4e-3, 0.2e-3)));
        GalerkinSolver solver = new FieldSolver(below, LINE, Stackups.NORMAL).at(frequencyHz);
        DoubleFunction<TwoPort> gap = widthM ->
                solver.scattering(new SimpleGap(0.2e-3, Optional.of(new Overlay(thicknessM, permittivity, 0, widthM))));

        double laggedRad = gap.apply(3e-3).s11().divide(gap.apply(5e-3).s11()).getArgument();
        double addedFPerM =
                laggedRad / (4 * Math.PI * frequencyHz * solver.impedanceOhm().getReal() * 1e-3);

        double covered = Stackups.ellipticRatio(Math.tanh(Math.PI * LINE.stripM() / (4 * thicknessM))
                / Math.tanh(Math.PI * LINE.widthM() / (4 * thicknessM)));
        double openFPerM = solver.wavenumberPerM().getReal()
                / (2 * Math.PI * frequencyHz * solver.impedanceOhm().getReal());
        assertThat(addedFPerM).isCloseTo(4 * VACUUM_F_PER_M * permittivity * covered - openFPerM, withinPercentage(1));
    }

    /** With one dielectric above and below, the covered line is TEM, so half a wave more of it changes nothing. */
    @Test
    void aCoveredLineHasTheWavelengthOfItsDielectric() {
        Stackup below = new Stackup(
                List.of(new Layer(7.3, 0, 0.1e-3)),
                Stackups.SHEET,
                OptionalDouble.empty(),
                true,
                Optional.of(new ViaFence(0.3e-3, 0.4e-3, 0.2e-3)));
        GalerkinSolver solver = new FieldSolver(below, LINE, Stackups.NORMAL).at(20e9);
        double halfWaveM = Math.PI / (Vacuum.wavenumberPerM(20e9) * Math.sqrt(7.3));
        DoubleFunction<Complex> atItsEdge = overhangM -> solver.scattering(
                        new SimpleGap(1e-3, Optional.of(new Overlay(0.1e-3, 7.3, 0, 1e-3 + 2 * overhangM))))
                .s11()
                .multiply(Waves.travelled(solver.wavenumberPerM(), 2 * overhangM));

        assertThat(atItsEdge
                        .apply(0.6e-3 + halfWaveM)
                        .divide(atItsEdge.apply(0.6e-3))
                        .getArgument())
                .isCloseTo(0, within(0.003 * 2 * Math.PI));
    }

    /** The paper's line and overlay, as openEMS solves them with 40 cells to a wavelength. */
    @Test
    void theBridgesInductanceLeavesAnOverlaidGapItsCoupling() {
        Stackup paper = Stackups.of(Stackups.SHEET, new Layer(11.4, 0, 20.755e-3));
        Element gap = new SimpleGap(3.3e-3, Optional.of(new Overlay(1.19e-3, 7.3, 0, 6e-3)));

        assertThat(new FieldSolver(paper, new Line(8.725e-3, 5.154e-3), DRAFT)
                        .at(0.78e9)
                        .scattering(gap)
                        .s21()
                        .abs())
                .isCloseTo(0.1875, withinPercentage(3));
    }

    @Test
    void aPatchOfAlmostAirIsAnAirBridge() {
        GalerkinSolver solver = new FieldSolver(ALUMINA, LINE, DRAFT).at(10e9);
        FingerGap fingers = new FingerGap(3, 50e-6, 0.4e-3, Side.LEFT);

        TwoPort air = solver.scattering(fingers.under(Optional.of(new Overlay(20e-6, 1, 0, 0.2e-3))));
        TwoPort almost = solver.scattering(fingers.under(Optional.of(new Overlay(20e-6, 1.00001, 0, 0.2e-3))));

        assertThat(almost.s21().subtract(air.s21()).abs()).isLessThan(1e-5);
        assertThat(air.s21().abs()).isLessThan(solver.scattering(fingers).s21().abs());
    }

    @Test
    void onlyALossyPatchTakesPowerAtLowFrequency() {
        GalerkinSolver solver = new FieldSolver(ALUMINA, LINE, DRAFT).at(0.3e9);
        DoubleFunction<TwoPort> gap = tangent ->
                solver.scattering(new SimpleGap(0.1e-3, Optional.of(new Overlay(20e-6, 7, tangent, 0.5e-3))));

        assertThat(gap.apply(0).largestGainDb()).isCloseTo(0, within(1e-5));
        // A capacitor that turns the reflection by a small angle takes twice that angle times its loss tangent.
        double turnRad = solver.scattering(new SimpleGap(0.1e-3))
                .s11()
                .divide(gap.apply(0).s11())
                .getArgument();
        assertThat(lost(gap.apply(0.01))).isCloseTo(2 * turnRad * 0.01, withinPercentage(10));
    }

    @Test
    void twoOverlaidGapsCoupleAsOnOneMesh() {
        GalerkinSolver solver =
                new FieldSolver(Stackups.of(Stackups.SHEET, new Layer(9.8, 0, 1.5e-3)), LINE, DRAFT).at(14e9);
        Element gap = new SimpleGap(0.2e-3, Optional.of(new Overlay(50e-6, 7, 0, 0.4e-3)));
        Pattern pair = Pattern.of(List.of(gap, gap), List.of(2.9e-3));

        Chain apart = solver.chain(pair);
        TwoPort whole = twoPort(solver.chain(Blocks.of(pair, strip -> true)));

        double ofCascade =
                twoPort(apart.withCoupling(0)).s21().subtract(whole.s21()).abs();
        assertThat(twoPort(apart).s21().subtract(whole.s21()).abs()).isLessThan(0.1 * ofCascade);
    }

    @Test
    void aBridgeIsAShuntInductorToTheSlotLineWave() {
        Element bare = new SimpleGap(0.1e-3);
        Element bridged = bare.under(Optional.of(new Overlay(10e-6, 1, 0, 0.1e-3)));
        SlotLine wave = new FieldSolver(ALUMINA, LINE, DRAFT).slotLine(10e9).apply(10e9);

        assertThat(wave.scattering(bare).s21().abs()).isGreaterThan(0.999);
        TwoPort shorted = wave.scattering(bridged);
        Complex across = Waves.travelled(wave.wavenumberPerM(), bare.lengthM());
        assertThat(shorted.s21().subtract(shorted.s11()).subtract(across).abs()).isLessThan(0.01);
        assertThat(shorted.s21().divide(across).getArgument()).isPositive();
        assertThat(shorted.s21().abs()).isBetween(0.2, 0.7);
    }

    /** A strip of no width leaves one slot. Janaswamy and Schaubert, IEEE Trans. MTT 34 (1986), good to 3 %. */
    @Test
    void theSlotLineWaveHasAPlainSlotsWavelength() {
        double permittivity = 3;
        double slot = 0.03;
        double thickness = 0.03;
        double wavelengthM = Vacuum.LIGHT_M_PER_S / 10e9;
        Stackup board = Stackups.of(Stackups.SHEET, new Layer(permittivity, 0, thickness * wavelengthM));
        Line line = new Line(0.02 * slot * wavelengthM, 0.49 * slot * wavelengthM);
        double fitted = 1.045
                - 0.365 * Math.log(permittivity)
                + 6.3 * (slot / thickness) * Math.pow(permittivity, 0.945) / (238.64 + 100 * slot / thickness)
                - (0.148 - 8.81 * (permittivity + 0.95) / (100 * permittivity)) * Math.log(thickness);

        SlotLine wave =
                new FieldSolver(board, line, Stackups.NORMAL).slotLine(10e9).apply(10e9);

        assertThat(Vacuum.wavenumberPerM(10e9) / wave.wavenumberPerM().getReal())
                .isCloseTo(fitted, withinPercentage(3));
    }

    private static double lost(TwoPort gap) {
        return 1 - Math.pow(gap.s11().abs(), 2) - Math.pow(gap.s21().abs(), 2);
    }

    private static TwoPort twoPort(Chain chain) {
        return chain.solve(Ports.OF_THE_LINE).twoPort();
    }
}
