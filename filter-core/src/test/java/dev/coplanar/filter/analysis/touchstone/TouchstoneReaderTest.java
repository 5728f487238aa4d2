package dev.coplanar.filter.analysis.touchstone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.analysis.trace.Matrix;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files, "/" ends a line, ROW stands for eight numbers, and V2 for the start of a version 2 file. */
class TouchstoneReaderTest {
    private static final String ROW = "0.1 0 0 0.5 -0.01 0 0 -1";
    private static final Matrix ROW_VALUES =
            new Matrix(new Complex(0.1), new Complex(-0.01), new Complex(0, 0.5), new Complex(0, -1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# GHz S RI R 50/1 ROW",
                "  #r 50 ri  mhz ! any order/ 1e3\tROW ! a comment//",
                "#kHz RI R50/+1.0E+006 ROW/# kHz S RI R 50",
                "# Hz S RI R (50+0j)/1D9 ROW",
                "# RI R=50 Ohm/1. .1 0 0 .5/-.01 0 0 -1",
                "#/1 0.1 0 0.5 90 0.01 180 1 -90",
                "# DB/1 -20 360 -6.020599913279624 90 -40 -180 0 270",
                "# RI R 50,0/1,0 0,1 0 0 0,5 -0,01 0 0 -1",
                "# RI/1;0,1;0;0;0,5;-0,01;0;0;-1",
                "# RI/1.0,0.1,0, 0,0.5,\u22120.01,0,0,-1,",
                "# RI/1 ROW/! noise/1 2.5 0.5 45 0.2/9 2.7 0.5 45 0.2",
                "# RI R 50 50/1 ROW/! Gamma ! 0 1 0 1/! Port Impedance50 0 50 0",
                "# RI R/1 ROW/! Port Impedance 50 0 0 0/! 0 0 50 0",
                "V2/[Two-Port Data Order] 21_12/[Network Data]/1/0.1/0 0 0.5 -0.01 0 0 -1/[End]",
                "V2/[two-port_data_order] 12_21/[Reference]/50 ! one/50/[Number of Frequencies] 1/[Begin Information]"
                        + "/[Any] text/more/[End Information]/[Network Data]/1 0.1 0 -0.01 0 0 0.5 0 -1/[Noise Data]/4 1 1 1 1"
            })
    void readsEverySpellingOfOneRow(String text) throws IOException {
        Network network = read(text);

        assertThat(network.warnings()).isEmpty();
        assertThat(network.samples()).singleElement().satisfies(sample -> {
            assertThat(sample.frequencyHz()).isEqualTo(1e9);
            assertClose(network.against(sample, 50), ROW_VALUES);
        });
    }

    /** 50 ohm in series, then 100 ohm to ground: from 50 ohm, port 1 sees 83.3 ohm and port 2 sees 50. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Z RI R 25/1 6 0 4 0 4 0 4 0",
                "# Y RI R 100/1 2 0 -2 0 -2 0 3 0",
                "# H RI R 25/1 2 0 -1 0 1 0 0.25 0",
                "# G RI R 150/1 1 0 0.6666666666667 0 -0.6666666666667 0 0.2222222222222 0",
                "[Version] 2.0/# Z RI/[Reference] 10 75/[Matrix Format] Lower/1 150 0 100 0 100 0",
                "[Version] 2.1/# Y RI R 7/[Matrix Format] Upper/1 0.02 0 -0.02 0 0.03 0",
                "[Version] 2.0/# H RI/[Reference] 10 75/[Two-Port Data Order] 12_21/1 50 0 1 0 -1 0 0.01 0",
                "# S RI R 100 100/1 0 0 0.5 0 0.5 0 -0.25 0",
                "# S RI R 75 25/1 -0.0344827586207 0 0.4778071193293 0 0.4778071193293 0 0.3793103448276 0"
            })
    void everyParameterAndReferenceGivesTheSameCircuit(String text) throws IOException {
        Network network = read(text);

        assertClose(
                network.against(network.samples().get(0), 50),
                new Matrix(new Complex(0.25), new Complex(0.5), new Complex(0.5), Complex.ZERO));
    }

    /** Each port ends in 50 ohm of its own, seen from 30 + 40j. */
    @ParameterizedTest
    @CsvSource({"traveling, 0 -0.5", "pseudo, 0 -0.5", "power, 0.4 0.3"})
    void complexPortsFollowTheirDefinition(String definition, String reflection) throws IOException {
        Network network = read("! S-parameter uses the %s definition/# RI/1 %s 0 0 0 0 %s/! Port Impedance 30 40 30 40"
                .formatted(definition, reflection, reflection));

        assertClose(network.against(network.samples().get(0), 50), Matrix.diagonal(Complex.ZERO, Complex.ZERO));
    }

