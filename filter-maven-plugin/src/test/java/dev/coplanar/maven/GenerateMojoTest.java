package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.isNull;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

@MojoTest
class GenerateMojoTest {

    /** One gap, which is quick to solve and stops about 13 dB. */
    private static final String GAP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            geometry: {gaps: [{type: simple, length: 0.1 mm}]}
            accuracy: draft
            limits: {stopbands: [{from: 9 GHz, to: 10 GHz, attenuation: %s}]}
            """;

    @TempDir
    Path project;

    private final Log log = mock(Log.class);

    @Test
    @InjectMojo(goal = "generate")
    void writesTheOutputsOfTheDefaultDirectorysSpecs(GenerateMojo mojo) throws Exception {
        putGap("5 dB");

        execute(mojo);

        assertThat(project.resolve("out/gap/design.json")).content().containsPattern("\"status\" ?: \"pass\"");
        assertThat(project.resolve("out/gap/openems.py")).doesNotExist();
        verify(log).info(contains("gap: pass stopbands[0]"));
    }

    @Test
    @InjectMojo(goal = "generate")
    void datesTheMaskAsMaven4DoesWhereNoTimeIsSet(GenerateMojo mojo) throws Exception {
        putGap("5 dB");

        execute(mojo);

        // BGNLIB's date follows the HEADER record and its own length and type.
        short[] date = new short[6];
        ByteBuffer.wrap(Files.readAllBytes(project.resolve("out/gap/layout.gds")), 10, 12)
                .asShortBuffer()
                .get(date);
        assertThat(date).containsExactly(1980, 2, 1, 0, 0, 0);
    }

    @Test
    @InjectMojo(goal = "generate")
    void aViolationFailsByDefault(GenerateMojo mojo) throws Exception {
        putGap("60 dB");

        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessage("1 spec breaks its limits: gap");
        assertThat(project.resolve("out/gap/report.html")).exists();
        verify(log).error(contains("gap: FAIL stopbands[0]"));
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "failOnViolation", value = "false")
    @MojoParameter(name = "openEms", value = "true")
    void passesItsSwitchesOn(GenerateMojo mojo) throws Exception {
        putGap("60 dB");

        execute(mojo);

        assertThat(project.resolve("out/gap/openems.py")).content().contains("STRIP_MM = 0.5");
        verify(log).warn(contains("gap: FAIL stopbands[0]"));
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "failOnViolation", value = "false")
    void anInvalidSpecFailsEitherWay(GenerateMojo mojo) throws Exception {
        putGap("60");
        Files.writeString(project.resolve("src/.git"), "not above the project");
        Files.writeString(project.resolve(".git"), "gitdir: a worktree's");

        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasNoCause();
        assertThat(project.resolve("out/results.sarif")).content().contains("\"src/main/filters/gap.yaml\"");
        verify(log).error(contains("gap.yaml:6: `limits.stopbands[0].attenuation: 60` has no unit"));
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "failOnViolation", value = "yes")
    void aMistypedSwitchDoesNotOpenTheGate(GenerateMojo mojo) {
        assertThatThrownBy(() -> execute(mojo)).hasMessage("failOnViolation is `yes`; write true or false");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "skip", value = "true")
    void skipReadsNothing(GenerateMojo mojo) throws Exception {
        putGap("60");

        execute(mojo);

        assertThat(project.resolve("out")).doesNotExist();
    }

    @Test
    @InjectMojo(goal = "generate")
    void noSpecInTheDefaultDirectoryIsAWarning(GenerateMojo mojo) throws Exception {
        execute(mojo);

        verify(log).warn(contains("no spec"));
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "specDirectory", value = "src/main/filters")
    void noSpecInAChosenDirectoryIsAnError(GenerateMojo mojo) {
        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("no spec");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "excludes", value = "old/**, broken")
    @MojoParameter(name = "threads", value = "1")
    void anExcludedSpecIsNotJudged(GenerateMojo mojo) throws Exception {
        putGap("5 dB");
        Files.writeString(project.resolve("src/main/filters/broken.yaml"), "[");

        execute(mojo);

        assertThat(project.resolve("out/gap/design.json")).exists();
        verify(log).info("includes and excludes leave 1 of 2 specs");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "includes", value = "gpa")
    void aMistypedPatternDoesNotOpenTheGate(GenerateMojo mojo) throws Exception {
        putGap("60 dB");

        assertThatThrownBy(() -> execute(mojo)).hasMessageContainingAll("leave none of the specs", "such as gap.yaml");
    }

    @Test
    @InjectMojo(goal = "generate")
    void aRefusedParameterLeavesNoVerdictOrMask(GenerateMojo mojo) throws Exception {
        putGap("5 dB");
        for (List<String> slip : List.of(
                List.of("threads", "0", "1"),
                List.of("threads", "two", "1"),
                List.of("outputTimestamp", "yesterday", "0"),
                List.of("failOnMarginal", "yes", "true"))) {
            execute(mojo);
            MojoExtension.setVariableValueToObject(mojo, slip.get(0), slip.get(1));

            assertThatThrownBy(() -> execute(mojo)).hasMessageContainingAll(slip.get(0), slip.get(1), "; write ");
            assertThat(project.resolve("out").toFile().list()).containsExactly(".coplanar");
            MojoExtension.setVariableValueToObject(mojo, slip.get(0), slip.get(2));
        }
    }

    @Test
    @InjectMojo(goal = "generate")
    void onlyM2eIsToldOfAFailureByAMarkerAlone(GenerateMojo mojo) throws Exception {
        putGap("60 dB");
        MojoExtension.setVariableValueToObject(mojo, "m2eVersion", "2.7");
        assertThatThrownBy(() -> execute(mojo)).isInstanceOf(MojoFailureException.class);
        BuildContext ide = mock(BuildContext.class);
        when(ide.getValue(any())).thenReturn(new File[0]);
        MojoExtension.setVariableValueToObject(mojo, "buildContext", ide);

        execute(mojo);
        verify(ide)
                .addMessage(any(), eq(6), eq(1), contains("stopbands[0]"), eq(BuildContext.SEVERITY_ERROR), isNull());

        MojoExtension.setVariableValueToObject(mojo, "threads", "0");
        execute(mojo);
        verify(ide)
                .addMessage(
                        project.resolve("pom.xml").toFile(),
                        1,
                        1,
                        "threads is 0; write 1 or more",
                        BuildContext.SEVERITY_ERROR,
                        null);

        MojoExtension.setVariableValueToObject(mojo, "m2eVersion", null);
        assertThatThrownBy(() -> execute(mojo)).isInstanceOf(MojoFailureException.class);
    }

    private void putGap(String attenuation) throws IOException {
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/filters")).resolve("gap.yaml"),
                GAP.formatted(attenuation));
    }

    private void execute(GenerateMojo mojo) throws IllegalAccessException, MojoFailureException {
        Mojos.place(mojo, project);
        MojoExtension.setVariableValueToObject(
                mojo, "cacheDirectory", project.resolve("cache").toFile());
        MojoExtension.setVariableValueToObject(
                mojo, "buildDirectory", project.resolve("target").toFile());
        mojo.setLog(log);
        mojo.execute();
    }
}
