package dev.coplanar.filter.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.Filters;
import dev.coplanar.filter.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specs of {@code faults/gate} whose files would mislead a fab. */
class FabricationFaultsTest {
    @TempDir
    Path folder;

    @Test
    void holesThatAlmostTouchFailThoughTheProcessHasNoFigureForThem() throws IOException {
        Path output = build("touching-vias", "");

        JsonNode design = json(output.resolve("design.json"));
        assertThat(design.get("status").asText()).isEqualTo("fail");
        assertThat(design.get("checks"))
                .filteredOn(check -> !check.get("pass").asBoolean())
                .extracting(check ->
                        check.get("name").asText() + " " + check.get("value").asDouble() + " "
                                + check.get("limit").asDouble())
                .containsExactly("minDrillToDrill 1.0 127.0");
        assertThat(note(output).text()).contains("DO NOT FABRICATE. The design fails minDrillToDrill.");
    }

    @Test
    void materialsAreNamedThoughTheSpecGivesAllTheirFigures() throws IOException {
        Path output = build("supplier-figures", "accuracy: draft\nrefine: false\n");

        assertThat(note(output).select("tr").eachText())
                .anyMatch(row -> row.startsWith("Top metal gold, 5 µm finished, 35 MS/m"))
                .anyMatch(row -> row.startsWith("Dielectric alumina, 0.635 mm, εr 9.9"));
        assertThat(json(output.resolve("gerber/layout-job.gbrjob")).findValuesAsText("Material"))
                .containsExactly("gold", "alumina");
    }

    private Path build(String name, String more) throws IOException {
        Path specs = Files.createDirectory(folder.resolve("specs"));
        String spec = Files.readString(Path.of("src/test/resources/faults/gate", name + ".yaml"));
        Files.writeString(specs.resolve(name + ".yaml"), spec + more);
        Filters.generate(Request.of(specs, folder.resolve("out")));
        return folder.resolve("out").resolve(name);
    }

    private static Document note(Path output) throws IOException {
        return Jsoup.parse(output.resolve("fabrication.html"));
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
