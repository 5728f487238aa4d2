package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class CurvesMojoTest {

    /** A plain line, with a process that allows only simple gaps. */
    private static final String LINE = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            geometry: {gaps: [], strips: [5 mm]}
            process: {minWidth: 0.2 mm, minSpacing: 0.1 mm}
            sweep: {from: 9 GHz, to: 10 GHz}
            accuracy: draft
            """;

    @TempDir
    Path project;

    private final Log log = mock(Log.class);

    @Test
    @InjectMojo(goal = "curves")
    void writesTheSoundSpecsCurvesAndThenFailsOnTheOther(CurvesMojo mojo) throws Exception {
        put("broken", LINE.replace("25 mil", "25"));
        put("line", LINE);

        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessage("1 spec is invalid or cannot be solved: broken");
        assertThat(project.resolve("out/line").toFile().list()).containsExactlyInAnyOrder("curves.csv", "curves.html");
        verify(log).error(contains("broken.yaml:1: `substrate.thickness: 25` has no unit"));
    }

    @Test
    @InjectMojo(goal = "curves")
    @MojoParameter(name = "skip", value = "true")
    void skipReadsNothing(CurvesMojo mojo) throws Exception {
        put("line", LINE);

        execute(mojo);

        assertThat(project.resolve("out")).doesNotExist();
    }

    private void put(String name, String spec) throws IOException {
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/filters")).resolve(name + ".yaml"), spec);
    }

    private void execute(CurvesMojo mojo) throws IllegalAccessException, MojoFailureException {
        Mojos.place(mojo, project);
        mojo.setLog(log);
        mojo.execute();
    }
}
