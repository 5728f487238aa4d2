package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.spec.file.LockFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailOnMarginalTest {
    private static final String MARGINAL = Bench.spec("{returnLoss: 14.95 dB}");

    private final Bench bench;

    FailOnMarginalTest(@TempDir Path root) {
        bench = new Bench(root);
    }

    @Test
    void aMarginalPassFailsInEveryOutputThoughItWasCached() throws IOException {
        bench.put("specs/a.yaml", MARGINAL);
        bench.put("specs/sound.yaml", Bench.PASSING);
        Settings settings = bench.settings("specs").withZips(true);
        assertThat(bench.run(settings).zips()).containsOnlyKeys("a", "sound");

        RunResult result = bench.run(settings.withFailOnMarginal(true));

        assertThat(result.failure()).contains("1 spec breaks its limits: a");
        assertThat(result.zips()).containsOnlyKeys("sound");
        assertThat(result.markers()).singleElement().matches(RunResult.Marker::error);
        assertThat(bench.said()).contains("because failOnMarginal is now true");
        assertThat(bench.log.at("ERROR"))
                .singleElement()
                .asString()
                .contains("a: FAIL returnLoss", "MARGINAL", "failOnMarginal");
        assertThat(bench.out("a/fabrication.zip")).doesNotExist();
        Map.of(
                        "junit.xml", "failures=\"1\"",
                        "results.sarif", "limit/returnLoss",
                        "summary.md", "**fail**, marginal",
                        "index.html", "1 passed, 1 failed",
                        "a/report.html", "Broken limit",
                        "a/fabrication.html", "DO NOT FABRICATE",
                        "a/design.json", "\"pass\": false")
                .forEach((file, words) -> assertThat(bench.out(file)).content().contains(words));
        assertThat(bench.out("a/design.json")).content().contains("\"status\": \"fail\"", "\"marginal\": true");
        assertThat(bench.out("a/report.html")).content().contains("Limits broken: 1 of 1", "failOnMarginal");

        assertThat(bench.run(settings.withFailOnMarginal(true).withFailOnViolation(false))
                        .failure())
                .isEmpty();
        assertThat(bench.run(settings).zips()).containsKey("a");
    }

    @Test
    void aMarginalDesignIsNotLocked() throws IOException {
        Path spec = bench.put("specs/a.yaml", MARGINAL);
        Settings settings = bench.settings("specs").withFailOnMarginal(true);

        RunResult result =
                new Batch(settings, bench.log).run(lineup -> LockRun.all(lineup, settings, Bench::solve, bench.log));

        assertThat(result.failure()).contains("1 spec was not locked: a");
        assertThat(bench.said()).contains("the design breaks its limits");
        assertThat(LockFile.beside(spec)).doesNotExist();
    }
}
