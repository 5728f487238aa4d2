package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static dev.coplanar.filter.benchmark.ManualTable.percentOff;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.ReferenceFigures;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.search.Searches;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Our own designs, solved again by another method. */
class OpenEmsBenchmark {

    @Test
    void refinedDesigns() throws IOException, InterruptedException {
        ManualTable table = new ManualTable(
                "refined designs",
                "design",
                "solver",
                "lower 3 dB edge, GHz",
                "upper 3 dB edge, GHz",
                "least loss, dB",
                "printed error of the loss, dB");
        SoftAssertions agreement = new SoftAssertions();
        for (Path spec : List.of(
                Project.example("paper-narrow-refined"),
                Project.example("alumina-10ghz"),
                Project.own("filter-housed"))) {
            String name = spec.getFileName().toString().replace(".yaml", "");
            FilterDesign design = Project.design(spec);
            ReferenceFigures ours = new ReferenceFigures(design);
            Optional<Double> errorDb =
                    Judge.judge(design).responseChecks().stream().findFirst().map(ResponseCheck::error);
            OpenEms theirs = OpenEms.solve(spec, 0.8, 22);
            table.row(
                    name,
                    "Coplanar",
                    fixed(ours.value("low3dBGHz"), 4),
                    fixed(ours.value("high3dBGHz"), 4),
                    fixed(ours.value("leastLossDb"), 2),
                    errorDb.map(error -> fixed(error, 2)).orElse(""));
            table.row(
                    "",
                    "openEMS, " + theirs.mesh(),
                    edge(theirs, ours, "low3dBGHz"),
                    edge(theirs, ours, "high3dBGHz"),
                    fixed(theirs.value("leastLossDb"), 2),
                    "");
            for (String edge : List.of("low3dBGHz", "high3dBGHz")) {
                agreement.assertThat(theirs.value(edge)).isCloseTo(ours.value(edge), withinPercentage(0.6));
            }
            agreement
                    .assertThat(theirs.value("leastLossDb"))
                    .isCloseTo(ours.value("leastLossDb"), within(Math.max(0.1, errorDb.orElse(0.0))));
        }
        table.write();
        agreement.assertAll();
    }

    @Test
    void strapsAndSteps() throws IOException, InterruptedException {
        Comparison comparison = new Comparison("straps and steps");
        Path spec = Project.example("ism-stepped");
        FilterDesign design =
                Searches.verdict(SpecReader.read(spec), step -> {}).design();
        ReferenceFigures ours = new ReferenceFigures(design);
        OpenEms theirs = OpenEms.solve(spec, 0.7, 45);
        comparison.begin("ism-stepped", theirs);
        comparison.bounded("lower 3 dB edge, GHz", ours.value("low3dBGHz"), theirs.value("low3dBGHz"), 4, 0.6);
        comparison.bounded("upper 3 dB edge, GHz", ours.value("high3dBGHz"), theirs.value("high3dBGHz"), 4, 0.6);
        for (Limits.Stopband stopband : design.spec().limits().stopbands()) {
            comparison.rejection(stopband.band(), design.response(), theirs.response());
        }
        comparison.gap("gap-strap-fenced", 0.8, 3);
        comparison.table.note(
                "Both have the vias of their masks. The strap's cuts reach through the line of its fence.");
        comparison.table.write();
        comparison.agreement.assertAll();
    }

    @Test
    void singleStructures() throws IOException, InterruptedException {
        Comparison comparison = new Comparison("single structures");
        comparison.gap("gap-overlaid", 0.5, 8);
        comparison.gap("gap-low-radiation", 0.7, 4);

        Path tuned = Project.own("resonator-tuned");
        OpenEms without = OpenEms.solveWithoutPlanes(tuned, 0.5, 15);
        OpenEms with = OpenEms.solveEndless(tuned, 0.5, 15);
        double untunedMhz = peakMhz("resonator-untuned");
        comparison.begin("resonator-untuned", without);
        comparison.relative("peak, MHz", untunedMhz, peakMhz(without), 1);
        comparison.begin("resonator-tuned", with);
        comparison.bounded(
                "shift by the plane, MHz",
                peakMhz("resonator-tuned") - untunedMhz,
                peakMhz(with) - peakMhz(without),
                2,
                15);

        OpenEms fenced = OpenEms.solve(Project.own("resonator-fenced"), 0.5, 9);
        comparison.begin("resonator-fenced", fenced);
        comparison.bounded("peak, MHz", peakMhz("resonator-fenced"), peakMhz(fenced), 1, 0.7);

        OpenEms coated = OpenEms.solve(Project.own("resonator-coated"), 0.5, 9);
        comparison.begin("resonator-coated", coated);
        comparison.bounded("peak, MHz", peakMhz("resonator-coated"), peakMhz(coated), 1, 0.7);

        comparison.ends("line-probed", 0.7);
        comparison.ends("line-probed-fenced", 0.7);

        comparison.table.note(
                "The specs are in `it/benchmarks/src/test/resources/specs`. Gaps are compared at the middle of their"
                        + " sweep. The tuned and the untuned resonator share one mesh in openEMS. The two fenced"
                        + " resonators and the probed lines have the edges of their masks. Each line has a taper and a pad at both ends, and is compared"
                        + " where its complex S11 differs most.");
        comparison.table.write();
        comparison.agreement.assertAll();
    }

