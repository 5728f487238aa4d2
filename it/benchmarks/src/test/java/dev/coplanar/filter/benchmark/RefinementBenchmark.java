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
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Designs random filters at the default accuracy, and judges the same metal at the finest. */
class RefinementBenchmark {
    private static final long SEED = 1983;
    private static final int SPECS = 60;
    private static final double LARGEST_SHORTFALL_DB = 1.5;
    private static final double WIDEST = 1.08;

    private final DoubleSummaryStatistics shortfallsDb = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics solves = new DoubleSummaryStatistics();
    private final List<String> misses = new ArrayList<>();
    private int checks;
    private int passes;
    private int falsePasses;
    private int underestimates;
    private double worstUnderestimateDb;

    @Test
    void randomFeasibleSpecsComeOutRight() throws IOException {
        for (RandomSpec spec : RandomSpec.feasible(SEED, SPECS)) {
            try {
                judge(spec);
            } catch (SpecException refusal) {
                misses.add(spec.describe() + ": refused, "
                        + refusal.faults().get(0).cause());
            }
        }

        ManualTable table = new ManualTable("refinement", "figure, at `fine`", "result");
        table.row("Specs within both bounds", (SPECS - misses.size()) + " of " + SPECS);
        table.row("Return loss below the ideal's, worst", fixed(shortfallsDb.getMax(), 2) + " dB");
        table.row("3 dB width over the ideal's", fixed(widths.getMin(), 2) + " to " + fixed(widths.getMax(), 2));
        table.row(
                "Whole-filter solves, mean and most",
                fixed(solves.getAverage(), 1) + " and " + fixed(solves.getMax(), 0));
        table.row("Limits passed at `normal`", passes + " of " + checks);
        table.row("Of those, broken at `fine`", String.valueOf(falsePasses));
        table.row(
                "Values that moved by more than their printed error",
                underestimates + " of " + checks + ", by at most " + fixed(worstUnderestimateDb, 2) + " dB more");
        misses.forEach(miss -> table.note("Missed: " + miss + "."));
        table.write();

        assertThat(misses).hasSizeLessThanOrEqualTo(SPECS / 20);
        assertThat(falsePasses).isZero();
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
