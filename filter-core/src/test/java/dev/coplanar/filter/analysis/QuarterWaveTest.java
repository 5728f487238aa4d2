package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.mask.Masks;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters of quarter-wave and stepped resonators, from their specs to their verdicts. */
class QuarterWaveTest {
    private static final String DRAFT = Specs.ALUMINA + "accuracy: draft\n";

    private static String response(String kind, int order, int percent) {
        return "response: {order: %d, returnLoss: 16 dB, center: 6 GHz, bandwidth: %d %%, resonators: %s}\n"
                .formatted(order, percent, kind);
    }

    @ParameterizedTest
    @CsvSource({
        "quarterWave, 1, 0.5",
        "quarterWave, 3, 0.5",
        "quarterWave, 4, 0.5",
        "stepped, 2, 0.38",
        "stepped, 3, 0.38"
    })
    void gapsAndStrapsAlternateAndTheFilterHasItsPassband(String kind, int order, double mostOfHalfWaves) {
        FilterDesign design = Specs.design(DRAFT + response(kind, order, order == 1 ? 2 : 8));
        Pattern pattern = design.circuit().pattern();
        Band passband = design.spec().ideal().orElseThrow().passband();

        assertThat(IntStream.rangeClosed(0, order))
                .allMatch(gap -> pattern.coupling(gap).isShort() == (gap % 2 == 1));
        assertThat(design.response().worstReturnLoss(passband).value()).isGreaterThan(16 - 1.5);
        assertThat(pattern.stripsM().stream().mapToDouble(stripM -> stripM).sum())
                .isLessThan(mostOfHalfWaves * order * design.line().wavelengthM() / 2);
        assertThat(design.warnings()).isEmpty();
        assertThat(Judge.judge(design).ruleChecks()).isNotEmpty().allMatch(Check::passes);
    }

    /**
     * Nothing but the synthesis and each element's own solve stands behind this, and Cohn's formula behind the loss.
     */
    @ParameterizedTest
    @CsvSource({"quarterWave, 2", "quarterWave, 3", "stepped, 2", "stepped, 3"})
    void unrefinedItHasTheIdealWidthAndTheLossOfItsBudget(String kind, int order) {
        FilterDesign design = Specs.design(DRAFT + response(kind, order, 5) + "refine: false");
        IdealFilter ideal = design.spec().ideal().orElseThrow();
        Band found = Extremes.halfPowerBand(design.response(), design.response().band())
                .orElseThrow();
        TwoPort center = design.response().at(6e9);

        assertThat(found.centerHz()).isCloseTo(6e9, withinPercentage(0.4));
        assertThat(found.widthHz()).isCloseTo(ideal.halfPowerBand().widthHz(), withinPercentage(8));
        assertThat(center.insertionLossDb() - center.mismatchLossDb())
                .isCloseTo(design.budget().orElseThrow().excessLossDb(), withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"halfWave, 1.9, 2.1", "quarterWave, 2.8, 3.1", "stepped, 4.1, 5"})
    void theNextPassbandLiesWhereItIsEstimated(String kind, double least, double most) {
        String yaml = DRAFT.replace("25 mil", "10 mil") + response(kind, 2, 4) + "refine: false\n";

        NextPassband estimated = Specs.design(yaml).nextPassband().orElseThrow();
        NextPassband solved = Specs.design(yaml + "sweep: {from: 5 GHz, to: " + 6.9 * most + " GHz}")
                .nextPassband()
                .orElseThrow();

        assertThat(estimated.solvedLossDb()).isEmpty();
        assertThat(solved.solvedLossDb().orElseThrow()).isLessThan(6);
        assertThat(solved.frequencyHz() / 6e9).isBetween(least, most);
        assertThat(estimated.frequencyHz()).isCloseTo(solved.frequencyHz(), withinPercentage(7));
    }

    @Test
    void whereNoGapIsStrongEnoughStrapsEndTheFilter() {
        FilterDesign design =
                Specs.design(DRAFT.replace("minWidth: 20 um", "minWidth: 160 um") + response("quarterWave", 2, 6));

        assertThat(design.circuit().pattern().gaps())
                .extracting(Element::noun)
                .containsExactly("strap", "simple gap", "strap");
        assertThat(design.refinement().orElseThrow().converged()).isTrue();
    }

    @Test
    void aStepThatTheProcessKeepsSmallIsWarnedOfAndNoneAtAllRefused() {
        String yaml = DRAFT + response("stepped", 2, 2);

        assertThat(Specs.design(yaml.replace("minWidth: 20 um", "minWidth: 250 um"))
                        .warnings())
                .anyMatch(warning -> warning.cause().startsWith("the steps move the next passband only to about 3."));
        assertThatThrownBy(() -> Specs.design(yaml.replace("minWidth: 20 um", "minWidth: 450 um")))
                .hasMessageContaining("cannot be stepped");
    }

    @Test
    void predistortionFlattensAnOddOrder() {
        FilterDesign design = Specs.design(DRAFT + response("quarterWave", 3, 6).replace("}", ", predistort: true}"));

        assertThat(design.refinement().orElseThrow().converged()).isTrue();
    }

    @Test
    void aBrokenHarmonicIsCuredWithSteps() {
        Verdict verdict = Judge.judgeBySpec(
                Specs.design(DRAFT + response("halfWave", 2, 4)
                        + "limits: {stopbands: [{from: 11.8 GHz, to: 12.2 GHz, attenuation: 25 dB}]}"),
                Workbench.AFRESH);

        assertThat(verdict.advice(verdict.responseChecks().get(0)).orElseThrow())
                .contains("set response.resonators to stepped");
    }

    @Test
    void theCurvesHoldStrapsAndMarkTheFiltersOwn() {
        GapCurves curves = Designer.curves(
                Specs.read(DRAFT.replace("20 um", "90 um") + response("quarterWave", 2, 12)), step -> {});
        GapCurves.Mark strap = curves.marks().get(1);

        assertThat(strap.sample().orElseThrow().figures().inverter())
                .isCloseTo(strap.wanted().orElseThrow(), withinPercentage(0.5));
        assertThat(curves.curves())
                .extracting(curve -> curve.shape().typeName())
                .contains("simple", "strap", strap.sample().orElseThrow().gap().typeName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 mm", "[{length: 1.5 mm}, {length: 1.5 mm, width: 30 um}]"})
    void aDrawnQuarterWaveFindsItsOwnResonance(String strip) {
        FilterDesign design = Specs.design(
                DRAFT + "geometry: {gaps: [{type: simple, length: 0.1 mm}, {type: strap, width: 50 um}], strips: ["
                        + strip + "]}");

        assertThat(ResonatorFigures.of(design).orElseThrow().frequencyHz())
                .isCloseTo(design.spec().centerHz(), withinPercentage(6));
    }

    @Test
    void cutsThatLetTheFencesGuideAWavePassNoLimit() {
        String yaml = Masks.BOARD.replaceFirst(
                        "\\{type: simple, length: 0.2 mm}",
                        "{type: strap, width: 0.2 mm, spacing: 0.3 mm, depth: 3.8 mm}")
                + "accuracy: draft\nlimits: {stopbands: [{from: 6.8 GHz, to: 7 GHz, attenuation: 1 dB}]}";

        Verdict verdict = Judge.judge(Specs.design(yaml));

        assertThat(verdict.warnings()).anyMatch(warning -> warning.cause().contains("round a strap's cuts"));
        assertThat(verdict.responseChecks()).noneMatch(Check::passes);
    }
}
