package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static dev.coplanar.filter.benchmark.ManualTable.percentOff;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.calibration.Estimate;
import dev.coplanar.filter.analysis.calibration.MadeBoard;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whether a second spin is right, and whether a calibration knows how well it knows. */
class CalibrationBenchmark {
    private static final long SEED = Long.getLong("calibration.seed", 1983);
    private static final int BOARDS = 20;
    private static final double ON_TUNE = 0.0015;
    private static final double NOISE = 0.001;

    /**
     * @param errors of each cause that was fitted, in its stated uncertainties
     * @param secondOff not a number if the file was refused
     */
    private record Board(
            String name,
            double firstOff,
            double secondOff,
            double secondReturnLossDb,
            Map<Calibration.Cause, Double> errors,
            boolean blamesAPart,
            double designs) {}

    @Test
    void secondSpinsAreOnTune() throws IOException {
        List<List<Board>> lots = List.of(lot(1), lot(2));
        ManualTable table = new ManualTable("calibration", "figure", "one mismatch in each launch", "two");
        BiConsumer<String, Function<List<Board>, String>> row =
                (name, cell) -> table.row(name, cell.apply(lots.get(0)), cell.apply(lots.get(1)));
        row.accept("First spins, furthest off tune", boards -> worstPercent(boards, Board::firstOff) + " %");
        row.accept(
                "Second spins within 0.15 %", boards -> (BOARDS - missed(boards).size()) + " of " + BOARDS);
        row.accept("Second spins, furthest off tune", boards -> worstPercent(boards, Board::secondOff) + " %");
        row.accept(
                "Their return loss below the design's, worst",
                boards -> fixed(
                                boards.stream()
                                        .mapToDouble(Board::secondReturnLossDb)
                                        .max()
                                        .orElseThrow(),
                                1) + " dB");
        for (Calibration.Cause cause : Calibration.Cause.values()) {
            row.accept("Planted " + Estimate.noun(cause) + " within one and two uncertainties", boards -> {
                double[] errors = errors(boards, List.of(cause));
                return countWithin(errors, 1) + " and " + countWithin(errors, 2) + " of " + errors.length;
            });
        }
        row.accept(
                "Boards on which a sound part was suspected",
                boards -> "" + boards.stream().filter(Board::blamesAPart).count());
        row.accept(
                "Time in designs, mean and most",
                boards -> fixed(designs(boards).getAverage(), 1) + " and "
                        + fixed(designs(boards).getMax(), 1));
        lots.forEach(boards -> missed(boards)
                .forEach(board -> table.note(
                        "Missed with " + (boards.equals(lots.get(0)) ? "one" : "two") + ": " + board.name + ".")));
        table.write();

        assertThat(missed(lots.get(0))).hasSizeLessThanOrEqualTo(1);
        assertThat(lots).allSatisfy(boards -> {
            double[] all = errors(boards, List.of(Calibration.Cause.values()));
            // Normal errors give 68 % and 95 %, and so many figures scatter by 6 % and 3 %.
            assertThat((double) countWithin(all, 1) / all.length).isBetween(0.5, 0.86);
            assertThat((double) countWithin(all, 2) / all.length).isGreaterThan(0.86);
            assertThat(designs(boards).getMax()).isLessThanOrEqualTo(10);
        });
    }

    /** The mesh of openEMS puts every filter a little low, which is then one more error of the process. */
    @Test
    void aFirstSpinFromOpenEmsIsCorrected() throws IOException, InterruptedException {
        String stack = """
                substrate: {material: alumina, permittivity: %s, thickness: 25 mil}
                metal: {material: gold, thickness: 5 um}
                sweep: {from: 7.5 GHz, to: 12.5 GHz}
                """;
        Spins spins = new Spins(
                "openems",
                stack.formatted("9.8") + Specs.THREE_POLES
                        + "line: {strip: 0.5 mm}\nprocess: {minWidth: 40 um, minSpacing: 40 um}\n");
        ManualTable table = new ManualTable(
                "second spin in openEMS",
                "mask",
                "centre off by",
                "3 dB width off by",
                "return loss, dB",
                "as designed, dB");
        double off = Double.NaN;
        for (String spin : List.of("first", "second")) {
            FilterDesign mask = spins.lock();
            Path made = Files.writeString(
                    Path.of(spins.folder() + "-" + spin + ".yaml"),
                    stack.formatted("10.15") + Specs.drawn(new MadeBoard(mask, 1, 4e-6, 1).circuit()));
            OpenEms run = OpenEms.solve(made, 0.55, 22);
            Band wanted = Extremes.halfPowerBand(
                            mask.response(), mask.response().band())
                    .orElseThrow();
            Band found = Extremes.halfPowerBand(run.response(), run.response().band())
                    .orElseThrow();
            Band passband = mask.spec().passband().orElseThrow();
            off = found.centerHz() / wanted.centerHz() - 1;
            table.row(
                    spin,
                    percentOff(found.centerHz(), wanted.centerHz()),
                    percentOff(found.widthHz(), wanted.widthHz()),
                    fixed(run.response().worstReturnLoss(passband).value(), 1),
                    fixed(mask.response().worstReturnLoss(passband).value(), 1));
            if (spin.equals("first")) {
                assertThat(spins.calibrate(Files.readString(ColdRun.folder(made).resolve("openems.s2p"))))
                        .isPresent();
            } else {
                table.note("Fitted: "
                        + Estimate.words(mask.spec().calibration().orElseThrow())
                                .replace("+/-", "±")
                                .replace(" um", " µm")
                        + ".");
            }
        }
        table.write();

        assertThat(Math.abs(off)).isLessThan(ON_TUNE);
    }

