package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.output.outcome.WrittenFile;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.run.folder.OutputSet;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.support.store.Codec;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No verdict or mask outlives its spec, however the build ends. */
class DyingBuildTest {
    private final Bench bench;

    DyingBuildTest(@TempDir Path root) {
        bench = new Bench(root);
    }

    /** Nothing catches it, and so it ends a run as a kill does. */
    private static final class Killed extends Error {
        private static final long serialVersionUID = 1;
    }

    @Test
    void aKillDuringTheFirstSolveLeavesOnlyWhatStillHolds() throws IOException {
        List<String> edited = List.of("specs/a", "specs/later", "specs/excluded", "other/elsewhere");
        for (String spec : edited) {
            bench.put(spec + ".yaml", Bench.PASSING);
        }
        bench.put("specs/unchanged.yaml", Bench.PASSING);
        Settings settings = bench.settings("specs").withZips(true);
        bench.run(bench.settings("other").withZips(true));
        bench.run(settings);
        List<Path> unchanged = bench.files("unchanged");
        for (String spec : edited) {
            bench.put(spec + ".yaml", Bench.VIOLATING);
        }

        assertThatThrownBy(() -> bench.run(settings.withSelection(Selections.of("", "excluded")), (spec, progress) -> {
                    throw new Killed();
                }))
                .isInstanceOf(Killed.class);

        assertThat(bench.files("")).isNotEmpty().isEqualTo(unchanged);
        assertThat(bench.run(settings).failure()).contains("3 specs break their limits: a, excluded, later");
    }

    @Test
    void aLeftOutSpecLosesItsOutputsWithAChangeToAFileThatItExtends() throws IOException {
        bench.put("base.yaml", Bench.PASSING);
        bench.put("specs/a.yaml", Bench.PASSING);
        bench.put("specs/b.yaml", "extends: ../base.yaml");
        bench.run(bench.settings("specs"));
        bench.put("base.yaml", Bench.VIOLATING);

        bench.run(bench.settings("specs").withSelection(Selections.only("a")));

        assertThat(bench.out("b")).doesNotExist();
        assertThat(bench.said()).containsPattern("removing the outputs of .*b.yaml, because .*base.yaml changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "mistyped"})
    void aWrongSpecDirectoryLeavesNoPassForTheServer(String wrong) throws IOException {
        bench.put("specs/a.yaml", Bench.PASSING);
        bench.run(bench.settings("specs"));
        bench.put("specs/a.yaml", Bench.VIOLATING);

        assertThat(bench.run(bench.settings(wrong)).failure()).isPresent();
        assertThat(bench.files("")).isEmpty();
    }

    @Test
    void aSetThatCannotBeWrittenWholeLeavesNoneOfItsFilesOldOrNew() throws IOException {
        OutputSet set = new Outputs(bench.out("")).design(new SpecFile("a", Path.of("a.yaml")));
        byte[] bytes = {1};
        set.replace(Map.of("layout.gds", bytes, "design.json", bytes, "report.html", bytes));
        Path obstacle = bench.put("out/a/gerber", "in the way");

        assertThatThrownBy(() -> set.replace(Map.of("layout.gds", new byte[] {2}, "gerber/top.gbr", bytes)))
                .isInstanceOf(IOException.class);

        assertThat(bench.files("")).containsExactly(obstacle);
    }

    @Test
    void theFirstReleasesLedgerStillVouchesForItsFiles() throws IOException {
        Path verdict = bench.put("out/a/design.json", "pass");
        Ledger.Page page =
                new Ledger.Page("../specs/a.yaml", "a", List.of(new WrittenFile("design.json", Sha256.of(verdict))));
        new Store(bench.out(Ledger.FOLDER), "written").put(Store.key("design", "a"), Codec.PLAIN.encode(page));

        bench.run(bench.settings("specs"));

        assertThat(verdict).doesNotExist();
    }
}
