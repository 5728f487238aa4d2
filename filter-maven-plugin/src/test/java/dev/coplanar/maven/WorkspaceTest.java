package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import dev.coplanar.filter.run.RunResult;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codehaus.plexus.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

class WorkspaceTest {

    private static final File PROJECT = new File("project").getAbsoluteFile();
    private static final File TARGET = new File(PROJECT, "target");

    private final BuildContext ide = mock(BuildContext.class);

    @ParameterizedTest
    @CsvSource({
        "true, , , true",
        "true, target/filters/index.html, src/main/java/A.java, true",
        "true, src/main/filters/a.yaml, , false",
        "true, , src/main/filters/a.yaml, false",
        "true, targets/measured.s2p, , false",
        "false, , , false"
    })
    void runsUnlessNoChangeCanBearOnASpec(boolean incremental, String changed, String deleted, boolean current) {
        Scanner changes = scanner(changed);
        Scanner deletions = scanner(deleted);
        when(ide.isIncremental()).thenReturn(incremental);
        when(ide.newScanner(PROJECT)).thenReturn(changes);
        when(ide.newDeleteScanner(PROJECT)).thenReturn(deletions);

        assertThat(new Workspace(ide, PROJECT, TARGET, "rx").isCurrent(List.of(TARGET)))
                .isEqualTo(current);
    }

    @Test
    void markersStandOnTheirLinesUntilTheirOwnExecutionFindsThemMended() {
        holdFile(null);
        Map<String, Object> kept = new HashMap<>();
        doAnswer(call -> kept.put(call.getArgument(0), call.getArgument(1)))
                .when(ide)
                .setValue(anyString(), any());
        when(ide.getValue(anyString())).thenAnswer(call -> kept.get(call.<String>getArgument(0)));
        File spec = new File(PROJECT, "a.yaml");
        File other = new File(PROJECT, "b.yaml");

        new Workspace(ide, PROJECT, TARGET, "tx")
                .show(List.of(new RunResult.Marker(other.toPath(), 1, true, "elsewhere")));
        new Workspace(ide, PROJECT, TARGET, "rx")
                .show(List.of(
                        new RunResult.Marker(spec.toPath(), 6, true, "broken"),
                        new RunResult.Marker(PROJECT.toPath().resolve("sub/../a.yaml"), 2, false, "doubtful")));
        new Workspace(ide, PROJECT, TARGET, "rx").show(List.of());

        InOrder order = inOrder(ide);
        order.verify(ide).addMessage(other, 1, 1, "elsewhere", BuildContext.SEVERITY_ERROR, null);
        order.verify(ide).addMessage(spec, 6, 1, "broken", BuildContext.SEVERITY_ERROR, null);
        order.verify(ide).addMessage(spec, 2, 1, "doubtful", BuildContext.SEVERITY_WARNING, null);
        order.verify(ide).removeMessages(spec);
        order.verify(ide).refresh(TARGET);
        verify(ide).removeMessages(other);
    }

    @Test
    void aRestartLeavesNoMarkerBehind() {
        holdFile("a.yaml");

        new Workspace(ide, PROJECT, TARGET, "rx").show(List.of());

        verify(ide).removeMessages(new File(PROJECT, "a.yaml"));
    }

    @Test
    void theCommandLineIsNotToldTwice() {
        BuildContext commandLine = mock(DefaultBuildContext.class);

        new Workspace(commandLine, PROJECT, TARGET, "rx")
                .show(List.of(new RunResult.Marker(PROJECT.toPath(), 1, true, "broken")));

        verifyNoInteractions(commandLine);
    }

    private void holdFile(String file) {
        Scanner all = scanner(file);
        when(ide.newScanner(PROJECT, true)).thenReturn(all);
    }

    private static Scanner scanner(String file) {
        Scanner scanner = mock(Scanner.class);
        when(scanner.getIncludedFiles()).thenReturn(file == null ? new String[0] : new String[] {file});
        return scanner;
    }
}
