package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static dev.coplanar.filter.benchmark.ManualTable.percentOff;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.coplanar.filter.analysis.ReferenceFigures;
import dev.coplanar.filter.synthesis.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Our time beside that of openEMS, in one run. It needs an otherwise idle machine. */
class SpeedBenchmark {
    private static final String NARROW = "filter-paper-narrow";

    /** The default mesh misses the reference's tolerance on the edges; this one meets it, and 22 periods suffice. */
    private static final double DENSITY = 1.4;

    private static final int PERIODS = 22;

    @Test
    void aBuildStepFeelsLikeACompiler() throws IOException, InterruptedException {
        Path narrow = Project.reference(NARROW);
        double analysis = ColdRun.seconds(ColdRun.Work.RESPONSE, narrow);
        double design = ColdRun.seconds(ColdRun.Work.RESPONSE, Project.example("paper-narrow-refined"));
        double three = ColdRun.seconds(ColdRun.Work.RESPONSE, alumina(3));
        double nine = ColdRun.seconds(ColdRun.Work.RESPONSE, alumina(9));
        double before = ColdRun.seconds(ColdRun.Work.EVERY_FILE, narrow);
        OpenEms theirs = OpenEms.timed(narrow, DENSITY, PERIODS);
        // On both sides of openEMS, because a shared host's speed drifts within minutes.
        double everyFile = (before + ColdRun.seconds(ColdRun.Work.EVERY_FILE, narrow)) / 2;
        double warm = warmSeconds(narrow);

        ManualTable table = new ManualTable("speed", "run", "seconds", "ratio");
        table.row("openEMS on " + NARROW + ", " + theirs.mesh(), fixed(theirs.seconds(), 0), "");
        table.row("Coplanar on the same, to `response.s2p`", fixed(analysis, 2), faster(theirs, analysis));
        table.row("with the report and all fabrication files", fixed(everyFile, 2), faster(theirs, everyFile));
        table.row("to `response.s2p`, in a warm JVM", fixed(warm, 2), faster(theirs, warm));
        table.row(
                "Designing and refining paper-narrow-refined",
                fixed(design, 2),
                fixed(design / analysis, 1) + " analyses");
        table.row("Designing three poles on alumina", fixed(three, 2), "");
        table.row("Designing nine poles on alumina", fixed(nine, 2), fixed(nine / three, 1) + " times three");
        JsonNode reference = Project.expected().get(NARROW);
        table.note("Against the reference, the two edges and the least loss are off by "
                + misses(reference, new ReferenceFigures(Project.design(narrow))::value) + " in Coplanar, and by "
                + misses(reference, theirs::value) + " in openEMS. Machine: "
                + Runtime.getRuntime().availableProcessors() + " " + System.getProperty("os.arch") + " cores, Java "
                + Runtime.version().feature() + ".");
        table.write();

        assertThat(theirs.seconds() / everyFile).isGreaterThanOrEqualTo(400);
        assertThat(design / analysis).isLessThanOrEqualTo(5);
        assertThat(nine / three).isLessThanOrEqualTo(10);
    }

    @Test
    void aQuarterWaveDesignTakesAtMostTwiceAsLong() throws IOException, InterruptedException {
        ManualTable table = new ManualTable("speed by kind", "order", "half-wave, s", "quarter-wave, s", "stepped, s");
        SoftAssertions ratios = new SoftAssertions();
        for (int order : new int[] {3, 4, 9}) {
            double half = ColdRun.seconds(ColdRun.Work.EVERY_FILE, unjudged(order, Topology.HALF_WAVE));
            double quarter = ColdRun.seconds(ColdRun.Work.EVERY_FILE, unjudged(order, Topology.QUARTER_WAVE));
            double stepped = ColdRun.seconds(ColdRun.Work.EVERY_FILE, unjudged(order, Topology.STEPPED));
            table.row(String.valueOf(order), fixed(half, 2), beside(quarter, half), beside(stepped, half));
            ratios.assertThat(quarter / half).as("order " + order).isLessThanOrEqualTo(2);
        }
        table.write();
        ratios.assertAll();
    }

    private static String beside(double seconds, double halfWaveSeconds) {
        return fixed(seconds, 2) + " (" + fixed(seconds / halfWaveSeconds, 2) + " times)";
    }

    /** With no limits, so that no kind is solved again for a close call. */
    private static Path unjudged(int order, Topology kind) throws IOException {
        return Files.writeString(
                Path.of("target/alumina-" + kind.word() + "-" + order + ".yaml"), """
                response: {order: %d, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %%, resonators: %s}
                substrate: {material: alumina, thickness: 25 mil}
                metal: {material: gold, thickness: 5 um}
                line: {strip: 0.5 mm}
                process: thin film
                """.formatted(order, kind.word()));
    }

    private static Path alumina(int order) throws IOException {
        return Files.writeString(
                Path.of("target/alumina-" + order + ".yaml"),
                Files.readString(Project.example("alumina-10ghz")).replace("order: 3", "order: " + order));
    }

    private static double warmSeconds(Path spec) throws IOException {
        double least = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < 20; repeat++) {
            long start = System.nanoTime();
            ColdRun.main(new String[] {ColdRun.Work.RESPONSE.name(), spec.toString()});
            least = Math.min(least, (System.nanoTime() - start) / 1e9);
        }
        return least;
    }

    private static String faster(OpenEms theirs, double seconds) {
        return Math.round(theirs.seconds() / seconds) + " times faster";
    }

    private static String misses(JsonNode reference, ToDoubleFunction<String> solved) {
        return Stream.of("low3dBGHz", "high3dBGHz", "leastLossDb")
                .map(figure -> percentOff(
                        solved.applyAsDouble(figure), reference.get(figure).asDouble()))
                .collect(Collectors.joining(", "));
    }
}
