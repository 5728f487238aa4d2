package dev.coplanar.filter.analysis.touchstone;

import static dev.coplanar.filter.support.input.Saved.form;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.support.input.Saved;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A Touchstone file as analysers, simulators, spreadsheets and people save it. */
class TouchstoneFormsTest {
    private static final String COMMENT = "! 25 °C ± 1, gap 50 µm\n";
    private static final String OPTIONS = "# MHz S RI R 75\n";
    private static final String ROWS = """
            950 0.125 -0.5 0.75 0 0.625 0.01 -0.25 0.375
            1500 0.25 -0.5 0.5 0.1 0.5 0.2 -0.125 0.500
            2250.5 0.5 0.25 0 -0.75 0 -0.7 0.3 -0.625
            """;
    private static final String CLEAN = COMMENT + OPTIONS + ROWS;
    private static final String GERMAN = CLEAN.replace('.', ',');
    private static final String VERSION_2 = "[Version] 2.0\n" + OPTIONS
            + "[Number of Ports] 2\n[Two-Port Data Order] 21_12\n[Number of Frequencies] 3\n[Reference] 75 75\n"
            + "[Network Data]\n" + ROWS + "[End]\n";

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> sameForms() {
        return Stream.concat(
                Stream.concat(Saved.everyWay(CLEAN), Saved.everyWay(VERSION_2)),
                Stream.of(
                        form("options in another order", CLEAN.replace(OPTIONS, "#r 75 ri s mhz\n")),
                        form("ohm sign", CLEAN.replace("R 75", "R 75 \u2126")),
                        form("omega", CLEAN.replace("R 75", "R 75\u03A9")),
                        form("a repeated option line", CLEAN.replace("\n1500", "\n" + OPTIONS + "1500")),
                        form("a title", "Wafer 7, run 3\n2026-03-01 10:15\n10 GHz, S21 in dB\n" + CLEAN),
                        form("titles behind #", "#\n# Resonator at 10 GHz\n#\n" + CLEAN),
                        form("column titles behind #", CLEAN.replace(OPTIONS, OPTIONS + "# f reS11 imS11\n")),
                        form("exponents", CLEAN.replace("1500", "1.5E+003").replace("0.01", "1e-2")),
                        form(
                                "Fortran exponents",
                                CLEAN.replace("1500", "0.15D+04").replace("0.01", "1d-2")),
                        form("Pascal exponents", CLEAN.replace("1500", "1.5E+0003")),
                        form("a comment padded with zeros", "! ZVA\0\0\0\n" + CLEAN),
                        form("tabs", CLEAN.replace(' ', '\t')),
                        form("decimal commas", GERMAN),
                        form("decimal commas below R 75.000", GERMAN.replace("R 75", "R 75.000")),
                        form(
                                "1,500 that the file settles",
                                GERMAN.replace("1500", "1,500E3").replace("R 75", "R 75,000")),
                        form("semicolons and decimal commas", "sep=;\n" + GERMAN.replace(' ', ';')),
                        form("commas", CLEAN.replace(' ', ',')),
                        form("commas and spaces", OPTIONS + ROWS.replace(" ", ", ")),
                        form("spaces and commas", OPTIONS + ROWS.replace(" ", " ,")),
                        form("trailing separators", VERSION_2.replace(' ', ';').replace("\n", ";;\n;;;\n")),
                        form(
                                "quoted decimal commas",
                                GERMAN.replaceAll("[^ \n]+", "\"$0\"").replace(' ', ',')),
                        form("a quoted comment", "\"! wafer 7, run 3\",,,\n" + CLEAN),
                        form("thousands before a point", CLEAN.replace("2250.5", "2,250.5")),
                        form("thousands before a comma", GERMAN.replace("2250,5", "2.250,5"))));
    }

    @ParameterizedTest
    @MethodSource("sameForms")
    void readsTheSameHoweverItWasSaved(byte[] saved) throws IOException {
        Network clean = read(CLEAN.getBytes(UTF_8));

        assertThat(clean.samples()).map(Network.Sample::frequencyHz).containsExactly(950e6, 1500e6, 2250.5e6);
        assertThat(read(saved)).isEqualTo(clean);
    }

