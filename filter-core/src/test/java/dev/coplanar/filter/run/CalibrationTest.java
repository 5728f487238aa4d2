package dev.coplanar.filter.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.LinePair;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.calibration.MadeBoard;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a measurement to the next mask. What the fit itself can do is in {@code FitsTest}. */
class CalibrationTest {
    private static final Path LINES = Path.of("../../shared/measured/grounded-cpw-fr4");
    private static final Band SWEEP = new Band(8.5e9, 11.5e9);
    private static final String STACKUP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm}
            process: {minWidth: 40 um, minSpacing: 40 um}
            accuracy: draft
            """;
    private static final String FILTER =
            STACKUP + "response: {order: 3, ripple: 0.2 dB, center: 10 GHz, bandwidth: 5 %}\n";
    private static final String LINE =
            STACKUP + "geometry: {gaps: [], strips: [2 mm]}\nsweep: {from: 9.9 GHz, to: 10.1 GHz}\n";
    private static final String CALIBRATION = """
            formatVersion: 1
            madeOf: {substrate: 635 um of alumina, metal: 5 um of gold, temperature: 293 K}
            frequency: 10 GHz
            permittivity: {value: 10.1, uncertainty: 0.01}
            etchBias: {value: 3 um, uncertainty: 0.2 um}
            """;

    private final Spin spin;

    CalibrationTest(@TempDir Path root) {
        spin = new Spin(root);
    }

    @Test
    void theSecondSpinIsOnTuneAndNothingMovesBeforeItsLock() throws IOException {
        FilterDesign first = Specs.design(FILTER);
        spin.put("a.s2p", recorded(first, 1.03, 4e-6));
        spin.put("b.s2p", recorded(first, 1.04, 5e-6));
        spin.put("f.yaml", FILTER + "measurements: [{file: a.s2p, of: filter}, {file: b.s2p, of: filter}]");

        assertThat(spin.calibrate()).isEmpty();
        assertThat(spin.text("f.calibration"))
                .contains("formatVersion: 1", "spread:", "tolerances: {permittivity: 2.0", ", etch: 2.");
        assertThat(spin.generate()).isEmpty();
        assertThat(spin.said("WARNING"))
                .contains("this mask was not designed with f.calibration; run `mvn filter:lock`");
        assertThat(spin.json("f").has("calibration")).isFalse();
        assertThat(spin.output("f/report.html"))
                .content(UTF_8)
                .contains(">Fit<", "Predicted S21", "What the fab made", "Spread");

        assertThat(spin.lock()).isEmpty();

        FilterDesign second = Specs.design(SpecReader.read(spin.file("f.yaml")));
        assertThat(second.spec().earlierLocks())
                .singleElement()
                .extracting(Lock::pattern)
                .isEqualTo(first.circuit().pattern());
        assertThat(second.spec().etchBiasM()).isCloseTo(4.5e-6, within(0.3e-6));
        assertThat(MadeBoard.centerHz(new MadeBoard(second, 1.035, 4.5e-6, 1).response(Accuracy.DRAFT, SWEEP)))
                .isCloseTo(MadeBoard.centerHz(first.response()), withinPercentage(0.1));

        // The same files say the same again, and so correct nothing twice.
        assertThat(spin.calibrate()).isEmpty();
        assertThat(spin.lock()).isEmpty();
        assertThat(spin.said("INFO")).contains("is locked already");
    }

    @Test
    void aRefusedFileLeavesTheEarlierCalibration() throws IOException {
        spin.put("a.s2p", Files.readString(Path.of("../src/main/filters/measured/filter.s2p")));
        spin.put("f.yaml", FILTER + "measurements: [{file: a.s2p, of: filter}]");
        spin.put("f.calibration", CALIBRATION);

        assertThat(spin.calibrate()).hasValue("1 spec was not calibrated: f");

        assertThat(spin.said("ERROR")).contains("f.yaml:7: `a.s2p` is explained by no ");
        assertThat(spin.file("f.calibration")).hasContent(CALIBRATION);
    }

    @Test
    void aGoalThatFindsNothingToFitFails() throws IOException {
        spin.put("f.yaml", LINE);

        assertThat(spin.calibrate()).get().asString().startsWith("no spec has a measurement to calibrate on");
    }

    @Test
    void aLockHoldsItsCalibrationUntilTheNextLock() throws IOException {
        spin.put("lab/shared.calibration", CALIBRATION);
        spin.put("f.yaml", LINE + "calibration: lab/shared.calibration");
        assertThat(spin.lock()).isEmpty();

        spin.put("lab/shared.calibration", CALIBRATION.replace("3 um", "5 um"));
        assertThat(spin.generate()).isEmpty();
        assertThat(spin.json("f").at("/calibration/permittivity").asDouble()).isEqualTo(10.1);
        assertThat(spin.json("f").get("etchBiasUm").asDouble()).isEqualTo(3);
        assertThat(spin.said("WARNING")).contains("f.yaml:8: this mask was not designed with lab/shared.calibration");

        assertThat(spin.lock()).isEmpty();
        assertThat(spin.said("INFO")).contains("revision 2", "metal has moved by up to 4 um");

        spin.put("f.yaml", LINE);
        assertThat(spin.lock()).isEmpty();
        assertThat(spin.said("INFO")).as("with no file any more").contains("is locked already");

        spin.put("f.yaml", LINE + "calibration: none");
        assertThat(spin.lock()).isEmpty();
        assertThat(SpecReader.read(spin.file("f.yaml")).stackup().substratePermittivity())
                .isEqualTo(9.8);
        assertThat(spin.said("INFO")).contains("no longer holds");
    }

    @Test
    void aPermittivityThatWasAlsoCorrectedByHandIsCorrectedOnce() throws IOException {
        spin.put("f.calibration", CALIBRATION);
        spin.put("f.yaml", LINE.replace("alumina", "alumina, permittivity: 10.1"));

        assertThat(spin.lock()).isEmpty();

        assertThat(SpecReader.read(spin.file("f.yaml")).stackup().substratePermittivity())
                .isCloseTo(10.1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion: 1 | formatVersion: 2 | f.calibration:1: the calibration has format version 2
            value: 3 um      | value: 3         | f.calibration:5: `calibration.etchBias.value: 3` has no unit
            value: 10.1      | value: NaN       | f.calibration:4: `calibration.permittivity.value: NaN`
            etchBias         | etchBais         | did you mean `etchBias`
            635 um           | 508 um           | f.calibration holds for 508 um of alumina, and not 635 um of alumina
            value: 10.1      | value: 3.1       | holds for a permittivity of 3.1, and not one near 9.8
            value: 3 um      | value: 300 um    | the mask would lose metal or close a space
            """)
    void aBadCalibrationLocksNothing(String old, String replacement, String words) throws IOException {
        spin.put("f.calibration", CALIBRATION.replace(old, replacement));
        spin.put("f.yaml", LINE.replace("strip: 0.5 mm", "strip: 0.5 mm, slot: 0.2 mm"));

        assertThat(spin.lock()).isPresent();

        assertThat(spin.said("ERROR")).contains(words);
        assertThat(spin.file("f.lock")).doesNotExist();
    }

    /**
     * From scikit-rf's examples (BSD-3-Clause), whose source states no size for the fences. Fitted to 5 GHz, and tried
     * beyond.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {"offset: 0.3 mm, pitch: 1 mm, drill: 0.4 mm", "offset: 1.5 mm, pitch: 2.5 mm, drill: 0.8 mm"})
    void twoMeasuredLinesGiveAPermittivityThatPredictsTheirPhase(String fence) throws IOException {
        assumeTrue(Files.isDirectory(LINES), "the measurements are not part of the project, and are absent");
        for (String name : List.of("CPWG100.s2p", "CPWG200.s2p")) {
            spin.put(name, Files.readString(LINES.resolve(name), StandardCharsets.ISO_8859_1));
        }
        spin.put("f.yaml", """
                substrate: {material: FR-4, thickness: 1.55 mm, backing: metal, viaFence: {%s}}
                metal: {material: copper, thickness: 50 um}
                line: {strip: 1.7 mm, slot: 0.5 mm}
                geometry: {gaps: [], strips: [100 mm]}
                sweep: {from: 1 GHz, to: 5 GHz}
                measurements: [{file: CPWG100.s2p, of: line}, {file: CPWG200.s2p, of: line, length: 200 mm}]
                """.formatted(fence));

        assertThat(spin.calibrate()).isEmpty();
        assertThat(spin.lock()).isEmpty();

        assertThat(spin.text("f.calibration")).contains("held:\n  etchBias: cannot be told from");
        FilterDesign calibrated = Specs.design(SpecReader.read(spin.file("f.yaml")));
        FieldSolver field = new FieldSolver(
                calibrated.circuit().stackup(), calibrated.circuit().line(), new Resolution(3));
        LinePair measured = LinePair.read(LINES.resolve("CPWG100.s2p"), LINES.resolve("CPWG200.s2p"), 0.1);
        for (int gigahertz = 1; gigahertz <= 8; gigahertz++) {
            double hz = gigahertz * 1e9;

            assertThat(field.at(hz).wavenumberPerM().getReal() / Vacuum.wavenumberPerM(hz))
                    .isCloseTo(Math.sqrt(measured.effectivePermittivity(hz, 2.8)), withinPercentage(0.5));
        }
    }

    /** Z. Hatab's (BSD-3-Clause), whose effective permittivity is 5.21 at 60 GHz by all six of his lines. */
    @Test
    void linesOnAWaferGiveTheirMeasuredSpeed() throws IOException {
        Path wafer = LINES.resolveSibling("on-wafer-lines");
        assumeTrue(Files.isDirectory(wafer), "the measurements are not part of the project, and are absent");
        for (String name : List.of("0200", "1800", "5250")) {
            spin.put(
                    name + ".s2p",
                    Files.readString(wafer.resolve("line-" + name + "um.s2p"), StandardCharsets.ISO_8859_1));
        }
        spin.put("f.yaml", """
                substrate: {material: alumina, thickness: 5 mm}
                metal: {material: gold, thickness: 4.9 um}
                line: {strip: 49.1 um, slot: 25.5 um}
                geometry: {gaps: [], strips: [1.8 mm]}
                sweep: {from: 20 GHz, to: 100 GHz}
                accuracy: draft
                measurements:
                  - {file: 0200.s2p, of: thru, length: 0.2 mm}
                  - {file: 1800.s2p, of: line}
                  - {file: 5250.s2p, of: line, length: 5.25 mm}
                """);

        assertThat(spin.calibrate()).as(spin.said("ERROR")).isEmpty();
        assertThat(spin.lock()).isEmpty();

        assertThat(Specs.design(SpecReader.read(spin.file("f.yaml"))).line().effectivePermittivity())
                .isCloseTo(5.21, withinPercentage(1));
    }

    private static String recorded(FilterDesign design, double permittivityFactor, double etchM) {
        Random random = new Random(7);
        return MadeBoard.recorded(
                new MadeBoard(design, permittivityFactor, etchM, 1).response(Accuracy.DRAFT, SWEEP),
                201,
                MadeBoard.Launch.random(random, 10e9, 1),
                MadeBoard.Launch.random(random, 10e9, 1),
                1e-3,
                random);
    }
}
