package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.coplanar.filter.run.Log;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.junit.jupiter.api.Test;

class AttachmentsTest {

    private final MavenProject project = new MavenProject();
    private final MavenProjectHelper helper = mock(MavenProjectHelper.class);
    private final Attachments attachments = new Attachments(project, helper, mock(Log.class));

    @Test
    void twoSpecsMayNotShareAClassifier() {
        assertThatThrownBy(
                        () -> attachments.attach(new TreeMap<>(Map.of("rx/if", Path.of("a"), "RX-if", Path.of("b")))))
                .hasMessage("b and a would both be attached as `rx-if`; rename the spec rx/if");
        verifyNoInteractions(helper);
    }

    @Test
    void namesInOtherScriptsStayApartInEitherUnicodeForm() throws MojoFailureException {
        attachments.attach(
                new TreeMap<>(Map.of("вход", Path.of("a"), "узел", Path.of("b"), "rx/cafe\u0301", Path.of("c"))));

        verify(helper).attachArtifact(project, "zip", "d291253f", new File("a"));
        verify(helper).attachArtifact(project, "zip", "f26efa8a", new File("b"));
        verify(helper).attachArtifact(project, "zip", "rx-caf-61a82250", new File("c"));
    }

    @Test
    void anEarlierAttachmentIsReplacedOnlyByItself() throws MojoFailureException {
        Artifact earlier =
                new DefaultArtifact("g", "a", "1", null, "zip", "rx-if-2", new DefaultArtifactHandler("zip"));
        earlier.setFile(new File("a"));
        project.addAttachedArtifact(earlier);

        attachments.attach(new TreeMap<>(Map.of("rx/if 2", Path.of("a"))));

        verify(helper).attachArtifact(project, "zip", "rx-if-2", new File("a"));
        assertThatThrownBy(() -> attachments.attach(new TreeMap<>(Map.of("rx/if 2", Path.of("b")))))
                .hasMessageContaining("would both be attached");
    }
}