    private static double peakMhz(String name) {
        return 1e3 * new ReferenceFigures(Project.design(Project.own(name))).value("centerGHz");
    }

    private static double peakMhz(OpenEms run) {
        return 1e3 * run.value("peakGHz");
    }

    private static String edge(OpenEms theirs, ReferenceFigures ours, String figure) {
        return fixed(theirs.value(figure), 4) + " (" + percentOff(theirs.value(figure), ours.value(figure)) + ")";
    }

    /** A row for each figure, of which a structure's first names it. */
    private static final class Comparison {
        final ManualTable table;
        final SoftAssertions agreement = new SoftAssertions();
        private String heading = "";

        Comparison(String name) {
            table = new ManualTable(name, "structure", "figure", "Coplanar", "openEMS", "openEMS differs by", "bound");
        }

        void rejection(Band band, Response ours, Response theirs) {
            double oursDb = ours.leastLoss(band).value();
            double theirsDb = theirs.leastLoss(band).value();
            agreement.assertThat(theirsDb).as(heading).isCloseTo(oursDb, within(3.0));
            row(
                    "least rejection from " + Printed.frequency(band.fromHz()) + ", dB",
                    oursDb,
                    theirsDb,
                    1,
                    Decimals.signed(theirsDb - oursDb, 1) + " dB",
                    "3 dB, " + (Math.abs(theirsDb - oursDb) <= 3 ? "met" : "**missed**"));
        }

        void begin(String name, OpenEms run) {
            heading = name + " (density " + run.value("density") + ", " + run.mesh() + ")";
            agreement.assertThat(run.result().required("warnings")).as(name).isEmpty();
        }

        void gap(String name, double density, double boundPercent) throws IOException, InterruptedException {
            // A gap does not ring, and the script always lets the pulse pass.
            OpenEms run = OpenEms.solveEndless(Project.own(name), density, 1);
            FilterDesign design = Project.design(Project.own(name));
            TwoPort ours = design.response().at(design.spec().centerHz());
            TwoPort theirs = run.response().at(design.spec().centerHz());
            begin(name, run);
            bounded("magnitude of S21", ours.s21().abs(), theirs.s21().abs(), 4, boundPercent);
            phase("S21", ours.s21(), theirs.s21());
            phase("S11", ours.s11(), theirs.s11());
            phase("S22", ours.s22(), theirs.s22());
            relative("radiated, %", radiatedPercent(ours), radiatedPercent(theirs), 3);
        }

        void ends(String name, double density) throws IOException, InterruptedException {
            OpenEms run = OpenEms.solve(Project.own(name), density, 1);
            FilterDesign design = Project.design(Project.own(name));
            DoubleUnaryOperator apart = hz -> run.response()
                    .at(hz)
                    .s11()
                    .subtract(design.response().at(hz).s11())
                    .abs();
            double worstHz = design.spec()
                    .sweep()
                    .frequenciesHz()
                    .boxed()
                    .max(Comparator.comparingDouble(apart::applyAsDouble))
                    .orElseThrow();
            begin(name, run);
            agreement.assertThat(apart.applyAsDouble(worstHz)).as(name).isLessThan(0.03);
            row(
                    "magnitude of S11 at " + Printed.frequency(worstHz),
                    design.response().at(worstHz).s11().abs(),
                    run.response().at(worstHz).s11().abs(),
                    3,
                    fixed(apart.applyAsDouble(worstHz), 3),
                    "0.03, " + (apart.applyAsDouble(worstHz) < 0.03 ? "met" : "**missed**"));
        }

        void bounded(String figure, double ours, double theirs, int places, double boundPercent) {
            agreement.assertThat(theirs).as(heading).isCloseTo(ours, withinPercentage(boundPercent));
            String verdict = Math.abs(theirs / ours - 1) <= boundPercent / 100 ? "met" : "**missed**";
            row(figure, ours, theirs, places, percentOff(theirs, ours), fixed(boundPercent, 1) + " %, " + verdict);
        }

        void relative(String figure, double ours, double theirs, int places) {
            row(figure, ours, theirs, places, percentOff(theirs, ours), "");
        }

        private void phase(String name, Complex ours, Complex theirs) {
            String apart = Decimals.signed(degrees(theirs.divide(ours)), 1) + "°";
            row("phase of " + name + ", °", degrees(ours), degrees(theirs), 1, apart, "");
        }

        private void row(String figure, double ours, double theirs, int places, String difference, String bound) {
            table.row(heading, figure, fixed(ours, places), fixed(theirs, places), difference, bound);
            heading = "";
        }

        private static double degrees(Complex s) {
            return Math.toDegrees(s.getArgument());
        }

        private static double radiatedPercent(TwoPort s) {
            return 100 * (1 - Math.pow(s.s11().abs(), 2) - Math.pow(s.s21().abs(), 2));
        }
    }
}
