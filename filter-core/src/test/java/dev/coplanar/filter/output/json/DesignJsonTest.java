package dev.coplanar.filter.output.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.output.report.SampleDesign;
import dev.coplanar.filter.support.text.Label;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DesignJsonTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void givesTheDesignInTheUnitsOfItsNames() throws IOException {
        JsonNode root = json(SampleDesign.ofOrder(3).refined(true));

        assertThat(root.get("formatVersion").intValue()).isEqualTo(1);
        assertThat(root.get("status").textValue()).isEqualTo("pass");
        assertThat(root.at("/prototype/g/1").doubleValue()).isCloseTo(1.2275, within(1e-4));
        assertThat(root.at("/inverters/0").doubleValue()).isCloseTo(0.3577, within(1e-4));
        assertThat(root.at("/estimate/excessLossDb").doubleValue()).isCloseTo(1.033, within(1e-3));
        assertThat(root.at("/gaps/0/phiDeg").doubleValue()).isEqualTo(-45);
        assertThat(root.at("/gaps/0/centerLineMm").doubleValue()).isEqualTo(0.3);
        assertThat(root.at("/geometry/stripsMm/2").doubleValue()).isEqualTo(5.8123);
        assertHolds(root.get("line"), """
                {"stripMm": 0.5, "slotMm": 0.21, "frequencyHz": 10000000000, "impedanceOhm": 50.2,
                 "effectivePermittivity": 5.21, "attenuationDbPerMm": 0.00825}""");
        assertHolds(root.at("/geometry/gaps/3"), """
                {"type": "interdigital", "fingers": 5, "spacingMm": 0.04, "overlapMm": 0.5123,
                 "outerFingers": "right", "lengthMm": 0.5923}""");
        assertHolds(root.at("/geometry/gaps/1"), "{\"type\": \"simple\", \"lengthMm\": 0.0625}");
        assertHolds(root.get("refinement"), "{\"converged\": true, \"solves\": 4}");
    }

    @Test
    void aBrokenLimitFailsWithItsMarginAndAdvice() throws IOException {
        JsonNode root = json(SampleDesign.ofOrder(3).withReturnLoss(12, 11.9, 0.25, Optional.of("say \"refine\"\n")));

        assertThat(root.get("status").textValue()).isEqualTo("fail");
        assertHolds(root.at("/checks/0"), """
                {"name": "returnLoss", "limit": 12, "value": 11.9, "unit": "dB", "pass": false, "error": 0.25,
                 "margin": -0.1, "marginal": true, "trusted": true, "estimate": false, "bound": "atLeast", "fromHz": 9512492197.25,
                 "toHz": 10512492197.3, "worstHz": 10512492197.3, "specLine": 13,
                 "advice": "say \\"refine\\"\\n"}""");
    }

    @Test
    void leavesOutWhatDoesNotApply() throws IOException {
        assertThat(json(SampleDesign.drawn(Pattern.of(List.of(), List.of(5e-3))))
                        .fieldNames())
                .toIterable()
                .containsExactly(
                        "formatVersion",
                        "status",
                        "line",
                        "portImpedanceOhm",
                        "feedMm",
                        "accuracy",
                        "referencePlanes",
                        "lengthMm",
                        "outlineMm",
                        "geometry",
                        "etchBiasUm",
                        "gaps",
                        "checks",
                        "warnings");
    }

    @Test
    void whatIsNotFiniteIsNull() throws IOException {
        SampleDesign sample = SampleDesign.ofOrder(1).withExcessLoss(1, Double.NaN);
        sample.q = new QualityFactor(80, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        JsonNode root = json(sample);

        assertHolds(
                root.at("/gaps/0/leftQ"),
                "{\"total\": 80, \"radiation\": 80, \"conductor\": null, \"dielectric\": null}");
        assertThat(root.at("/checks/0/value").isNull()).isTrue();
        assertThat(root.get("status").textValue()).isEqualTo("fail");
    }

    private static JsonNode json(SampleDesign sample) throws IOException {
        return JSON.readTree(DesignJson.write(Label.of("sample"), sample.verdict()));
    }

    private static void assertHolds(JsonNode node, String expected) throws IOException {
        assertThat(node).isEqualTo(JSON.readTree(expected));
    }
}
