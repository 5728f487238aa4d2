package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvesRunTest {

    /** The process allows no fingers, so there is one curve. */
    private static final String GAP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            geometry: {gaps: [{type: simple, length: 0.2 mm}]}
            process: {minWidth: 0.2 mm, minSpacing: 0.1 mm}
            sweep: {from: 9 GHz, to: 10 GHz}
            accuracy: draft
            """;

    @TempDir
    Path project;

    private final RecordedLog log = new RecordedLog();

    @Test
    void neitherGoalTouchesTheOthersFiles() throws IOException {
        Path folder = project.resolve("out/gap");
        Settings settings = put(GAP);
        Goals.generate(settings, log);
        byte[] index = Files.readAllBytes(project.resolve("out/index.html"));

        assertThat(Goals.curves(settings, log).failure()).isEmpty();
        assertThat(folder.resolve("curves.html"))
                .content()
                .contains("J against gap length", "Q against J", "Conductor loss is zero", "As drawn")
                .doesNotContain("NaN", "undefined", "<script");
        assertThat(Files.readAllLines(folder.resolve("curves.csv")))
                .hasSize(14)
                .last()
                .asString()
                .startsWith("simple,,,,,,,no,0.1,")
                .contains(",inf,inf,");

        assertThat(Goals.curves(put(GAP.replace("25 mil", "25")), log).failure())
                .hasValue("1 spec is invalid or cannot be solved: gap");
        assertThat(folder).isDirectoryNotContaining("glob:**/curves.*");
        assertThat(folder.resolve("report.html")).exists();
        assertThat(project.resolve("out/index.html")).hasBinaryContent(index);

        Files.writeString(folder.resolve("curves.csv"), "kept");
        Goals.generate(settings, log);
        assertThat(folder.resolve("report.html")).doesNotExist();
        assertThat(folder.resolve("curves.csv")).hasContent("kept");
    }

    private Settings put(String spec) throws IOException {
        Path specs = Files.createDirectories(project.resolve("specs"));
        Files.writeString(specs.resolve("gap.yaml"), spec);
        return Settings.of(specs, project.resolve("out"));
    }
}
