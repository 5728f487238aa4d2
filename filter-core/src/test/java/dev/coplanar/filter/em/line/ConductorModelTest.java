package dev.coplanar.filter.em.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.Stackups;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.ViaFence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConductorModelTest {
    /** R / Rs by Wheeler's rule on a finite-difference solve of the same cross-sections. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.21, 0.005, open, 3.45",
        "2.2, 0.2, 0.035, open, 1.32",
        "0.02, 0.012, 0.001, open, 63.5",
        "1, 0.2, 0.035, backed, 1.48",
        "1, 0.2, 0.035, fenced, 1.47",
        "1.1, 3, 0.035, backed, 1.00"
    })
    void theLossOfThickMetalAgreesWithFiniteDifferences(
            double stripMm, double slotMm, double thicknessMm, String below, double perMm) {
        Metal metal = new Metal(5.8e7, thicknessMm / 1e3);
        double frequencyHz = frequencyHz(metal, 20);
        Stackup stackup = new Stackup(
                List.of(new Layer(3.66, 0, 0.508e-3)),
                metal,
                OptionalDouble.empty(),
                !below.equals("open"),
                below.equals("fenced") ? Optional.of(new ViaFence(0.2e-3, 0.35e-3, 0.3e-3)) : Optional.empty());

        assertThat(resistancePerMm(
                        new ConductorModel(stackup, new Line(stripMm / 1e3, slotMm / 1e3)), metal, frequencyHz))
                .isCloseTo(perMm, withinPercentage(1));
    }

    /** From a separate solve with 540 to 630 rectangular filaments and their exact mutual inductances. */
    @ParameterizedTest
    @CsvSource({
        "500, 210, 5, 0.25, 11.957, 0.5", "500, 210, 5, 1, 5.235, 0.5", "500, 210, 5, 3, 3.248, 0.5",
                "500, 210, 5, 4, 3.271, 3",
        "500, 210, 5, 6.4, 3.371, 3", "20, 12, 1, 0.5, 139.48, 0.5", "20, 12, 1, 2, 66.88, 0.5",
                "20, 12, 1, 10, 61.80, 3.5"
    })
    void theLossAgreesWithFilamentsAtAnyThickness(
            double stripUm, double slotUm, double thicknessUm, double skinDepths, double perMm, double percent) {
        Metal metal = new Metal(4.1e7, thicknessUm / 1e6);
        ConductorModel model = new ConductorModel(Stackups.alumina(metal), new Line(stripUm / 1e6, slotUm / 1e6));

        assertThat(resistancePerMm(model, metal, frequencyHz(metal, skinDepths)))
                .isCloseTo(perMm, withinPercentage(percent));
    }

    /** The same filaments give L / mu0 = 0.3350 and 0.3038, against 0.2976 outside the metal. */
    @ParameterizedTest
    @CsvSource({"0.25, 0.0374", "1, 0.0062"})
    void aThinFilmsCurrentSpreadsAndAddsInductance(double skinDepths, double internal) {
        ConductorModel model = new ConductorModel(Stackups.alumina(Stackups.GOLD), Stackups.THIN_FILM);

        assertThat(model.internalInductance(frequencyHz(Stackups.GOLD, skinDepths))
                        .getReal())
                .isCloseTo(internal, withinPercentage(2));
    }

    @Test
    void aVeryThinFilmHasItsDirectCurrentResistance() {
        ConductorModel model = new ConductorModel(Stackups.alumina(Stackups.GOLD), Stackups.THIN_FILM);

        assertThat(resistancePerMm(model, Stackups.GOLD, frequencyHz(Stackups.GOLD, 0.01)))
                .isCloseTo(1 / (0.01 * 0.5), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1", "1, 1.605", "30, 2"})
    void roughnessAtMostDoublesTheLoss(double skinDepths, double factor) {
        Metal smooth = new Metal(5.8e7, 35e-6);
        Metal rough = new Metal(5.8e7, 35e-6, skinDepths * smooth.skinDepthM(10e9));
        ToDoubleFunction<Metal> loss =
                metal -> new FieldSolver(Stackups.alumina(metal), Stackups.THIN_FILM, Stackups.NORMAL)
                        .at(10e9)
                        .attenuationDbPerM();

        assertThat(loss.applyAsDouble(rough) / loss.applyAsDouble(smooth)).isCloseTo(factor, withinPercentage(0.5));
    }

    private static double frequencyHz(Metal metal, double skinDepths) {
        return Math.pow(metal.skinDepthM(1) * skinDepths / metal.thicknessM(), 2);
    }

    private static double resistancePerMm(ConductorModel model, Metal metal, double frequencyHz) {
        return -2 * model.internalInductance(frequencyHz).getImaginary() / metal.skinDepthM(frequencyHz) / 1e3;
    }
}