    @Test
    void aSweepMayFallOrRepeatAFrequencyAndHoldZeroInDecibels() throws IOException {
        Network network = read("# DB/3 0 0 -inf 0 -1.#INF 0 0 0/2 ROW/2 ROW/0 ROW");

        assertThat(network.samples()).map(Network.Sample::frequencyHz).containsExactly(0.0, 2e9, 2e9, 3e9);
        assertClose(network.samples().get(3).s(), Matrix.IDENTITY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V2/[Network Data]/1 ROW                        | 1 | no `[Two-Port Data Order]`
            '# RI R 50/1 ROW/! Port Impedance 60 0 60 0'   | 2 | differ from the option line
            """)
    void warnsWhereItHadToChoose(String text, int line, String words) throws IOException {
        assertThat(read(text).warnings()).singleElement().satisfies(fault -> assertFault(fault, line, words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                   | 1 | holds no data
            ! nothing/1 ROW                                      | 2 | no option line
            '# GHz S XY'                                         | 1 | `XY` does not belong
            '# GHz MHz'                                          | 1 | frequency unit twice
            '# R 0'                                              | 1 | not above zero
            '# R 50 50 50'                                       | 1 | does not belong
            '# RI/1 0.1 0/2 0.1 0/3 0.1 0'                       | 2 | has 3 numbers
            '# RI/1 ROW/ROW/ROW/ROW'                             | 3 | has 8 numbers
            '# RI/1 ROW/2 0.1 0 0 0.5 0 0'                       | 3 | cut off in the middle of a row
            '# RI/1 ROW 7'                                       | 2 | has 10 numbers
            '# RI/1 ROW/2 NaN 0 0 0 0 0 0 0'                     | 3 | `NaN` is not a finite number
            '# RI/1 1f 0 0 0 0 0 0 0'                            | 2 | `1f` is not
            '# RI/1 1e999 0 0 0 0 0 0 0'                         | 2 | `1e999` is not
            '# RI/1 -inf 0 0 0 0 0 0 0'                          | 2 | no finite S-parameters
            '# RI/1 9.91e37 0 0 0 0 0 0 0'                       | 2 | no finite S-parameters
            '# RI/-1 ROW/1 ROW'                                  | 2 | frequency of zero or more
            '# MA/1 ROW'                                         | 2 | magnitude is negative
            '# RI/1 ROW/3 ROW/2 ROW'                             | 4 | turns back
            '# RI/2 ROW/1 1 1 1 1/3 ROW'                         | 4 | noise data has 9
            '# RI/1 ROW/! Port Impedance 50 0 50 0/2 ROW'        | 4 | `Port Impedance`
            '# RI/1 ROW/! Port Impedance 0 29 0 57'              | 2 | resistance above zero
            '[Version] 3.0'                                      | 1 | `[Version]` is `3.0`
            '[Version] 2.0/#/[Number of Ports] 4'                | 3 | two ports
            V2/[Mixed-Mode Order] D1,2 C1,2                      | 4 | mixed-mode
            V2/[Reference] 50/[Network Data]                     | 5 | two impedances
            V2/[Reference] 50/1 ROW                              | 5 | impedance
            V2/[Number of Frequencies] 2/[Network Data]/1 ROW    | 4 | announces 2 frequencies and holds 1
            V2/1 ROW/[Matrix Format] Lower                       | 5 | after the data
            V2/1 ROW/[End]/2 ROW                                 | 6 | after `[End]`
            V2/[Colour] red                                      | 4 | not a keyword
            """)
    void refusesWithLineAndCause(String text, int line, String words) {
        assertRefused(() -> read(text), line, words);
    }

    @Test
    void refusesOtherFiles() throws IOException {
        Path huge = folder.resolve("huge.s2p");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(TouchstoneLine.MOST_BYTES + 1L);
        }
        Path binary = Files.write(folder.resolve("binary.s2p"), new byte[] {'M', 'Z', 3, 4, 0, 0, 'a'});

        assertRefused(() -> TouchstoneReader.read(huge), 1, "48 MiB");
        assertRefused(() -> TouchstoneReader.read(binary), 1, "not text");
        assertRefused(() -> TouchstoneReader.read(folder.resolve("a.S4P")), 1, "not that of a two-port");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused(() -> read("#/" + "1 0 0 0 0 0 0 0 0/".repeat(DataRows.MOST_ROWS + 1)), 250_002, "250000 freq");
        assertRefused(() -> read("V2/[Number of Frequencies] " + "9".repeat(30)), 4, "250000 frequencies");
        assertRefused(() -> read("[Number of Ports] " + "9".repeat(30)), 1, "two ports");
        assertRefused(() -> read("#/" + "1 ".repeat(TouchstoneLine.MOST_CHARACTERS)), 2, "65536 characters");
        assertRefused(() -> read("a title/".repeat(Preamble.MOST_LINES + 1)), 1001, "more than 1000 lines");
        assertRefused(() -> read("# RI/1 ROW" + "/! Port Impedance 50 0 50 0".repeat(3)), 5, "two separate ports");
    }

