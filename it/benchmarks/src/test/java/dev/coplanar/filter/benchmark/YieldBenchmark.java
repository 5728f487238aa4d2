package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.tolerance.Lot;
import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.analysis.tolerance.YieldStudy;
import dev.coplanar.filter.analysis.verdict.Judge;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** What a yield costs, and how well its fast model agrees with full solves. */
class YieldBenchmark {
    private static final int SOLVED_SAMPLES = 20;
    private static final int TIMINGS = 3;

    private record Row(double designs, double centerPercent, double lossDb) {}

    @Test
    void aYieldIsCheapAndAgreesWithFullSolves() throws IOException {
        ManualTable table = new ManualTable(
                "yield",
                "filter",
                "design (s)",
                "yield (s)",
                "in designs",
                "yield",
                "widest shift",
                "centre off by",
                "loss at the centre off by",
                "any limit's figure off by");
        List<Row> rows = new ArrayList<>();
        for (String example : List.of("alumina-10ghz", "board-5g8")) {
            rows.add(measure(example, table));
        }
        table.note("Differences are the largest among the 20. Machine: "
                + Runtime.getRuntime().availableProcessors() + " " + System.getProperty("os.arch") + " cores, Java "
                + Runtime.version().feature() + ".");
        table.write();

        assertThat(rows).allSatisfy(row -> {
            assertThat(row.designs).isLessThanOrEqualTo(5);
            assertThat(row.centerPercent).isLessThanOrEqualTo(0.1);
            assertThat(row.lossDb).isLessThanOrEqualTo(0.1);
        });
    }

    private static Row measure(String example, ManualTable table) throws IOException {
        String plain = Files.readString(Project.example(example));
        var checks = Judge.judge(Specs.design(plain)).responseChecks();
        FilterDesign design = Specs.design(plain + "tolerances: {samples: 1000}\n");
        YieldStudy study = YieldStudy.run(design, checks);
        Yield found = study.result();
        List<Yield.Trial> trials = Lot.draw(found.tolerances()).stream()
                .limit(SOLVED_SAMPLES)
                .map(study::trial)
                .toList();
        double designS = leastSeconds(() -> Judge.judge(Specs.design(plain)));
        double yieldS = leastSeconds(() -> YieldStudy.run(design, checks).result());
        Row row = new Row(
                yieldS / designS,
                100 * largestMiss(trials, Yield.Figures::centerShift),
                largestMiss(trials, Yield.Figures::centerLossDb));
        double limitDb = 0;
        for (int limit = 0; limit < checks.size(); limit++) {
            int chosen = limit;
            limitDb = Math.max(
                    limitDb, largestMiss(trials, figures -> figures.values().get(chosen)));
        }
        table.row(
                example,
                fixed(designS, 2),
                fixed(yieldS, 2),
                fixed(row.designs, 1),
                fixed(100 * found.estimate().orElseThrow().share(), 1) + " %",
                fixed(100 * largest(trials, trial -> trial.solved().centerShift()), 2) + " %",
                fixed(row.centerPercent, 4) + " %",
                fixed(row.lossDb, 3) + " dB",
                fixed(limitDb, 3) + " dB");
        assertThat(found.trusted()).isTrue();
        return row;
    }

    private static double largestMiss(List<Yield.Trial> trials, ToDoubleFunction<Yield.Figures> figure) {
        return largest(trials, trial -> figure.applyAsDouble(trial.fast()) - figure.applyAsDouble(trial.solved()));
    }

    private static double largest(List<Yield.Trial> trials, ToDoubleFunction<Yield.Trial> figure) {
        return trials.stream().mapToDouble(figure).map(Math::abs).max().orElseThrow();
    }

    private static double leastSeconds(Runnable work) {
        double least = Double.POSITIVE_INFINITY;
        for (int timing = 0; timing < TIMINGS; timing++) {
            double start = processorSeconds();
            work.run();
            least = Math.min(least, processorSeconds() - start);
        }
        return least;
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }
}
