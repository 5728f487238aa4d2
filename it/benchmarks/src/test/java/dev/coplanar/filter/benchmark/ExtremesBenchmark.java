package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.extremes.Ending;
import dev.coplanar.filter.extremes.SmallHeap;
import dev.coplanar.filter.extremes.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs random specs from all over the reader's range in a heap of 256 MB. */
class ExtremesBenchmark {
    private static final int SPECS = 300;

    @Test
    void eachEndsInAPassiveFiniteResultOrALocatedRefusal(@TempDir Path directory)
            throws IOException, InterruptedException {
        List<Ending> endings = SmallHeap.run(
                IntStream.rangeClosed(1, SPECS).mapToObj(Trial::random).toList(), directory);

        ManualTable table = new ManualTable("extremes", "ending", "specs of " + SPECS, "longest, CPU s");
        row(
                table,
                "Solved",
                endings,
                ending -> ending.solved() && ending.warnings().isEmpty());
        row(
                table,
                "Solved, with warnings",
                endings,
                ending -> ending.solved() && !ending.warnings().isEmpty() && ending.converged());
        row(
                table,
                "Solved, with a band marked as unconverged",
                endings,
                ending -> ending.solved() && !ending.converged());
        row(table, "Refused, with line, cause and remedy", endings, ending -> !ending.solved());
        row(
                table,
                "Of all those, with an internal error, NaN, gain or an unknown figure that passes",
                endings,
                ending -> !ending.defects().isEmpty());
        table.write();

        for (int seed = 1; seed <= SPECS; seed++) {
            assertThat(endings.get(seed - 1).defects()).as("seed %d", seed).isEmpty();
        }
    }

    private static void row(ManualTable table, String name, List<Ending> all, Predicate<Ending> kind) {
        List<Double> seconds =
                all.stream().filter(kind).map(Ending::seconds).sorted().toList();
        table.row(
                name,
                String.valueOf(seconds.size()),
                seconds.isEmpty() ? "" : fixed(seconds.get(seconds.size() - 1), 0));
    }
}
