package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Designs random filters at the default accuracy, and judges the same metal at the finest. */
class RefinementBenchmark {
    private static final long SEED = 1983;
    private static final int SPECS = 60;
    private static final double LARGEST_SHORTFALL_DB = 1.5;
    private static final double WIDEST = 1.08;

    @Test
    void randomFeasibleSpecsComeOutRight() throws IOException {
        List<Tally> kinds = Stream.of(Topology.values()).map(Tally::new).toList();

        ManualTable table = new ManualTable("refinement", "figure, at `fine`", "half-wave", "quarter-wave", "stepped");
        BiConsumer<String, Function<Tally, String>> row = (name, cell) -> table.row(
                Stream.concat(Stream.of(name), kinds.stream().map(cell)).toArray(String[]::new));
        row.accept("Specs within both bounds", kind -> (SPECS - kind.misses.size()) + " of " + SPECS);
        row.accept("Return loss below the ideal's, worst", kind -> fixed(kind.shortfallsDb.getMax(), 2) + " dB");
        row.accept(
                "3 dB width over the ideal's",
                kind -> fixed(kind.widths.getMin(), 2) + " to " + fixed(kind.widths.getMax(), 2));
        row.accept(
                "Whole-filter solves, mean and most",
                kind -> fixed(kind.solves.getAverage(), 1) + " and " + fixed(kind.solves.getMax(), 0));
        row.accept("Limits passed at `normal`", kind -> kind.passes + " of " + kind.checks);
        row.accept("Of those, broken at `fine`", kind -> String.valueOf(kind.falsePasses));
        row.accept(
                "Values that moved by more than their printed error",
                kind -> kind.underestimates + ", by at most " + fixed(kind.worstUnderestimateDb, 2) + " dB more");
        kinds.forEach(kind -> kind.misses.forEach(miss -> table.note("Missed: " + miss + ".")));
        table.write();

        assertThat(kinds).allSatisfy(kind -> {
            assertThat(kind.misses).hasSizeLessThanOrEqualTo(SPECS / 20);
            assertThat(kind.falsePasses).isZero();
        });
    }

    /** Of one kind of resonator. */
    private static final class Tally {
        private final DoubleSummaryStatistics shortfallsDb = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics solves = new DoubleSummaryStatistics();
        private final List<String> misses = new ArrayList<>();
        private int checks;
        private int passes;
        private int falsePasses;
        private int underestimates;
        private double worstUnderestimateDb;

        Tally(Topology kind) {
            for (RandomSpec spec : RandomSpec.feasible(SEED, SPECS, kind)) {
                try {
                    judge(spec);
                } catch (SpecException refusal) {
                    misses.add(spec.describe() + ": refused, "
                            + refusal.faults().get(0).cause());
                }
            }
        }

        private void judge(RandomSpec spec) {
            FilterDesign normal = Specs.design(spec.yaml());
            FilterDesign fine = Specs.design(spec.yaml() + Specs.drawn(normal.circuit()) + "accuracy: fine\n");
            IdealFilter ideal = spec.ideal();
            Response response = fine.response();
            // The spec's own passband, which is the drawn one rounded.
            Band passband = fine.spec().ideal().orElseThrow().passband();
            double shortfallDb = ideal.prototype().returnLossDb()
                    - Extremes.least(response, passband, TwoPort::returnLossDb).value();
            double width = Extremes.halfPowerBand(response, response.band())
                            .map(Band::widthHz)
                            .orElse(Double.POSITIVE_INFINITY)
                    / ideal.halfPowerBand().widthHz();
            shortfallsDb.accept(shortfallDb);
            widths.accept(width);
            solves.accept(normal.refinement().orElseThrow().solves());
            if (!(shortfallDb <= LARGEST_SHORTFALL_DB && width <= WIDEST)) {
                misses.add(spec.describe() + ": " + fixed(shortfallDb, 2) + " dB short, width " + fixed(width, 3));
            }
            compare(Judge.judge(normal).responseChecks(), Judge.judge(fine).responseChecks());
        }

        private void compare(List<ResponseCheck> normal, List<ResponseCheck> fine) {
            for (int index = 0; index < normal.size(); index++) {
                ResponseCheck check = normal.get(index);
                checks++;
                passes += check.passes() ? 1 : 0;
                falsePasses += check.passes() && !fine.get(index).passes() ? 1 : 0;
                // The log rounds an error up to a hundredth of a decibel.
                double printedDb = Math.ceil(100 * check.error()) / 100;
                double beyondDb = Math.abs(check.value() - fine.get(index).value()) - printedDb;
                underestimates += beyondDb > 0 ? 1 : 0;
                worstUnderestimateDb = Math.max(worstUnderestimateDb, beyondDb);
            }
        }
    }
}
