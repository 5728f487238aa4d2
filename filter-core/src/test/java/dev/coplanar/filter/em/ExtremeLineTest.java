package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines at the ends of what a spec may hold, against closed forms. */
class ExtremeLineTest {
    private static final Line LINE = new Line(1e-3, 0.5e-3);
    private static final double CONDUCTIVITY_S_PER_M = 4e7;

    @ParameterizedTest
    @CsvSource({"1e-7, 1e-3, 9", "1e-3, 1e-8, 9", "1e-3, 1e-3, 1000"})
    void onAHalfSpaceItHasTheImpedanceOfConformalMapping(double stripM, double slotM, double permittivity) {
        Line line = new Line(stripM, slotM);
        double airOhm = Vacuum.IMPEDANCE_OHM / (4 * Stackups.ellipticRatio(stripM / line.widthM()));

        assertThat(impedanceOhm(Stackups.of(Stackups.SHEET, new Layer(permittivity, 0, 100)), line))
                .isCloseTo(airOhm / Math.sqrt((1 + permittivity) / 2), withinPercentage(0.01));
    }

    @Test
    void betweenVeryNearPlanesItIsCohnsStripline() {
        double heightM = 1e-7;
        Stackup stackup = new Stackup(
                List.of(new Layer(1, 0, heightM)), Stackups.SHEET, OptionalDouble.of(heightM), true, Optional.empty());

        assertThat(impedanceOhm(stackup, LINE))
                .isCloseTo(
                        Vacuum.IMPEDANCE_OHM / (2 * LINE.stripM() / heightM + 8 * Math.log(2) / Math.PI),
                        withinPercentage(0.01));
    }

    @Test
    void inVeryThickMetalItIsTwoPairsOfPlates() {
        double metalM = 1;

        assertThat(impedanceOhm(Stackups.of(Metal.perfect(metalM), new Layer(1, 0, 1e-3)), LINE))
                .isCloseTo(Vacuum.IMPEDANCE_OHM * LINE.slotM() / (2 * metalM), withinPercentage(0.2));
    }

    /** The skin depth is 10 um. The last two strips are many times that thick, and only a tenth of it wide. */
    @ParameterizedTest
    @CsvSource({"1e-3, 1e-9", "1e-6, 70e-6", "1e-6, 300e-6"})
    void aStripThatTheCurrentFillsHasItsDirectCurrentResistance(double stripM, double metalM) {
        double directOhmPerM = 1 / (CONDUCTIVITY_S_PER_M * stripM * metalM);

        assertThat(resistanceOhmPerM(new Line(stripM, 0.1e-3), metalM, 63.3e6) / directOhmPerM)
                .isBetween(1.0, 1.15);
    }

    @Test
    void inThickMetalTheResistanceGrowsAsTheRootOfTheFrequency() {
        assertThat(resistanceOhmPerM(LINE, 1e-3, 1e9) / resistanceOhmPerM(LINE, 1e-3, 1e7))
                .isCloseTo(10, withinPercentage(0.2));
    }

    private static double impedanceOhm(Stackup stackup, Line line) {
        return new FieldSolver(stackup, line, Stackups.NORMAL)
                .at(1e6)
                .impedanceOhm()
                .getReal();
    }

    private static double resistanceOhmPerM(Line line, double metalM, double frequencyHz) {
        Stackup stackup = Stackups.of(new Metal(CONDUCTIVITY_S_PER_M, metalM), new Layer(9, 0, 1e-3));
        GalerkinSolver solver = new FieldSolver(stackup, line, Stackups.NORMAL).at(frequencyHz);
        return -solver.wavenumberPerM().multiply(solver.impedanceOhm()).getImaginary();
    }
}
