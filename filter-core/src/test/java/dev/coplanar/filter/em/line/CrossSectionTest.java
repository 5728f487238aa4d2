package dev.coplanar.filter.em.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.Stackups;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossSectionTest {
    /** Wen, IEEE Trans. MTT 17 (1969). */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.5, 3, 30})
    void thinMetalOnAHalfSpaceHasTheConformalMapsCapacitance(double slotOverStrip) {
        Line line = new Line(1e-3, slotOverStrip * 1e-3);
        CrossSection section = new CrossSection(Stackups.of(Stackups.SHEET, new Layer(9.8, 0, 100)), line);
        double perSide = 2 * Stackups.ellipticRatio(line.stripM() / line.widthM());

        assertThat(section.inAir().exact()).isCloseTo(2 * perSide, withinPercentage(0.02));
        assertThat(section.withSubstrate().exact()).isCloseTo(10.8 * perSide, withinPercentage(0.02));
    }

    /** Ghione and Naldi, IEEE Trans. MTT 35 (1987); exact where the slots are magnetic walls, as for a distant lid. */
    @Test
    void aLidAddsWhatItsConformalMapSays() {
        Line line = Stackups.THIN_FILM;
        double heightM = 1e-3;
        Stackup covered = new Stackup(List.of(new Layer(1, 0, 1)), Stackups.SHEET, OptionalDouble.of(heightM));
        double modulus =
                Math.tanh(Math.PI * line.stripM() / (4 * heightM)) / Math.tanh(Math.PI * line.widthM() / (4 * heightM));
        double expected =
                2 * Stackups.ellipticRatio(modulus) + 2 * Stackups.ellipticRatio(line.stripM() / line.widthM());

        assertThat(new CrossSection(covered, line).inAir().exact()).isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void tallWallsGrowAsParallelPlates() {
        Line line = Stackups.THIN_FILM;
        double lower = new CrossSection(Stackups.alumina(Metal.perfect(3 * line.slotM())), line)
                .withSubstrate()
                .exact();
        double taller = new CrossSection(Stackups.alumina(Metal.perfect(4 * line.slotM())), line)
                .withSubstrate()
                .exact();

        assertThat(taller - lower).isCloseTo(2, within(1e-3));
    }

    /** The limit that the manual states for gaps in thick metal. */
    @Test
    void thePlanarModelOverstatesTheCapacitanceOfADeepSlotByUnderTwoPerCent() {
        CrossSection.Capacitance capacitance = new CrossSection(
                        Stackups.of(Metal.perfect(4e-6), new Layer(12.9, 0, 150e-6)), new Line(16e-6, 4e-6))
                .withSubstrate();

        assertThat(capacitance.planar() / capacitance.exact()).isBetween(1.0, 1.02);
    }
}
