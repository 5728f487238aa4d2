package dev.coplanar.filter.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.measurement.MeasuredFiles;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards with planted errors, behind launches of 20 dB and with noise. */
class FitsTest {
    private static final String ALUMINA = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            sweep: {from: 8 GHz, to: 12 GHz}
            accuracy: draft
            """;
    private static final String FILTER = ALUMINA + """
            geometry:
              gaps:
                - {type: interdigital, fingers: 3, spacing: 40 um, overlap: 0.58 mm}
                - {type: simple, length: 75 um}
                - {type: simple, length: 75 um}
                - {type: interdigital, fingers: 3, spacing: 40 um, overlap: 0.58 mm, outerFingers: right}
              strips: [5.478 mm, 6.031 mm, 5.478 mm]
            """;
    private static final String RESONATOR = ALUMINA
            + "geometry: {gaps: [{type: simple, length: 0.1 mm}, {type: simple, length: 0.1 mm}], strips: [6.1 mm]}\n";
    private static final Band SWEEP = new Band(7.5e9, 12.5e9);
    private static final FilterDesign THREE_POLES = Specs.design(FILTER);

    private final Random random = new Random(3);
    private final MadeBoard.Launch left = MadeBoard.Launch.random(random, 10e9, 1);
    private final MadeBoard.Launch right = MadeBoard.Launch.random(random, 10e9, 1);

    @TempDir
    Path folder;

    /** Each pattern is a row of the file, of a frequency and four pairs. */
    @ParameterizedTest
    @ValueSource(strings = {"$0", "$1 $2 $3 0 0 0 0", "$1 0 0 $3 0 0 0 0"})
    void whatWasPlantedIsFoundWithinItsUncertainty(String row) throws IOException {
        record("a.s2p", new MadeBoard(THREE_POLES, 0.96, -6e-6, 1.3).response(Accuracy.DRAFT, SWEEP));
        Path file = folder.resolve("a.s2p");
        Files.writeString(
                file, Files.readString(file).replaceAll("(?m)^(\\d\\S+)" + " (\\S+ \\S+)".repeat(4) + "$", row));

        BoardFit board = fit(FILTER, "{file: a.s2p, of: filter}");

        assertFound(board, Calibration.Cause.PERMITTIVITY, 0.96 * 9.8, 0.1);
        assertFound(board, Calibration.Cause.ETCH_BIAS, -6e-6, 2e-6);
        assertThat(board.files().get(0).flaws()).isEmpty();
    }

    @Test
    void nanosecondsOfCableAndAnyPhaseChangeNothing() throws IOException {
        Response made = new MadeBoard(THREE_POLES, 1.02, 3e-6, 1).response(Accuracy.DRAFT, SWEEP);
        Function<Double, MadeBoard.Launch> cable = delayS -> new MadeBoard.Launch(
                List.of(new MadeBoard.Launch.Piece(delayS, 1, 0.1), new MadeBoard.Launch.Piece(30e-12, 0, 0)));
        Files.writeString(
                folder.resolve("a.s2p"),
                MadeBoard.recorded(made, 801, cable.apply(3e-9), cable.apply(0.2e-9), 1e-3, random));

        BoardFit board = fit(FILTER, "{file: a.s2p, of: filter}");

        assertFound(board, Calibration.Cause.PERMITTIVITY, 1.02 * 9.8, 0.03);
        assertThat(board.files().get(0).launches().get(0).delayS()).isCloseTo(3.03e-9, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.031 mm                  | 6.061 mm                   | resonator 2 | 0.005 | false
            '5.478 mm]'               | '5.398 mm]'                | resonator 3 | -0.0146 | false
            6.031 mm                  | 6.331 mm                   | resonator 2 | 0.05  | true
            """)
    void aResonatorThatIsOffIsNamed(String old, String replacement, String name, double share, boolean refused)
            throws IOException {
        record(
                "a.s2p",
                new MadeBoard(Specs.design(FILTER.replace(old, replacement)), 1.01, 0, 1)
                        .response(Accuracy.DRAFT, SWEEP));

        BoardFit board = fit(FILTER, "{file: a.s2p, of: filter}");

        assertThat(board.refusal().isPresent()).isEqualTo(refused);
        assertThat(board.files().get(0).isAmbiguous()).isNotEqualTo(refused);
        if (!refused) {
            assertFound(board, Calibration.Cause.PERMITTIVITY, 1.01 * 9.8, 0.15);
        }
        assertThat(board.files().get(0).flaws()).singleElement().satisfies(found -> {
            assertThat(found.words()).startsWith(name);
            // A launch leaves a resonator's length open by about 0.2 %.
            assertThat(found.share()).isCloseTo(share, within(0.002 + 0.1 * Math.abs(share)));
        });
    }

    @Test
    void aCouplingThatIsOffIsNamed() throws IOException {
        FilterDesign flawed =
                Specs.design(FILTER.replaceFirst("75 um", "110 um").replace("[5.478 mm, 6.031", "[5.486 mm, 6.039"));
        record("a.s2p", new MadeBoard(flawed, 1, 0, 1).response(Accuracy.DRAFT, SWEEP));

        BoardFit board = fit(FILTER, "{file: a.s2p, of: filter}");

        assertThat(board.files().get(0).flawWords())
                .get()
                .asString()
                .containsPattern("G2 couples about 1\\d.* too weakly");
    }

    /** Thicknesses are off too, and every part a little on its own. */
    @Test
    void anUnevenBoardIsStillPutOnTune() throws IOException {
        FilterDesign uneven = Specs.design(FILTER.replace("25 mil", "23.5 mil")
                .replace("5 um}\nline", "5.6 um}\nline")
                .replaceFirst("75 um", "77 um")
                .replaceFirst("0.58 mm", "0.57 mm")
                .replace("[5.478 mm, 6.031 mm, 5.478 mm]", "[5.484 mm, 6.027 mm, 5.481 mm]"));
        Response made = new MadeBoard(uneven, 1.03, 3e-6, 1.2).response(Accuracy.DRAFT, SWEEP);
        record("a.s2p", made);

        BoardFit board = fit(FILTER, "{file: a.s2p, of: filter}");

        assertThat(board.refusal()).isEmpty();
        Response explained = new MadeBoard(
                        THREE_POLES,
                        board.estimate(Calibration.Cause.PERMITTIVITY).value() / 9.8,
                        board.estimate(Calibration.Cause.ETCH_BIAS).value(),
                        board.estimate(Calibration.Cause.LOSS).value())
                .response(Accuracy.DRAFT, SWEEP);
        assertThat(MadeBoard.centerHz(explained)).isCloseTo(MadeBoard.centerHz(made), withinPercentage(0.15));
    }

    @Test
    void aResonatorCannotTellItsEtchAndSaysSo() throws IOException {
        record(
                "a.s2p",
                new MadeBoard(Specs.design(RESONATOR), 1.03, 5e-6, 1.4).response(Accuracy.DRAFT, new Band(9e9, 11e9)));

        BoardFit board = fit(RESONATOR, "{file: a.s2p, of: resonator}");

        assertThat(board.estimate(Calibration.Cause.ETCH_BIAS).value()).isZero();
        assertThat(board.estimate(Calibration.Cause.ETCH_BIAS).held())
                .get()
                .asString()
                .startsWith("cannot be told from");
        assertFound(board, Calibration.Cause.PERMITTIVITY, 1.03 * 9.8, 0.2);
    }

    @Test
    void aSuperconductingResonatorIsFoundHoweverSharp() throws IOException {
        String chip = """
                substrate: {material: silicon, lossTangent: 0.000002, thickness: 0.5 mm}
                metal: {material: niobium, thickness: 200 nm}
                line: {strip: 10 um, slot: 6 um}
                geometry: {gaps: [{type: simple, length: 4 um}, {type: simple, length: 4 um}], strips: [10 mm]}
                sweep: {from: 5.5 GHz, to: 6.3 GHz}
                accuracy: draft
                """;
        FilterDesign design = Specs.design(chip);
        MadeBoard made = new MadeBoard(design, 0.98, 0, 1);
        Response wide = made.response(Accuracy.DRAFT, design.spec().band());
        Band peak = Extremes.halfPowerBand(wide, wide.band()).orElseThrow();
        record("a.s2p", made.response(Accuracy.DRAFT, Band.around(peak.centerHz(), 8 * peak.fractionalWidth())));

        BoardFit board = fit(chip, "{file: a.s2p, of: resonator}");

        assertThat(peak.fractionalWidth()).isLessThan(1e-5);
        assertFound(board, Calibration.Cause.PERMITTIVITY, 0.98 * 11.7, 0.1);
    }

    @Test
    void aLineShowsItsPermittivityOnlyBesideAThru() throws IOException {
        String line = ALUMINA + "geometry: {gaps: [], strips: [60 mm]}\n";
        record("line.s2p", new MadeBoard(Specs.design(line), 1.04, 0, 1).response(Accuracy.DRAFT, SWEEP));
        record(
                "thru.s2p",
                new MadeBoard(Specs.design(line.replace("60 mm", "1 mm")), 1.04, 0, 1).response(Accuracy.DRAFT, SWEEP));

        assertThat(fit(line, "{file: line.s2p, of: line}")
                        .estimate(Calibration.Cause.PERMITTIVITY)
                        .held())
                .hasValue("cannot be told from the launches");
        assertFound(
                fit(line, "{file: line.s2p, of: line}, {file: thru.s2p, of: thru, length: 1 mm}"),
                Calibration.Cause.PERMITTIVITY,
                1.04 * 9.8,
                0.1);
    }

    @Test
    void aThruThatIsNotOfTheFiltersLaunchesIsRefused() throws IOException {
        record("a.s2p", new MadeBoard(THREE_POLES, 1.02, 0, 1).response(Accuracy.DRAFT, SWEEP));
        record(
                "thru.s2p",
                new MadeBoard(Specs.design(ALUMINA + "geometry: {gaps: [], strips: [3 mm]}"), 1.02, 0, 1)
                        .response(Accuracy.DRAFT, SWEEP));

        assertFound(
                fit(FILTER, "{file: a.s2p, of: filter}, {file: thru.s2p, of: thru, length: 3 mm}"),
                Calibration.Cause.PERMITTIVITY,
                1.02 * 9.8,
                0.03);
        assertThat(fit(FILTER, "{file: a.s2p, of: filter}, {file: thru.s2p, of: thru}")
                        .refusal())
                .get()
                .extracting(refusal -> refusal.request().name())
                .isEqualTo("thru.s2p");
    }

    private void record(String name, Response made) throws IOException {
        Files.writeString(folder.resolve(name), MadeBoard.recorded(made, 201, left, right, 1e-3, random));
    }

    private BoardFit fit(String yaml, String files) throws IOException {
        SpecDocument spec = SpecReader.readDocument(
                Files.writeString(folder.resolve("f.yaml"), yaml + "measurements: [" + files + "]"));
        FilterDesign design = yaml.equals(FILTER) ? THREE_POLES : Specs.design(yaml);
        return MeasuredFiles.read(spec)
                .interpret(Optional.of(design), Workbench.AFRESH)
                .fits()
                .boards()
                .get(0);
    }

    private static void assertFound(
            BoardFit board, Calibration.Cause cause, double planted, double largestUncertainty) {
        assertThat(board.refusal().map(Specimen.Refusal::cause)).isEmpty();
        Estimate found = board.estimate(cause);
        assertThat(found.uncertainty()).as(found.words()).isStrictlyBetween(0.0, largestUncertainty);
        assertThat(found.value()).isCloseTo(planted, within(3 * found.uncertainty()));
    }
}
