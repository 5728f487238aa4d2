package dev.coplanar.filter.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.output.Rendered;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class YieldOutputsTest {
    private static final String GAP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            geometry: {gaps: [{type: simple, length: 50 um}]}
            sweep: {from: 9 GHz, to: 11 GHz}
            accuracy: draft
            """;
    private static final String LIMITS =
            "limits: {stopbands: [{from: 9 GHz, to: 11 GHz, attenuation: 3 dB}], yield: 90 %}\n";

    @Test
    void theYieldIsACheckWithItsOwnEntryAndSection() throws IOException {
        Map<String, byte[]> files = render(GAP + LIMITS + "tolerances: {etch: 4 um, samples: 100}");
        JsonNode json = new ObjectMapper().readTree(files.get("design.json"));

        assertThat(json.at("/checks/1").toString())
                .contains(
                        "\"name\":\"yield\",\"limit\":90,\"value\":100,\"unit\":\"%\",\"pass\":true", "\"specLine\":7");
        assertThat(json.at("/yield/intervalPercent/0").asDouble()).isBetween(96.2, 96.4);
        assertThat(json.at("/yield/tolerances/etch").toString())
                .isEqualTo("{\"percent\":8,\"lengthMm\":0.004,\"origin\":\"the spec\"}");
        assertThat(json.at("/yield/causes/0/name").asText()).isEqualTo("etch");
        assertThat(json.at("/yield/corners")).hasSize(16);
        assertThat(page(files))
                .contains(
                        "The yield of 100.0 % meets its limit.",
                        "The envelope of S21", "1. Etch", "assumed for alumina")
                .doesNotContain("NaN", "Not trusted");
    }

    @Test
    void aModelThatFailedItsTrialsSaysSoWithNoLimitOnTheYield() throws IOException {
        Map<String, byte[]> files = render(GAP + "tolerances: {etch: 24.4 um, samples: 20}");
        JsonNode json = new ObjectMapper().readTree(files.get("design.json"));

        assertThat(json.at("/yield/trusted").toString()).isEqualTo("false");
        assertThat(json.at("/warnings").toString()).contains("disagrees with a full solve");
        assertThat(page(files)).contains("Not trusted", "DISAGREES", "no yield to count");
    }

    @Test
    void aSpecWithNeitherKeyShowsNothingOfIt() throws IOException {
        Map<String, byte[]> files = render(GAP);

        assertThat(new ObjectMapper().readTree(files.get("design.json")).has("yield"))
                .isFalse();
        assertThat(page(files)).doesNotContain("Tolerances and yield");
    }

    private static Map<String, byte[]> render(String yaml) {
        return Rendered.files("gap", Judge.judge(Specs.design(yaml)));
    }

    private static String page(Map<String, byte[]> files) {
        return new String(files.get("report.html"), UTF_8);
    }
}
