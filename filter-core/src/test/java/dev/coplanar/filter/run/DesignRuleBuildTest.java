package dev.coplanar.filter.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.output.Rendered;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DesignRuleBuildTest {
    private static final String DRAWN = """
            geometry: {gaps: [{type: simple, length: 20 um}]}
            substrate: {material: alumina, thickness: 0.635 mm}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            sweep: {from: 9 GHz, to: 11 GHz, points: 3}
            accuracy: draft
            process: thin film
            """;

    @Test
    void aDrawingFinerThanItsProcessFailsInEveryOutput() throws IOException {
        Verdict verdict = Judge.judge(
                Specs.design(DRAWN + "limits: {stopbands: [{from: 9 GHz, to: 10 GHz, attenuation: 1 dB}]}"));
        Map<String, byte[]> files = Rendered.files("gap", verdict);
        JsonNode json = new JsonMapper().readTree(files.get("design.json"));

        assertThat(CheckLine.of(verdict.checks().get(2), verdict))
                .startsWith("FAIL minSpacing 20.00 um, limit >= 25.00 um, margin -5.00 um at ")
                .contains(":7; the space in gap G1");
        assertThat(json.get("status").asText()).isEqualTo("fail");
        assertThat(json.get("checks").findValuesAsText("name"))
                .containsExactly("stopbands[0]", "minWidth", "minSpacing");
        assertThat(json.get("checks").findValuesAsText("unit")).containsExactly("dB", "um", "um");
        assertThat(json.at("/checks/2/worstXMm").asDouble()).isEqualTo(0.01);
        assertThat(new String(files.get("layout.svg"), UTF_8)).contains("<circle", "Red rings");
        assertThat(new String(files.get("report.html"), UTF_8)).contains("Design rules broken: 1 of 2", "Red rings");
    }

    @Test
    void rulesThatAreMetDoNotApproveAResponseWithNoLimits() {
        Map<String, byte[]> files = Rendered.files("gap", Judge.judge(Specs.design(DRAWN.replace("20 um", "25 um"))));

        assertThat(new String(files.get("report.html"), UTF_8))
                .contains("<strong>no limits", "Design rules met: 2 of 2");
        assertThat(new String(files.get("layout.svg"), UTF_8)).doesNotContain("<circle");
    }
}