    static Stream<Arguments> refusedForms() {
        String keysight = "!CSV A.01.01\n\nBEGIN CH1_DATA\nFreq(Hz),S21(DB),S21(DEG)\n1000000000,-3.1,45\nEND\n";
        return Stream.of(
                refused(COMMENT + ROWS, "2: the data have no option line above them, so their unit and format would"),
                refused("#\n# wafer 7\n" + ROWS, "3: the data have no option line"),
                refused(CLEAN.replace("# MHz", "MHz"), "3: the data have no option line"),
                refused(keysight, "5: the file is a CSV table"),
                refused("# Version 1.00\n#\nfreq[Hz];re:S21;im:S21;\n1E9;0,5;0,1;\n", "4: the file is a CSV table"),
                refused(OPTIONS + "f S11 S12 S21 S22\n" + ROWS, "2: `f S11 S12 S21 S22` is neither a row of numbers"),
                refused(CLEAN + "# GHz S RI R 75\n", "6: a second option line differs from the first"),
                refused(CLEAN.replace("MHz", "MHx"), "2: `MHX` does not belong"),
                refused(CLEAN.replace("1500", "1,500"), "4: `1,500` could mark decimals or thousands"),
                refused(GERMAN.replace("1500", "1.500"), "4: `1.500` could mark decimals or thousands"),
                refused(
                        OPTIONS + "1,500 0 0 1 0 1 0 0 0\n",
                        "2: `1,500` could mark decimals or thousands, as no other"),
                refused(CLEAN.replace("R 75", "R 1,000"), "2: `1,000` could mark decimals or thousands"),
                refused(CLEAN.replace("1500", "1 500"), "4: the row has 10 numbers, where a two-port has 9, as if its"),
                refused(OPTIONS + ROWS.replaceAll("[ .]", ","), "as if commas both marked decimals and separated"),
                refused(CLEAN.replace("MHz", "GHz").replace("2250.5", "2250500000"), "5: the highest frequency is out"),
                refused(OPTIONS.replace("MHz", "Hz") + "10.5 0 0 1 0 1 0 0 0\n", "check the option line's unit"),
                refused(OPTIONS + "1E+04 0 0 1 0 1 0 0 0\n".repeat(9), "7: more than a tenth of the rows repeat"),
                refused(VERSION_2.replace("[End]", "[Begin Information]"), "11: the information block never ends"),
                Arguments.of(Saved.xlsx(), "1: the file is a workbook such as .xlsx"),
                Arguments.of(Saved.xls(), "1: the file is an .xls workbook"),
                refused("version https://git-lfs.github.com/spec/v1\nsize 9\n", "1: the file is a Git LFS pointer"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusedForms")
    void refusesWhatHasNotOneMeaning(byte[] saved, String message) {
        assertThatThrownBy(() -> read(saved)).isInstanceOf(SpecException.class).hasMessageContaining(message);
    }

    @Test
    void aFileThatIsCutOffAnywhereInItsLastRowIsRefusedAsSuch() throws IOException {
        String whole = IntStream.rangeClosed(1, 30)
                .mapToObj(row ->
                        row + String.format(Locale.ROOT, " %.3e", -0.01 / row).repeat(8))
                .collect(Collectors.joining("\n", OPTIONS, ""));
        byte[] bytes = whole.getBytes(UTF_8);

        assertThat(read(bytes).warnings()).isEmpty();
        for (int kept = whole.lastIndexOf('\n') + 2; kept < bytes.length; kept++) {
            byte[] cut = Arrays.copyOf(bytes, kept);
            assertThatThrownBy(() -> read(cut), "%d bytes", kept).hasMessageContaining("31: the file is cut off");
        }
    }

    @Test
    void aCutThatCannotBeProvenIsWarnedOf() throws IOException {
        for (String text :
                new String[] {CLEAN.replace("-0.625\n", "-0.6"), "# RI\n1 0 0 1 0 1 0 0 0\n! Port Impedance 50 0 50 1"
                }) {
            assertThat(read(text.getBytes(UTF_8)).warnings())
                    .singleElement()
                    .satisfies(warning -> assertThat(warning.cause()).contains("its last number may be cut off"));
        }
    }

    private static Arguments refused(String text, String message) {
        return Arguments.of(text.getBytes(UTF_8), message);
    }

    private Network read(byte[] bytes) throws IOException {
        return TouchstoneReader.read(Files.write(folder.resolve("RUN 3.S2P"), bytes));
    }
}
