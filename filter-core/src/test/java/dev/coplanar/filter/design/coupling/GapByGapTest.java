package dev.coplanar.filter.design.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.input.SpecException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapByGapTest {
    private static final String UNREFINED = "refine: false\n";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void everyGapHasItsInverterAndEveryResonatorTheLengthOfEquation9(int order) {
        FilterDesign design =
                Specs.design(Specs.THREE_POLES.replace("order: 3", "order: " + order) + Specs.ALUMINA + UNREFINED);
        Pattern pattern = design.circuit().pattern();
        List<Double> inverters = design.spec().ideal().orElseThrow().inverters();

        for (int gap = 0; gap <= order; gap++) {
            assertThat(design.gaps().get(gap).inverter()).isCloseTo(inverters.get(gap), withinPercentage(0.1));
        }
        for (int gap = 0; gap < order; gap++) {
            GapFigures left = design.gaps().get(gap);
            GapFigures right = design.gaps().get(gap + 1);
            double betweenM =
                    pattern.gapStartM(gap + 1) + right.centerLineM() - pattern.gapStartM(gap) - left.centerLineM();
            assertThat(2 * Math.PI * betweenM / design.line().wavelengthM())
                    .isCloseTo(Math.PI + (left.phiRad() + right.phiRad()) / 2, within(1e-4));
        }
        assertThat(design.refinement()).isEmpty();
    }

    @Test
    void noOtherGapThatTheProcessAllowsHasAClearlyHigherQ() {
        FilterSpec spec = Specs.read(Specs.THREE_POLES + Specs.ALUMINA);
        Line line = new Line(0.5e-3, 0.2e-3);
        GalerkinSolver solver = new FieldSolver(spec.stackup(), line, new Resolution(2)).at(10e9);
        GapSizer sizer = new GapSizer(solver, solver, spec.process().orElseThrow());
        double strength = 0.45;

        SizedGap chosen = sizer.choose(strength, Optional.empty());

        assertThat(((FingerGap) chosen.gap()).fingerWidthM(line)).isGreaterThanOrEqualTo(20e-6);
        assertThat(((FingerGap) chosen.gap()).spacingM()).isGreaterThanOrEqualTo(20e-6);
        for (GapFamily family : List.of(
                new GapFamily(3, 20e-6, Optional.empty()),
                new GapFamily(7, 20e-6, Optional.empty()),
                new GapFamily(9, 20e-6, Optional.empty()),
                new GapFamily(5, 50e-6, Optional.empty()))) {
            SizedGap other = sizer.resize(new SizedGap(family, 1, 1, chosen.coupling(), chosen.inverter()), strength);
            assertThat(sizer.inverseQ(chosen.gap())).isLessThan(1.02 * sizer.inverseQ(other.gap()));
        }
    }

    @Test
    void everyStrengthAroundTheStepFromSimpleGapsToFingersIsReached() {
        FilterSpec spec = Specs.read(Specs.THREE_POLES + Specs.ALUMINA);
        GalerkinSolver solver = new FieldSolver(spec.stackup(), new Line(0.5e-3, 0.2e-3), new Resolution(2)).at(10e9);
        GapSizer sizer = new GapSizer(solver, solver, spec.process().orElseThrow());
        double strongestSimple = Inverter.strength(solver.scattering(new SimpleGap(20e-6)));

        for (double share = 0.99; share < 1.06; share += 0.0078125) {
            assertThat(sizer.choose(share * strongestSimple, Optional.empty()).excess(share * strongestSimple))
                    .isCloseTo(0, within(GapSizer.NEAR_ENOUGH));
        }
    }

    @Test
    void anInverterOutOfReachSaysHowFarItGotAndWhatWouldHelp() {
        assertThatThrownBy(() -> Specs.design(Specs.THREE_POLES + Specs.ALUMINA.replace("20 um", "150 um")))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(
                        ":5: gap 1 needs J = 0.358",
                        "gap 2 needs J = 0.132",
                        "a simple gap of 150 um, gives 0.098",
                        "lower process.minSpacing");
    }

    @Test
    void anInverterTooWeakForAnyGapIsRefusedToo() {
        assertThatThrownBy(() -> Specs.design(Specs.THREE_POLES.replace("10 %", "0.02 %") + Specs.ALUMINA))
                .hasMessageContainingAll(":1: gap 2", "the weakest gap", "ask for a bandwidth over");
    }

    /** Cohn's estimate from computed Q, against the solved response, where radiation couples little. */
    @Test
    void cohnsEstimateAgreesWithTheResponse() {
        FilterDesign design = Specs.design(Specs.THREE_POLES + Specs.ALUMINA + UNREFINED);
        QualityFactor q = design.budget().orElseThrow().resonators().get(1).q();
        double halfWaveDb = design.line().wavelengthM() / 2 * design.line().conductorDbPerM();

        assertThat(design.budget().orElseThrow().excessLossDb())
                .isCloseTo(design.response().at(10e9).insertionLossDb(), withinPercentage(5));
        assertThat(q.conductor()).isCloseTo(Math.PI / 2 * 8.686 / halfWaveDb, withinPercentage(5));
        assertThat(q.dielectric()).isCloseTo(1 / (1e-4 * 0.88), withinPercentage(5));
    }

    /** The reference resonator's unloaded Q, 82.5, comes from its transmission curve. */
    @Test
    void aGapsQIsThatOfAResonatorBetweenTwoOfThem() {
        FilterDesign design = Specs.design(SpecReader.read(Specs.reference("specs/resonator-paper.yaml")));

        assertThat(design.gaps().get(0).rightQ().radiation()).isCloseTo(82.5, withinPercentage(6));
        assertThat(design.gaps().get(0).rightQ().conductor()).isInfinite();
    }

    @Test
    void givenQReplacesTheComputedOnes() {
        FilterDesign design = Specs.design(Specs.THREE_POLES.replace("10 %", "13 %") + Specs.ALUMINA + UNREFINED
                + "givenQ: {gaps: [350, 110, 110, 350], ohmic: 350}");
        LossBudget budget = design.budget().orElseThrow();

        assertThat(budget.sumDb(LossBudget.Resonator::radiationDb)).isCloseTo(0.84, within(0.005));
        assertThat(budget.sumDb(LossBudget.Resonator::conductorDb)).isCloseTo(0.34, within(0.005));
    }
}