    @Test
    void aOnePathFileIsNotRenormalised() throws IOException {
        Network network = read("# RI/1 0.1 0 0.5 0 0 0 0 0");

        assertThat(network.trace(OptionalDouble.of(50)).at(1e9).s21()).isEqualTo(new Complex(0.5));
        assertThatThrownBy(() -> network.trace(OptionalDouble.of(75))).hasMessageContaining("no S12 and S22");
    }

    @Test
    void aDamagedFileGivesFiniteValuesOrARefusal() throws IOException {
        Random random = new Random(11);
        String letters = " /!#[]-+.,;e019RZ";
        for (int draw = 0; draw < 1000; draw++) {
            StringBuilder text =
                    new StringBuilder((draw % 2 == 0 ? "[Version] 2.0/[Reference] 50 75/" : "") + "# kHz S RI R 50/1 "
                            + ROW + "/! Port Impedance 50 1 50 1/2 " + ROW + "/! Port Impedance 50 1 50 1");
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf(letters.charAt(random.nextInt(letters.length()))));
            try {
                assertThat(read(text.toString()).samples())
                        .isNotEmpty()
                        .allMatch(sample -> sample.s().isFinite());
            } catch (SpecException refusal) {
                assertThat(refusal.faults().get(0).line()).as("%s", text).isBetween(1, 8);
            }
        }
    }

    private Network read(String text) throws IOException {
        String whole = text.replace("V2", "[Version] 2.0/# RI/[Number of Ports] 2")
                .replace("ROW", ROW)
                .replace('/', '\n');
        return TouchstoneReader.read(Files.writeString(folder.resolve("a.s2p"), whole + "\n", UTF_8));
    }

    private static void assertRefused(ThrowingCallable reading, int line, String words) {
        assertThatThrownBy(reading)
                .isInstanceOfSatisfying(
                        SpecException.class,
                        refusal -> assertFault(refusal.faults().get(0), line, words));
    }

    private static void assertFault(Fault fault, int line, String words) {
        assertThat(fault.message()).containsIgnoringCase("p:" + line + ": ").contains(words);
    }

    private static void assertClose(Matrix actual, Matrix expected) {
        Matrix error = actual.plus(expected, -1);
        assertThat(error.m11().abs()
                        + error.m12().abs()
                        + error.m21().abs()
                        + error.m22().abs())
                .as("%s", actual)
                .isLessThan(1e-11);
    }
}
