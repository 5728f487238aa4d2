package dev.coplanar.filter.analysis.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice is followed once, as it is printed. */
class AdvisorTest {
    private static final String DRAFT = "accuracy: draft\n";

    @Test
    void oneRoundOfWideningIsEnough() {
        String yaml = Specs.fault("advice/undershoots");
        String advice = checks(yaml).get(0).advice().orElseThrow();

        assertThat(advice).contains("widen the band");
        assertThat(checks(Advised.followed(yaml, advice).orElseThrow())).allMatch(Check::passes);
    }

    @Test
    void aLossAtTheEdgeIsExplainedThereAndCuredWithoutEnteringAStopband() {
        String yaml = Specs.fault("advice/overlaps-stopband")
                        .replace("30 dB", "27 dB")
                        .replace("18 dB,", "18 dB, order: 7,")
                + DRAFT;
        ResponseCheck loss = checks(yaml).get(0);
        String advice = loss.advice().orElseThrow();

        assertThat(advice)
                .contains("of the " + Printed.number(loss.value()) + " dB lost at 24.3 GHz", "but stopbands[0] failed");
        assertThat(checks(Advised.followed(yaml, advice).orElseThrow().replace("27 dB", "1 dB"))
                        .get(0)
                        .passes())
                .isTrue();
    }

    @Test
    void aPitchIsRoundedToTheSafeSide() {
        String yaml = Specs.fault("advice/pitch") + DRAFT + "refine: false\n";

        assertThat(Specs.design(yaml).warnings())
                .singleElement()
                .extracting(Fault::remedy)
                .isEqualTo("reduce the pitch to 377 um");
        assertThat(Specs.design(yaml.replace("378 um", "377 um")).warnings()).isEmpty();
    }

    @Test
    void eachHarmonicIsNamedAndStepsAreTried() {
        List<ResponseCheck> checks = checks(Specs.fault("advice/third-harmonic") + DRAFT);

        assertThat(checks.get(2).advice().orElseThrow()).contains("near twice the centre", "to stepped, which gave");
        assertThat(checks.get(3).advice().orElseThrow())
                .contains("near three times the centre", "7.42 GHz", "to stepped, which gave");
    }

    @ParameterizedTest
    @ValueSource(strings = {"line-on-thin-gaas", "line-on-ro3010"})
    void theDefaultLineWorks(String name) {
        Verdict verdict = Judge.judge(Specs.design(Specs.fault("advice/" + name)));

        assertThat(verdict.warnings()).isEmpty();
        assertThat(verdict.passes()).isTrue();
    }

    @Test
    void anImpedanceThatWasAskedForDoesNotGiveWay() {
        FilterDesign design =
                Specs.design(Specs.fault("advice/line-on-ro3010") + DRAFT + "refine: false\nline: {impedance: 50 ohm}");

        assertThat(design.line().impedanceOhm()).isCloseTo(50, within(0.05));
    }

    @Test
    void aRemedyMayTakeSeveralEdits() {
        String yaml = DRAFT + Specs.ALUMINA + """
                response: {order: 2, ripple: 0.2 dB, center: 10 GHz, bandwidth: 5 %, predistort: true}
                limits: {returnLoss: 20 dB}
                """;
        String advice = checks(yaml).get(0).advice().orElseThrow();

        assertThat(advice).contains("remove response.predistort and set response.returnLoss");
        assertThat(checks(Advised.followed(yaml, advice).orElseThrow())).allMatch(Check::passes);
    }

    @Test
    void aDrawnStructureIsToldWhatItDoesMeet() {
        String yaml = DRAFT + Specs.ALUMINA
                + "geometry: {gaps: [{type: simple, length: 0.1 mm}]}\nlimits: {stopbands: [{from: %s, to: %s, attenuation: %s}]}";
        String advice = checks(yaml.formatted("5 GHz", "10 GHz", "15 dB"))
                .get(0)
                .advice()
                .orElseThrow();

        Matcher eased = java.util.regex.Pattern.compile("within (.+) to (.+), or ease the limit to (.+)")
                .matcher(advice);

        assertThat(eased.find()).as(advice).isTrue();
        assertThat(List.of(
                        yaml.formatted(eased.group(1), eased.group(2), "15 dB"),
                        yaml.formatted("5 GHz", "10 GHz", eased.group(3))))
                .flatMap(AdvisorTest::checks)
                .allMatch(check -> check.passes() && !check.marginal());
    }

    private static List<ResponseCheck> checks(String yaml) {
        return Judge.judge(Specs.design(yaml)).responseChecks();
    }
}
