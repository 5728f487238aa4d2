package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.output.outcome.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No spec leaves the gate unseen. */
class LineupTest {
    private final Bench bench;

    LineupTest(@TempDir Path root) {
        bench = new Bench(root);
    }

    @ParameterizedTest
    @CsvSource({"'', drafts/*", "product other, ''", "product.yaml other drafts/*, ''"})
    void aDraftDoesNotHideTheProduct(String includes, String excludes) throws IOException {
        bench.copy("extended", "specs");

        assertThat(bench.generate(selecting(includes, excludes)).failure())
                .get()
                .asString()
                .matches(".* limits: (drafts/try, )?product");
        assertThat(bench.out("product/design.json")).content().contains("\"status\": \"fail\"");
    }

    @Test
    void aPatternThatMatchesNothingIsNamedWithWhatItMissed() throws IOException {
        bench.copy("extended", "specs");

        bench.generate(selecting("prodcut other drafts/*", "drafts/* old/*"));

        assertThat(bench.log.at("WARNING"))
                .containsExactly(
                        "WARNING the pattern `prodcut` of includes matches no file; correct it, or remove it",
                        "WARNING the pattern `old/*` of excludes matches no file; correct it, or remove it");
        assertThat(bench.out("summary.md"))
                .content()
                .contains(
                        "the pattern `prodcut` of includes matches no file",
                        "Files that were not checked: 2.",
                        "- `product`: no pattern of includes matches it",
                        "- `drafts/try`: the pattern `drafts/*` of excludes matches it");
        assertThat(bench.out("index.html"))
                .content()
                .contains("<code>prodcut</code>", "2 files left out")
                .containsSubsequence("Left out", "drafts/try", "<code>drafts/*</code>", "product", "no pattern");
    }

    @Test
    void aLockedSpecStaysCheckedWhenAnotherExtendsIt() throws IOException {
        bench.copy("extended", "specs");
        assertThat(Goals.lock(selecting("other", ""), bench.log).failure()).isEmpty();
        bench.put("specs/heir.yaml", "extends: other.yaml");

        assertThat(names(bench.generate(selecting("", "product drafts/*")))).containsExactly("heir", "other");
        assertThat(bench.out("other/design.json")).content().contains("other.lock");
        assertThat(bench.said()).doesNotContain("locks nothing");
    }

    /** The base is a whole spec, less what the first column takes away. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | description: all inherited           | ''   | heir
            ''               | limits: {excessLoss: 2 dB}           | ''   | heir
            ''               | limits: {returnLoss: 12 dB}          | ''   | base heir
            ''               | description: a draft                 | heir | base
            limits.*         | limits: {returnLoss: 12 dB}          | ''   | heir
            limits.*         | description: a draft                 | heir | base
            'center: 10 GHz,'| response: {center: 9 GHz}            | heir | ''
            metal.*          | '{metal: {material: perfect}, limits: {returnLoss: 12 dB}}' | '' | heir
            """)
    void anExtendedFileIsASpecIfItIsCompleteAndALimitWouldGoUnjudged(
            String removed, String heir, String excludes, String judged) throws IOException {
        bench.put("specs/base.yaml", Bench.VIOLATING.replaceFirst(removed, ""));
        bench.put(
                "specs/heir.yaml",
                heir.startsWith("{")
                        ? heir.replaceFirst("\\{", "{extends: base.yaml, ")
                        : "extends: base.yaml\n" + heir);

        RunResult result = bench.run(selecting("", excludes));

        assertThat(String.join(" ", names(result))).isEqualTo(judged);
        assertThat(result.outcomes()).noneMatch(outcome -> outcome.status() == Outcome.Status.INVALID);
        assertThat(Files.readString(bench.out("summary.md")).contains("- `base`: it is extended by `heir`"))
                .isEqualTo(!judged.contains("base"));
        assertThat(bench.said().contains("base.yaml is not designed or checked"))
                .isEqualTo(!judged.contains("base"));
    }

    @ParameterizedTest
    @CsvSource({"20 dB, 20, ''", "20 dB, 20, heir", "substrate, substrat, heir", "response, respons, heir"})
    void aSlipDoesNotMakeAFragmentOfASpec(String right, String wrong, String excludes) throws IOException {
        bench.put("specs/base.yaml", Bench.VIOLATING.replace(right, wrong));
        bench.put("specs/heir.yaml", "extends: base.yaml\nlimits: {returnLoss: 12 dB}");

        assertThat(bench.run(selecting("", excludes)).failure())
                .contains("1 spec is invalid or cannot be designed: base");
    }

    @Test
    void aLimitIsJudgedOnTheLastFileThatHasIt() throws IOException {
        bench.put("specs/a.yaml", Bench.VIOLATING);
        bench.put("specs/b.yaml", "extends: a.yaml");
        bench.put("specs/c.yaml", "extends: b.yaml\nlimits: {returnLoss: 12 dB}");

        assertThat(names(bench.run(bench.settings("specs")))).containsExactly("b", "c");
        assertThat(bench.said()).contains("because no selected spec inherits its `limits.returnLoss`");
    }

    @Test
    void aSiblingThatSharesTheLimitDoesNotJudgeIt() throws IOException {
        bench.put("specs/limits.yaml", "limits: {returnLoss: 12 dB}");
        String spec = "extends: limits.yaml\n" + Bench.spec("{}").replace("limits: {}", "");
        bench.put("specs/product.yaml", spec);
        bench.put("specs/sibling.yaml", spec);
        bench.put("specs/try.yaml", "extends: product.yaml\nlimits: {returnLoss: 3 dB}");

        assertThat(names(bench.run(bench.settings("specs")))).containsExactly("product", "sibling", "try");
    }

    @Test
    void aRunThatChecksNothingLeavesNoReportThatLooksClean() throws IOException {
        bench.put("specs/a.yaml", Bench.PASSING);
        bench.run(bench.settings("specs"));

        assertThat(bench.run(selecting("b", "")).failure()).isPresent();
        assertThat(bench.out("summary.md")).content().startsWith("## Filters: none checked");
        assertThat(List.of(bench.out("junit.xml"), bench.out("results.sarif"))).noneMatch(Files::exists);
    }

    private Settings selecting(String includes, String excludes) {
        return bench.settings("specs").withSelection(Selections.of(includes, excludes));
    }

    private static List<String> names(RunResult result) {
        return result.outcomes().stream().map(Outcome::name).toList();
    }
}
