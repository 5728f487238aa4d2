package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.output.Rendered;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.PassbandFigures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Minimum-loss and predistorted filters, from the spec to the solved response. */
class FiniteQTest {
    private static final String ALUMINA = Specs.ALUMINA + "accuracy: draft\n";

    /** Zverev's row for three Butterworth poles at q0 = 10: 2.052 dB. */
    private static final String GIVEN_Q = """
            response: {type: butterworth, order: 3, center: 10 GHz, bandwidth: 10 %, predistort: true}
            givenQ: {gaps: [200, 200, 200, 200], ohmic: 200}
            """ + ALUMINA;

    @Test
    void thePredistortedExampleIsFlatWithoutBeingWiderAndShowsItsCost() throws IOException {
        List<String> log = new ArrayList<>();
        FilterDesign design = Designer.design(Specs.example("predistorted"), log::add);
        IdealFilter ideal = design.spec().ideal().orElseThrow();
        PassbandFigures flat = PassbandFigures.of(design.response(), ideal.passband());
        PassbandFigures plain =
                PassbandFigures.of(Specs.design(Specs.example("alumina-10ghz")).response(), ideal.passband());
        Map<String, byte[]> files = Rendered.files("flat", passed(design));
        JsonNode json = new JsonMapper().readTree(files.get("design.json"));

        assertIsFlatAndNoWider(design);
        assertThat(flat.variationDb()).isLessThan(plain.variationDb() / 4);
        assertThat(flat.centerLossDb()).isLessThan(plain.centerLossDb() + plain.variationDb());
        assertThat(json.at("/predistortion/solved/returnLossDb").asDouble())
                .isCloseTo(flat.returnLossDb(), within(1e-9));
        assertThat(json.at("/inverters/0").asDouble())
                .isGreaterThan(1.2 * json.at("/inverters/3").asDouble());
        assertThat(new String(files.get("report.html"), StandardCharsets.UTF_8))
                .contains("predistorted Chebyshev", "Added by predistortion", "This design, solved");
        assertThat(log).anyMatch(line -> line.startsWith("predistorted for Q = ") && line.contains("return loss"));
    }

    /** The paper's line radiates so strongly that a resonance tuned far above the band would flatten it too. */
    @Test
    void aStronglyRadiatingFilterKeepsBothSkirts() {
        FilterDesign design = Specs.design("""
                response: {order: 3, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 8 %, predistort: true}
                substrate: {permittivity: 11.4, lossTangent: 0, thickness: 20.755 mm}
                metal: {material: perfect}
                line: {strip: 8.725 mm, slot: 5.154 mm}
                process: {minWidth: 0.7 mm, minSpacing: 0.7 mm}
                portImpedance: line
                accuracy: draft
                """);

        assertIsFlatAndNoWider(design);
    }

    @Test
    void aTableOfGapsGivesItsOwnQ(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("gaps.csv"), """
                type,fingers,spacing (mm),length (mm),J,phi (deg),l (mm),Q
                simple,,,0.34,0.057,-3.4,0.17,100
                simple,,,0.04,0.16,-18.4,0.02,100
                interdigital,3,0.04,0.08,0.16,-18.4,0.05,100
                interdigital,3,0.04,1.24,0.53,-55.6,0.95,100
                """);
        Path spec =
                Files.writeString(folder.resolve("spec.yaml"), GIVEN_Q.replaceAll("givenQ.*", "gapTable: gaps.csv"));

        FilterDesign design = Specs.design(SpecReader.read(spec));

        assertThat(design.budget().orElseThrow().excessLossDb()).isCloseTo(2.052, within(0.005));
        assertThat(design.gaps().get(0).inverter())
                .isGreaterThan(1.2 * design.gaps().get(3).inverter());
    }

    @Test
    void aGivenQSetsTheLadderAndItsCostIsJudged() {
        FilterDesign design = Specs.design(GIVEN_Q + "refine: false\nlimits: {excessLoss: 1.9 dB}");

        assertThat(design.predistortion().orElseThrow().unloadedQ()).isCloseTo(100, within(1e-9));
        assertThat(design.gaps())
                .zipSatisfy(
                        design.wantedInverters().orElseThrow(),
                        (gap, wanted) -> assertThat(gap.inverter()).isCloseTo(wanted, withinPercentage(0.5)));
        assertThat(Judge.judge(design).responseChecks()).singleElement().satisfies(check -> {
            assertThat(check.value()).isCloseTo(2.052, within(0.005));
            assertThat(check.passes()).isFalse();
        });
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void refinementSaysWhenItOverrulesAGivenQ() {
        assertThat(Specs.design(GIVEN_Q).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("not for the given 100", "refine: false"));
    }

    /** The poles of three Butterworth resonators come within 1/2 of the axis, so w Q must exceed 2. */
    @Test
    void tooLowAQIsRefusedWithTheQAndBandwidthThatWouldDo() {
        assertThatThrownBy(() -> Specs.design(GIVEN_Q.replace("200", "32")))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(":1:", "Q of 16 is too low", "more than 20", "over 12.5 %");
    }

    @Test
    void aDrawingCannotBePredistorted() {
        String drawn = "geometry: {gaps: [{type: simple, length: 1 mm}, {type: simple, length: 1 mm}], strips: [6 mm]}";

        assertThatThrownBy(() -> Specs.read(Specs.THREE_POLES.replace("}", ", predistort: true}") + ALUMINA + drawn))
                .hasMessageContaining("`response.predistort` cannot be true beside `geometry`");
    }

    @Test
    void theMinimumLossExampleKeepsItsEqualElementsThroughRefinement() {
        FilterDesign design = Specs.design(Specs.example("minimum-loss"));
        passed(design);

        assertThat(design.gaps().get(2).inverter())
                .isCloseTo(design.gaps().get(1).inverter(), withinPercentage(3));
    }

    @Test
    void theLeastOrderOfEqualElementsKeepsWithinAStatedRipple() {
        String spec = """
                response: {type: minimumLoss, center: 10 GHz, bandwidth: 10 %}
                limits: {stopbands: [{from: 11.1 GHz, to: 12 GHz, attenuation: 40 dB}]}
                """ + ALUMINA;
        FilterSpec free = Specs.read(spec);

        assertThat(free.ideal().orElseThrow().order()).isEqualTo(5);
        assertThatThrownBy(() -> Specs.read(spec.replace("10 %", "10 %, ripple: 1 dB")))
                .hasMessageContaining("order 4, the highest at which equal elements keep within the ripple");
    }

    private static void assertIsFlatAndNoWider(FilterDesign design) {
        IdealFilter ideal = design.spec().ideal().orElseThrow();

        assertThat(PassbandFigures.of(design.response(), ideal.passband()).variationDb())
                .isLessThan(1.1 * ideal.prototype().rippleDb());
        assertThat(Extremes.halfPowerBand(design.response(), design.response().band())
                        .orElseThrow()
                        .widthHz())
                .isCloseTo(ideal.halfPowerBand().widthHz(), withinPercentage(3));
    }

    private static Verdict passed(FilterDesign design) {
        Verdict verdict = Judge.judge(design);
        assertThat(verdict.checks()).isNotEmpty().allMatch(check -> check.passes() && !check.marginal());
        assertThat(verdict.warnings()).isEmpty();
        return verdict;
    }
}
