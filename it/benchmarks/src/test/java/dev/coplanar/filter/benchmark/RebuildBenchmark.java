package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Whole Maven runs, timed. It needs an otherwise idle machine. */
class RebuildBenchmark {
    private static final int REPEATS = 5;

    private record Seconds(double first, double unchanged, double skipped) {
        double rebuildRatio() {
            return unchanged / skipped;
        }

        void addTo(ManualTable table, String specs) {
            table.row(specs, fixed(first, 2), fixed(unchanged, 2), fixed(skipped, 2), fixed(rebuildRatio(), 2));
        }
    }

    @Test
    void anUnchangedBuildCostsLittleAndManySpecsNoMoreThanTheirShare() throws IOException, InterruptedException {
        Seconds few = measure(20);
        Seconds many = measure(200);

        ManualTable table = new ManualTable(
                "rebuilds", "specs", "first build (s)", "unchanged (s)", "`-Dfilter.skip` (s)", "unchanged over skip");
        few.addTo(table, "20");
        many.addTo(table, "200");
        table.note("200 specs take " + fixed(many.first() / few.first(), 1) + " times as long as 20, both in a heap of "
                + MavenProject.HEAP_MB + " MB. Machine: " + Runtime.getRuntime().availableProcessors() + " "
                + System.getProperty("os.arch") + " cores, Java "
                + Runtime.version().feature() + ".");
        table.write();

        assertThat(few.rebuildRatio()).isLessThanOrEqualTo(1.4);
        assertThat(many.rebuildRatio()).isLessThanOrEqualTo(1.4);
        assertThat(many.first() / few.first()).isLessThanOrEqualTo(11);
    }

    private static Seconds measure(int specs) throws IOException, InterruptedException {
        MavenProject project = MavenProject.named("specs-" + specs);
        for (int spec = 0; spec < specs; spec++) {
            // The same range of lengths for any number of specs.
            Files.writeString(
                    project.specs().resolve("gap-" + spec + ".yaml"), MavenProject.gap(100 + spec * 200 / specs, 3));
        }
        double first = project.seconds();
        assertThat(project.log()).doesNotContain("only judged");
        double[] unchanged = new double[REPEATS];
        double[] skipped = new double[REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            skipped[repeat] = project.seconds("-Dfilter.skip");
            unchanged[repeat] = project.seconds();
            assertThat(project.log().lines().filter(line -> line.endsWith(": up to date")))
                    .hasSize(specs);
        }
        return new Seconds(first, median(unchanged), median(skipped));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
