package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.ReferenceFigures;
import dev.coplanar.filter.analysis.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The filters of Table II of Williams and Schwarz (1983), on their line, with our own gaps. */
class PaperBenchmark {
    private record Row(double bandwidthPercent, int outerQ, int innerQ, double predictedDb, String measuredDb) {}

    @Test
    void tabulate() throws IOException {
        ManualTable table = new ManualTable(
                "paper",
                "bandwidth",
                "measured in 1983",
                "Cohn, their Q",
                "Cohn, our Q",
                "solved, gap by gap",
                "solved, refined",
                "their Q",
                "our Q");
        for (Row row : List.of(
                new Row(17.7, 660, 160, 0.41, "0.45"),
                new Row(13, 350, 110, 0.84, "0.93"),
                new Row(4.7, 190, 75, 3.5, "5.5 untuned, 2.7 tuned"))) {
            String refined = Files.readString(Project.example("paper-narrow-refined"))
                    .replace("4.7 %", row.bandwidthPercent + " %");
            FilterDesign gapByGap = Specs.design(refined + "refine: false\n");
            double givenDb = estimateDb(Specs.design(refined + "refine: false\ngivenQ: {gaps: "
                    + List.of(row.outerQ, row.innerQ, row.innerQ, row.outerQ) + "}\n"));
            table.row(
                    row.bandwidthPercent + " %",
                    row.measuredDb,
                    fixed(givenDb, 2),
                    fixed(estimateDb(gapByGap), 2),
                    solved(gapByGap),
                    solved(Specs.design(refined)),
                    row.outerQ + ", " + row.innerQ,
                    fixed(gapByGap.gaps().get(0).rightQ().total(), 0) + ", "
                            + fixed(gapByGap.gaps().get(1).rightQ().total(), 0));

            assertThat(givenDb).isCloseTo(row.predictedDb, withinPercentage(2));
        }
        table.write();
    }

    private static double estimateDb(FilterDesign design) {
        return design.budget().orElseThrow().excessLossDb();
    }

    private static String solved(FilterDesign design) {
        return fixed(design.response().at(design.spec().centerHz()).insertionLossDb(), 2) + " ("
                + fixed(new ReferenceFigures(design).value("leastLossDb"), 2) + ")";
    }
}
