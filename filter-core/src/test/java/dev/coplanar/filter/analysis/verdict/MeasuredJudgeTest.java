package dev.coplanar.filter.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.measurement.MeasuredFiles;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit passes on a file only if the file measured it. */
class MeasuredJudgeTest {
    private static final Path GATE = Path.of("src/test/resources/faults/gate");
    private static final Path SOUND = Path.of("../src/main/filters/measured/filter.s2p");

    // The columns of each parameter's decibels; its phase follows.
    private static final int S11 = 1;
    private static final int S21 = 3;
    private static final int S12 = 5;
    private static final int S22 = 7;

    private static final Verdict TWO_POLES = predicted("matched");

    /** Its checks are of excess loss, return loss and a stopband from 12 to 14 GHz. */
    private static final Verdict THREE_POLES = predicted("gain");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"reflection-zero", "reflections-zero", "reflection-ones"})
    void aReflectionThatIsAFillerFailsAsNotMeasured(String name) {
        Check check =
                judged(TWO_POLES, GATE.resolve(name + ".yaml")).measuredChecks().get(0);

        assertThat(check.passes() || check.marginal()).isFalse();
        assertThat(check.value()).isNaN();
        assertThat(check.distrust().orElseThrow()).contains("S11 and S22", "not measured");
    }

    @ParameterizedTest
    @CsvSource({"reflection-measured, 5.86, false", "matched, 13.83, true", "matched-db-fillers, 13.83, true"})
    void aMeasuredReflectionIsJudged(String name, double valueDb, boolean passes) {
        Check check =
                judged(TWO_POLES, GATE.resolve(name + ".yaml")).measuredChecks().get(0);

        assertThat(check.value()).isCloseTo(valueDb, within(0.005));
        assertThat(check.passes()).isEqualTo(passes);
        assertThat(check.distrust()).isEmpty();
    }

    @Test
    void gainIsNotLowLoss() {
        assertThat(judged(THREE_POLES, GATE.resolve("gain.yaml")).measuredChecks())
                .hasSize(3)
                .allSatisfy(check -> {
                    assertThat(check.passes() || check.marginal()).isFalse();
                    assertThat(check.distrust().orElseThrow()).contains("a gain of 5.07 dB");
                });
    }

    /** Each is a magnitude in decibels, a phase, and a turn of that phase per gigahertz. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 180, 0", "0, 0, 70", "-200, 0, 0", "-999, 0, 0", "-99, 0, 30", "-40, 45, 0"})
    void aFillerCostsOnlyTheChecksThatRestOnIt(double decibels, double degrees, double turn) throws IOException {
        for (int columns = 0; columns < 16; columns++) {
            int filled = columns;
            Verdict verdict = changed(50, row -> {
                for (int column : List.of(S11, S21, S12, S22)) {
                    if (has(filled, column)) {
                        row[column] = decibels;
                        row[column + 1] = degrees + turn * row[0];
                    }
                }
            });
            boolean transmits = !(has(filled, S21) && has(filled, S12));
            boolean reflects = !(has(filled, S11) && has(filled, S22));

            assertThat(verdict.measuredChecks())
                    .as("columns %d", filled)
                    .allMatch(check -> check.passes() == check.trusted())
                    .map(Check::passes)
                    .containsExactly(transmits, reflects, transmits);
        }
    }

    @Test
    void oneReflectionAloneIsWarnedOf() throws IOException {
        assertThat(changed(50, row -> row[S11] = -200).measurements().warnings())
                .map(Fault::cause)
                .singleElement()
                .asString()
                .contains("port 2 alone");
    }

    @Test
    void aSweepThatWasStoppedDoesNotCoverTheStopband() throws IOException {
        Verdict verdict = changed(50, row -> {
            for (int column : List.of(S11, S21, S12, S22)) {
                row[column] = row[0] > 13 ? -200 : row[column];
            }
        });

        assertThat(verdict.measuredChecks()).map(Check::passes).containsExactly(true, true, false);
        assertThat(verdict.measuredChecks().get(2).distrust().orElseThrow()).contains("S21 from 13", "not measured");
    }

    @Test
    void aStopbandThatSinksToTheFilesFloorWasMeasured() throws IOException {
        Verdict verdict = changed(50, row -> row[S21] = Math.max(-80, row[S21] - 60 * Math.max(0, row[0] - 11.5)));

        assertThat(verdict.measuredChecks()).hasSize(3).allMatch(Check::passes);
    }

    @Test
    void fillersAreNotRenormalisedIntoReadings() throws IOException {
        assertThatThrownBy(() -> changed(52, row -> row[S11] = row[S22] = -200))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("no S11 and S22");
        assertThat(changed(52, row -> row[S12] = 0).measuredChecks().get(1).value())
                .isCloseTo(changed(52, row -> {}).measuredChecks().get(1).value(), within(0.01));
    }

    @Test
    void gainThatLossHidesStillShowsInThePowerBalance() throws IOException {
        Verdict verdict = changed(50, row -> row[S21] = Math.min(row[S21] + 3, -0.1));

        assertThat(verdict.measuredChecks()).hasSize(3).noneMatch(Check::trusted);
    }

    @Test
    void aSlightGainIsTakenAndIsTheErrorOfALoss() throws IOException {
        Verdict verdict = changed(50, row -> {
            double gainDb = 0.2 - 10 * Math.log10(Math.pow(10, row[S11] / 10) + Math.pow(10, row[S21] / 10));
            row[S11] += gainDb;
            row[S21] += gainDb;
        });

        assertThat(verdict.measuredChecks()).hasSize(3).allMatch(Check::passes);
        assertThat(verdict.measuredChecks().get(0).error()).isCloseTo(0.2, within(1e-6));
        assertThat(verdict.measurements().warnings()).isEmpty();
    }

    @Test
    void aDelayIsJudgedOnlyOnAFileWithPhase() throws IOException {
        FilterSpec limited = Specs.read(Specs.ALUMINA + Specs.THREE_POLES + "limits: {delayVariation: 2 ns}");
        Verdict predicted = Judge.judge(Specs.design(limited));

        assertThat(changed(predicted, 50, row -> {}).measuredChecks())
                .singleElement()
                .matches(Check::passes);
        assertThat(changed(predicted, 50, row -> row[S21 + 1] = row[S12 + 1] = 0)
                        .measuredChecks())
                .singleElement()
                .satisfies(check -> assertThat(check.distrust().orElseThrow()).contains("the same phase of S21"));
    }

    private static boolean has(int columns, int column) {
        return (columns >> (column / 2) & 1) == 1;
    }

    /** The example's sound file, with each row changed and against another reference. */
    private Verdict changed(int ohm, Consumer<double[]> change) throws IOException {
        return changed(THREE_POLES, ohm, change);
    }

    private Verdict changed(Verdict predicted, int ohm, Consumer<double[]> change) throws IOException {
        List<String> lines = new ArrayList<>(List.of("# GHz S DB R " + ohm));
        for (String line : Files.readAllLines(SOUND)) {
            if (Character.isDigit(line.charAt(0))) {
                double[] row = Arrays.stream(line.split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                change.accept(row);
                lines.add(Arrays.toString(row).replaceAll("[\\[\\],]", ""));
            }
        }
        Files.write(folder.resolve("a.s2p"), lines);
        return judged(
                predicted, Files.writeString(folder.resolve("a.yaml"), "measurements: [{file: a.s2p, of: filter}]"));
    }

    private static Verdict predicted(String name) {
        return Judge.judge(Specs.design(SpecReader.read(GATE.resolve(name + ".yaml"))));
    }

    private static Verdict judged(Verdict predicted, Path spec) {
        return MeasuredJudge.judge(
                predicted,
                MeasuredFiles.read(SpecReader.readDocument(spec)).interpret(Optional.empty(), Workbench.AFRESH));
    }
}