    private static List<Board> lot(int mismatches) throws IOException {
        Random random = new Random(SEED + mismatches);
        List<Board> boards = new ArrayList<>();
        for (String yaml : specs(random)) {
            boards.add(board(yaml, mismatches, random));
        }
        return boards;
    }

    private static List<Board> missed(List<Board> boards) {
        return boards.stream()
                .filter(board -> !(Math.abs(board.secondOff) <= ON_TUNE))
                .toList();
    }

    private static DoubleSummaryStatistics designs(List<Board> boards) {
        return boards.stream().mapToDouble(Board::designs).summaryStatistics();
    }

    /** Real stack-ups and random ones in turn, and every fourth with straps. */
    private static List<String> specs(Random random) {
        List<RandomSpec> halfWave = RandomSpec.feasible(random.nextLong(), BOARDS);
        List<RandomSpec> strapped = RandomSpec.feasible(random.nextLong(), BOARDS, Topology.QUARTER_WAVE);
        return IntStream.range(0, BOARDS)
                .mapToObj(index -> index % 2 == 0
                        ? GateSpec.draw(random).yaml()
                        : (index % 4 == 1 ? halfWave : strapped)
                                .get(index)
                                .yaml()
                                .replaceAll("(?s)limits:.*", ""))
                .toList();
    }

    /** Each board is solved at the finest accuracy, and fitted at the normal one. */
    private static Board board(String yaml, int mismatches, Random random) throws IOException {
        Spins spins = new Spins("board", yaml);
        double designS = spins.secondsToDesign();
        FilterDesign first = spins.lock();
        double permittivity = 1 + random.nextDouble(-0.05, 0.05);
        double etchM = random.nextDouble(-0.2, 0.2)
                * first.spec().process().orElseThrow().minSpacingM();
        double loss = random.nextDouble(0.9, 1.5);
        Band passband = first.spec().passband().orElseThrow();
        Band band = Band.around(passband.centerHz(), Math.min(0.6, 0.15 + 4 * passband.fractionalWidth()));
        Response made = new MadeBoard(first, permittivity, etchM, loss).response(Accuracy.FINE, band);
        String file = MadeBoard.recorded(
                made,
                401,
                MadeBoard.Launch.random(random, band.centerHz(), mismatches),
                MadeBoard.Launch.random(random, band.centerHz(), mismatches),
                NOISE,
                random);
        String name = "order " + first.spec().ideal().orElseThrow().order() + ", "
                + Printed.percent(passband.fractionalWidth()) + " at " + Printed.frequency(passband.centerHz());
        double firstOff = MadeBoard.centerHz(made) / MadeBoard.centerHz(first.response()) - 1;

        long start = System.nanoTime();
        Optional<Calibration> calibration = spins.calibrate(file);
        double designs = (System.nanoTime() - start) / 1e9 / designS;
        if (calibration.isEmpty()) {
            return new Board(name + ", " + spins.lastWords(), firstOff, Double.NaN, 0, Map.of(), false, designs);
        }
        FilterDesign second = spins.lock();
        MadeBoard again = new MadeBoard(second, permittivity, etchM, loss);
        Response remade = again.response(Accuracy.FINE, band);
        Map<Calibration.Cause, Double> planted = Map.of(
                Calibration.Cause.PERMITTIVITY,
                        Calibration.permittivity(
                                again.circuit().stackup(), calibration.get().frequencyHz()),
                Calibration.Cause.ETCH_BIAS, etchM,
                Calibration.Cause.LOSS, loss);
        return new Board(
                name,
                firstOff,
                MadeBoard.centerHz(remade) / MadeBoard.centerHz(second.response()) - 1,
                second.response().worstReturnLoss(passband).value()
                        - remade.worstReturnLoss(passband).value(),
                calibration.get().figures().stream()
                        .collect(Collectors.toMap(
                                Calibration.Figure::cause,
                                figure -> (figure.value() - planted.get(figure.cause())) / figure.uncertainty())),
                spins.blamesAPart(),
                designs);
    }

    private static double[] errors(List<Board> boards, List<Calibration.Cause> causes) {
        return boards.stream()
                .flatMap(board ->
                        causes.stream().filter(board.errors::containsKey).map(board.errors::get))
                .mapToDouble(Math::abs)
                .toArray();
    }

    private static long countWithin(double[] errors, double most) {
        return Arrays.stream(errors).filter(error -> error <= most).count();
    }

    private static String worstPercent(List<Board> boards, ToDoubleFunction<Board> share) {
        return fixed(
                100
                        * boards.stream()
                                .mapToDouble(share)
                                .map(Math::abs)
                                .filter(Double::isFinite)
                                .max()
                                .orElseThrow(),
                2);
    }
}
