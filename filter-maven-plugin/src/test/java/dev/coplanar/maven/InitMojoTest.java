package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import java.io.File;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitMojoTest {

    @TempDir
    Path project;

    private final Log log = mock(Log.class);

    @Test
    void anEmptyFolderGetsASpecItsSchemaAndAPom() throws Exception {
        Path base = project.resolve("X band (new)");

        init(base, "src/main/filters");

        assertThat(base.resolve("src/main/filters/filter.yaml"))
                .content()
                .startsWith("# yaml-language-server: $schema=filter.schema.json\n");
        assertThat(base.resolve("src/main/filters/filter.schema.json")).isNotEmptyFile();
        assertThat(pom(base).getArtifactId()).isEqualTo("X-band-new");
        assertThat(pom(base).getPackaging()).as("which m2e must not ignore").isEqualTo("jar");
        Plugin plugin = pom(base).getBuild().getPlugins().get(0);
        assertThat(plugin.getId()).isEqualTo("dev.coplanar:filter-maven-plugin:1.2.3");
        assertThat(plugin.getExecutions().get(0).getGoals()).containsExactly("generate");
        assertThat(plugin.getConfiguration()).isNull();
    }

    @Test
    void thePomNamesAnotherSpecDirectory() throws Exception {
        init(project, "R&D");

        assertThat(project.resolve("R&D/filter.yaml")).exists();
        assertThat(pom(project).getBuild().getPlugins().get(0).getConfiguration())
                .asString()
                .contains("<specDirectory>R&amp;D</specDirectory>");
    }

    @Test
    void keepsEveryFileAndSaysWhatIsLeftToDo() throws Exception {
        String[] names = {"filter.yaml", "filter.schema.json", "pom.xml"};
        for (String name : names) {
            Files.writeString(project.resolve(name), "mine");
        }

        init(project, ".");

        for (String name : names) {
            assertThat(project.resolve(name)).hasContent("mine");
        }
        verify(log).warn(contains("is not the schema of this version"));
        verify(log).info("  <artifactId>filter-maven-plugin</artifactId>");
    }

    @Test
    void aSecondRunHasNothingToWarnOf() throws Exception {
        init(project, "specs");
        init(project, "specs");

        verify(log).info("kept " + project.resolve("pom.xml") + ", which exists");
        verify(log, never()).warn(anyString());
    }

    @Test
    void aFileInTheWayFailsTheGoal() throws Exception {
        Files.writeString(project.resolve("specs"), "mine");

        assertThatThrownBy(() -> init(project, "specs"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining(project.resolve("specs").toString());
        assertThat(project.resolve("specs")).hasContent("mine");
    }

    private void init(Path base, String specs) throws Exception {
        InitMojo mojo = new InitMojo();
        MojoExtension.setVariableValueToObject(mojo, "baseDirectory", base.toFile());
        MojoExtension.setVariableValueToObject(mojo, "specDirectory", new File(specs));
        MojoExtension.setVariableValueToObject(mojo, "pluginVersion", "1.2.3");
        mojo.setLog(log);
        mojo.execute();
    }

    private static Model pom(Path base) throws Exception {
        try (Reader in = Files.newBufferedReader(base.resolve("pom.xml"))) {
            return new MavenXpp3Reader().read(in);
        }
    }
}
