package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.extremes.Ending;
import dev.coplanar.filter.extremes.SmallHeap;
import dev.coplanar.filter.extremes.StatedLimits;
import dev.coplanar.filter.extremes.StatedLimits.Limit;
import dev.coplanar.filter.extremes.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a spec at each stated limit, and one just past it, in a heap of 256 MB. */
class LimitsBenchmark {
    @Test
    void atALimitASpecFitsAndPastItItIsRefused(@TempDir Path directory) throws IOException, InterruptedException {
        List<Limit> limits = StatedLimits.all();
        List<Trial> together = StatedLimits.together();
        List<Ending> past = run(limits.stream().map(Limit::past).toList(), directory.resolve("past"));
        List<Ending> at = run(limits.stream().map(Limit::at).toList(), directory.resolve("at"));
        List<Ending> combined = run(together, directory.resolve("together"));

        ManualTable table =
                new ManualTable("limits", "limit", "figure", "solved at it, CPU s", "refused past it, CPU s");
        for (int index = 0; index < limits.size(); index++) {
            Limit limit = limits.get(index);
            table.row(limit.at().name(), limit.figure(), seconds(at.get(index)), seconds(past.get(index)));
        }
        for (int index = 0; index < together.size(); index++) {
            Ending ending = combined.get(index);
            table.row(
                    together.get(index).name(),
                    "",
                    ending.solved() ? seconds(ending) : "",
                    ending.solved() ? "" : seconds(ending));
        }
        table.write();
    }

    private static List<Ending> run(List<Trial> trials, Path directory) throws IOException, InterruptedException {
        List<Ending> endings = SmallHeap.run(trials, directory);
        for (int index = 0; index < trials.size(); index++) {
            Trial trial = trials.get(index);
            Ending ending = endings.get(index);
            assertThat(ending.defects()).as(trial.name()).isEmpty();
            assertThat(String.join("\n", ending.errors()))
                    .as(trial.name())
                    .containsPattern(trial.refusal().isEmpty() ? "^$" : trial.refusal());
        }
        return endings;
    }

    private static String seconds(Ending ending) {
        return fixed(ending.seconds(), ending.seconds() < 10 ? 1 : 0);
    }
}
