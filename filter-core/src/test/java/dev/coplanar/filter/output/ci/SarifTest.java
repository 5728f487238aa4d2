package dev.coplanar.filter.output.ci;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.support.input.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SarifTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void meetsThePublishedSchema() throws IOException {
        Schema schema;
        try (InputStream published = SarifTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
            schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                    .getSchema(published);
        }

        assertThat(schema.validate(log(SampleRun.outcomes()))).isEmpty();
        assertThat(schema.validate(log(SampleRun.marked(SampleRun.MARKUP)))).isEmpty();
        assertThat(schema.validate(
                        JSON.readTree(new Sarif(new Checkout(SampleRun.ROOT), outcome -> true).write(List.of()))))
                .isEmpty();
        assertThat(schema.validate(
                        JSON.readTree(log(SampleRun.outcomes()).toString().replace("\"error\"", "\"fatal\""))))
                .isNotEmpty();
    }

    @Test
    void pointsAtEachLimitsOwnFileFromTheRepositorysRoot() throws IOException {
        JsonNode run = log(SampleRun.outcomes()).at("/runs/0");

        assertThat(run.get("results"))
                .extracting(result -> result.get("level").asText() + " "
                        + result.get("ruleId").asText() + " "
                        + result.at("/locations/0/physicalLocation/artifactLocation/uri")
                                .asText() + ":"
                        + result.at("/locations/0/physicalLocation/region/startLine"))
                .containsExactly(
                        "warning marginal board/src/main/filters/rx/if.yaml:7",
                        "error limit/returnLoss board/src/main/filters/tx%20lo%20%C2%B5.yaml:7",
                        "error limit/stopbands shared/process.yaml:7",
                        "warning warning board/src/main/filters/line.yaml:2",
                        "error invalid-spec board/src/main/filters/slip.yaml:3",
                        "error invalid-spec board/src/main/filters/slip.yaml:5");
        assertThat(run.at("/results/2/relatedLocations").findValuesAsText("uri"))
                .containsExactly("board/src/main/filters/tx%20lo%20%C2%B5.yaml");
        assertThat(run.at("/tool/driver/rules").findValuesAsText("id"))
                .hasSameElementsAs(run.findValuesAsText("ruleId"));
        assertThat(run.toString()).doesNotContain(SampleRun.ROOT.toString());
    }

    @Test
    void aViolationThatIsAllowedIsAWarningButAFaultNever() throws IOException {
        JsonNode log = JSON.readTree(CiFiles.render(
                        new Roster(
                                SampleRun.outcomes(),
                                SampleRun.outcomes().stream().map(Outcome::name).toList(),
                                List.of(),
                                List.of()),
                        SampleRun.ROOT)
                .get(CiFiles.SARIF));

        assertThat(log.findValuesAsText("level"))
                .containsExactly("warning", "warning", "warning", "warning", "error", "error");
    }

    @Test
    void resultsOnOneLineHaveFingerprintsOfTheirOwn() throws IOException {
        Fault thick = fault(2, "the substrate is 3 mm thick");
        Fault leaks = fault(2, "the line leaks");

        assertThat(fingerprints(slip("a", thick, leaks, thick), slip("b", thick)))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void aFingerprintOutlivesAMovedLineANewFigureAndAMendedNeighbour() throws IOException {
        List<String> before =
                fingerprints(slip("a", fault(2, "the line leaks"), fault(2, "the substrate is 3 mm thick")));

        assertThat(fingerprints(slip("a", fault(5, "the substrate is 2.5 mm thick"))))
                .containsExactly(before.get(1));
    }

    private static Fault fault(int line, String cause) {
        return new Fault(SampleRun.file("shared"), line, cause, "mend it");
    }

    private static Outcome slip(String name, Fault... faults) {
        return Outcome.invalid(name, SampleRun.file(name), List.of(faults));
    }

    private static List<String> fingerprints(Outcome... outcomes) throws IOException {
        return log(List.of(outcomes)).findValuesAsText("primaryLocationLineHash");
    }

    @Test
    void aNameIsNeitherALinkNorAPlaceholder() throws IOException {
        assertThat(log(SampleRun.marked("[a](b) {0}"))
                        .at("/runs/0/results/0/message/text")
                        .asText())
                .startsWith("\\[a\\](b) {{0}}: ");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreResolvedAndAFileOutsideIsNamedInFull(@TempDir Path temporary) throws IOException {
        Path top = temporary.toRealPath();
        Files.writeString(Files.createDirectories(top.resolve("real/shared")).resolve("a:#+.yaml"), "");
        Path root = Files.createSymbolicLink(top.resolve("root"), top.resolve("real"));
        Files.createSymbolicLink(root.resolve("specs"), root.resolve("shared"));
        Checkout checkout = new Checkout(root);

        assertThat(checkout.uri(root.resolve("specs/a:#+.yaml"))).isEqualTo("shared/a%3A%23%2B.yaml");
        assertThat(checkout.uri(root.resolve("specs/gone.yaml"))).isEqualTo("shared/gone.yaml");
        assertThat(checkout.uri(root.resolve("../b.yaml"))).isEqualTo("file://" + top + "/b.yaml");
    }

    private static JsonNode log(List<Outcome> outcomes) throws IOException {
        return JSON.readTree(SampleRun.render(CiFiles.SARIF, outcomes));
    }
}
