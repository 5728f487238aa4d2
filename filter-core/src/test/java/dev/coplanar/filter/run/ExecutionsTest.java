package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.run.folder.Execution;
import dev.coplanar.filter.support.store.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Executions that share an output directory. */
class ExecutionsTest {
    private final ConcurrentMap<String, Map<String, byte[]>> build = new ConcurrentHashMap<>();
    private final Bench bench;

    ExecutionsTest(@TempDir Path root) {
        bench = new Bench(root);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSecondToWantAFolderIsRefused(boolean inOneBuild) throws IOException {
        bench.copy("two-executions/specs", ".");
        assertThat(bench.generate(execution("rx")).failure()).isEmpty();
        Map<String, String> first = OutputTree.of(bench.out("same"));
        if (!inOneBuild) {
            build.clear();
        }

        assertThat(bench.generate(execution("tx")).failure()).contains("1 spec is invalid or cannot be designed: same");
        assertThat(bench.log.at("ERROR")).singleElement().asString().contains("which another execution builds");
        assertThat(Goals.curves(execution("tx").withSelection(Selections.only("same")), bench.log)
                        .failure())
                .isPresent();
        assertThat(OutputTree.of(bench.out("same"))).isEqualTo(first);
        assertThat(bench.out("summary.md")).content().contains("`low`", "`high`", "`same` | **invalid**");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "a/gerber"})
    void foldersClashAsThoseOfOneExecutionDo(String name) throws IOException {
        bench.put("rx/a.yaml", Bench.PASSING);
        bench.put("tx/" + name + ".yaml", Bench.PASSING);
        bench.run(bench.settings("rx"));
        List<Path> first = bench.files("a");

        assertThat(bench.run(bench.settings("tx")).failure()).isPresent();
        assertThat(bench.files("a")).isEqualTo(first);

        WholeFiles.deleteAll(first);
        assertThat(bench.run(bench.settings("tx")).failure()).isEmpty();
    }

    @Test
    void oneExecutionMayTurnToAnotherDirectory() throws IOException {
        bench.put("rx/a.yaml", Bench.PASSING);
        bench.put("copy/a.yaml", Bench.VIOLATING);
        bench.run(execution("rx"));

        assertThat(bench.run(bench.settings("copy").withExecution(Execution.alone("rx")))
                        .failure())
                .contains("1 spec breaks its limits: a");
    }

    @Test
    void theFilesForServersHoldBothAndAnUnchangedBuildSolvesNothing() throws IOException {
        bench.put("rx/low.yaml", Bench.VIOLATING);
        bench.put("tx/high.yaml", Bench.VIOLATING);
        bench.run(execution("rx").withFailOnViolation(false));
        bench.run(execution("tx"));
        Map<String, String> files = OutputTree.of(bench.out(""));

        assertThat(bench.out("junit.xml")).content().contains("tests=\"2\" failures=\"2\"");
        assertThat(bench.out("results.sarif"))
                .content()
                .containsSubsequence("\"error\"", "high:", "\"warning\"", "low:");
        assertThat(bench.out("index.html")).content().contains("2 specs").doesNotContain("Left out");

        build.clear();
        bench.run(execution("rx").withFailOnViolation(false));
        assertThat(bench.out("summary.md")).content().contains("- `high`: it lies in another spec directory");
        bench.run(execution("tx"));
        assertThat(bench.said()).contains("high: up to date");
        assertThat(OutputTree.of(bench.out(""))).isEqualTo(files);
    }

    @Test
    void whatOneExecutionChecksTheOtherNeitherRemovesNorCallsLeftOut() throws IOException {
        bench.put("specs/base.yaml", Bench.PASSING);
        bench.put("specs/heir.yaml", "extends: base.yaml");

        bench.run(execution("first", "specs").withSelection(Selections.only("base")));
        bench.run(execution("second", "specs"));

        assertThat(bench.out("base/design.json")).exists();
        assertThat(bench.out("summary.md")).content().contains("2 passed").doesNotContain("Left out");
    }

    @Test
    void aLaterExecutionMayAddToASpecsFilesButNotTakeAway() throws IOException {
        bench.put("specs/a.yaml", Bench.PASSING);
        bench.run(execution("check", "specs"));

        assertThat(bench.run(execution("publish", "specs").withZips(true)).zips())
                .containsKey("a");
        assertThat(bench.out("summary.md")).content().startsWith("## Filters: 1 passed\n");

        assertThat(bench.run(execution("plain", "specs")).failure()).isPresent();
        assertThat(bench.said()).contains("would change or remove some");
        assertThat(bench.out("a/fabrication.zip")).exists();
    }

    @Test
    void refusedSettingsWithdrawAllButWhatThisBuildHasChecked() throws IOException {
        bench.put("rx/low.yaml", Bench.PASSING);
        bench.put("tx/high.yaml", Bench.PASSING);
        bench.run(execution("tx").withZips(true));
        build.clear();
        bench.run(execution("rx"));

        Goals.withdraw(bench.out(""), new Execution("tx", build), bench.log);

        assertThat(bench.files("")).isNotEmpty().isEqualTo(bench.files("low"));
    }

    private Settings execution(String name) {
        return execution(name, name);
    }

    private Settings execution(String id, String specDirectory) {
        return bench.settings(specDirectory).withExecution(new Execution(id, build));
    }
}
