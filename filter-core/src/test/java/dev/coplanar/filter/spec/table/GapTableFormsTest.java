package dev.coplanar.filter.spec.table;

import static dev.coplanar.filter.support.input.Saved.form;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.support.input.Saved;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A gap table as spreadsheets, scripts and people save it. */
class GapTableFormsTest {

    private static final String HEADER = "type,fingers,spacing (µm),length (mm),J,phi (°),l (mm),Q\n";
    private static final String BARE_HEADER = "type,fingers,spacing,length,J,phi,l,Q\n";
    private static final String UNITS = "units,,µm,[mm],-,(deg),mm,1\n";
    private static final String SIMPLE = """
            simple,,,0.0508,0.15,-17,0.025,160
            simple,,,0.254,0.08,-8.5,0.1,150
            """;
    private static final String FINGERS = """
            a,3,40,0.508,0.23,-26,0.22,170
            a,3,40,1.270,0.4,-43,0.6,1850
            """;
    private static final String ROWS = SIMPLE + FINGERS;
    private static final String CLEAN = HEADER + ROWS;
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
    private static final String INCHES = CLEAN.replace("0.0508", "0.002IN")
            .replace("0.254", "0.01IN")
            .replace("0.508", "0.02IN")
            .replace("1.270", "0.05IN");

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> sameForms() {
        return Stream.concat(
                Saved.everyWay("# 25 °C ± 1, 50 Ohm\n" + CLEAN.replace("-17", "-17°")),
                Stream.of(
                        form("a title", "\"Run 3\" of J, 50 Ω,,,\nstrip (mm),0.5,slot (mm),0.25\n,,,\n" + CLEAN),
                        form("tabs", CLEAN.replace(',', '\t')),
                        form("semicolons and decimal commas", GERMAN),
                        form("sep=;", "sep=;\n" + GERMAN),
                        form("quoted decimal commas", quoted(",")),
                        form("spaces before quotes", quoted(", ")),
                        form(
                                "Markdown",
                                (HEADER + "---,:--\n" + ROWS)
                                        .replace(",", " | ")
                                        .replaceAll("(?m)^", "| ")),
                        form("a header behind #", "# " + CLEAN),
                        form("a header put out of use", HEADER + "# " + HEADER.replace("mm", "um") + ROWS),
                        form("comments and empty cells", HEADER + SIMPLE + ",,,,\n# fingers\n" + FINGERS),
                        form("trailing separators", CLEAN.replace("\n", ",,\n")),
                        form("trailing separators below the header", HEADER + ROWS.replace("\n", ",\n")),
                        form("every column of a worksheet", CLEAN.replace("\n", ",".repeat(16_400) + "\n")),
                        form(
                                "columns of the user's",
                                CLEAN.replaceAll("(?m)^(.+)$", "x,$1,101").replaceFirst("101", "wafer")),
                        form(
                                "a note of several lines",
                                CLEAN.replace(",Q", ",Q,note").replace("160", "160,\"a,\nb\"")),
                        form(
                                "units after underscores",
                                CLEAN.replace(" (", "_").replace(")", "").replace(",", " , ")),
                        form("units after in", CLEAN.replace("(", "in ").replace(")", "")),
                        form(
                                "units on a second line",
                                CLEAN.replace("l (mm)", "\"l\n[mm]\"").replace(",J,", ",J [1],")),
                        form("a row of units", BARE_HEADER + UNITS + ROWS),
                        form("units twice", HEADER + UNITS + ROWS),
                        form(
                                "units in cells",
                                BARE_HEADER
                                        + ROWS.replaceAll(
                                                        "(?m),([^,]+),([^,]+),([^,]+),([^,]+),(\\d+)$",
                                                        ",$1 mm,$2,$3º,$4mm,$5")
                                                .replace(",40,", ",40 µm,")),
                        form("another unit in one cell", CLEAN.replace("0.0508", "50.8 um")),
                        form("inches", INCHES.replace("IN", " in")),
                        form("inches as a mark", INCHES.replace("IN", "\"")),
                        form("inches as a quoted mark", INCHES.replaceAll("([\\d.]+)IN", "\"$1\"\"\"")),
                        form("inches as a curled mark", INCHES.replace("IN", "”")),
                        form("inches in the header", INCHES.replace("IN", "").replace("length (mm)", "length (\")")),
                        form("per cent in a cell", CLEAN.replace("0.15", "15%").replace("0.08", "8.00 %")),
                        form(
                                "per cent in the header",
                                CLEAN.replace(",J,", ",J (%),")
                                        .replaceAll(",0\\.(\\d\\d),-", ",$1,-")
                                        .replace("0.4,", "40,")),
                        form("exponents", CLEAN.replace("1850", "1.85E+03").replace("0.025", "2.5D-2")),
                        form("thousands before a point", CLEAN.replace("1850", "\"1,850.00\"")),
                        form("thousands before a comma", GERMAN.replace("1850", "1.850,00")),
                        form("thousands by a thin space", GERMAN.replace("1850", "1\u202F850")),
                        form(
                                "thousands that another number proves",
                                GERMAN.replace("1850", "1.850").replace("1,270", "1.270,0 um")),
                        form("full-width digits", CLEAN.replace("0.15", "０．１５")),
                        form(
                                "UTF-8 once read as Windows-1252",
                                CLEAN.replace("µ", "Âµ").replace("°", "Â°")),
                        form("thousands by an apostrophe", CLEAN.replace("1850", "1'850")),
                        form(
                                "numbers kept as text",
                                CLEAN.replace("160", "'160").replace("150", "=\"150\"")),
                        form("en dashes", CLEAN.replace('-', '–').replace(",,,", ",–,–,")),
                        form(
                                "empty cells from R and NumPy",
                                CLEAN.replace(",,,", ",NA,nan,").replace(",3,", ",3.0,")),
                        form("a repeated header", HEADER + SIMPLE + HEADER + FINGERS),
                        form("repeated units", BARE_HEADER + UNITS + SIMPLE + BARE_HEADER + UNITS + FINGERS),
                        form(
                                "two tables",
                                "length (mm),J,phi (deg),l (mm),Q\n" + SIMPLE.replace("simple,,,", "") + HEADER
                                        + FINGERS),
                        form(
                                "totals and notes",
                                CLEAN + "Total,,,2.08,0.86,-94.5,0.9,2330\nMean:,,,0.5,0.2,-24,0.2,582\n"
                                        + "Measured on 5 May, by probe\n")));
    }

    @ParameterizedTest
    @MethodSource("sameForms")
    void readsTheSameHoweverItWasSaved(byte[] saved) throws IOException {
        assertThat(read(saved))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*line")
                .isEqualTo(read(CLEAN.getBytes(UTF_8)));
    }

    static Stream<Arguments> refusedForms() {
        String unsettled = "length (um);J;phi (deg);l (um);Q\n50;15 %;-17;25;160\n200;8 %;-8;100;1_500\n";
        Stream<Arguments> dates = Stream.of(
                        "05. Jan", "5-Jan", "Jan 50", "Mai-14", "01.05.2026", "2026-01-05 00:00", "1/5/26")
                .map(date -> refused(
                        GERMAN.replace("1,270", date), "5: the row has `length: " + date + "`, which is a date"));
        return Stream.concat(
                dates,
                Stream.of(
                        refused(GERMAN.replace("1,270", "46027"), "that no spreadsheet has made a date of it"),
                        refused(
                                CLEAN.replace("1850", "\"1,850\""),
                                "5: the row has `Q: 1,850`, which could mark decimals or thousands"),
                        refused(GERMAN.replace("1850", "1.850"), "thousands, as other numbers have a decimal comma"),
                        refused(
                                unsettled.replace('_', ','),
                                "`Q: 1,500`, which could mark decimals or thousands, as no other"),
                        refused(
                                unsettled.replace('_', '.'),
                                "`Q: 1.500`, which could mark decimals or thousands, as no other"),
                        refused(
                                CLEAN.replace("1850", "1,850"),
                                "5: the row has `1,850`, which could be two cells or one number"),
                        refused(
                                CLEAN.replace("\n", ",,\n").replace("1850", "1,850"),
                                "5: the row has `1,850`, which could be"),
                        refused(
                                CLEAN.replace(",Q", ",Q,note").replace("1850", "1,850"),
                                "5: the row has `1,850`, which could be"),
                        refused(CLEAN.replace('.', ','), "more cells than the header has titles"),
                        refused(BARE_HEADER + ROWS, "1: the column `length` has no unit"),
                        refused(
                                CLEAN.replace("l (mm)", "l").replace("0.025", "25 um"),
                                "3: the row has `l: 0.1`, which has no unit"),
                        refused(
                                HEADER + UNITS.replace("[mm]", "mil") + ROWS,
                                "1: the column `length (mm)` has another unit in line 2"),
                        refused(
                                CLEAN.replace("160", "16 %"),
                                "2: the row has `Q: 16 %`, which has a unit that does not fit it"),
                        refused(CLEAN.replace("-17", "17-"), "2: the row has `phi: 17-`, which is not a plain number"),
                        refused(
                                CLEAN.replace("160", "160 ± 5"),
                                "2: the row has `Q: 160 ± 5`, which is not a plain number"),
                        refused(
                                CLEAN.replace("160", "#DIV/0!"),
                                "2: the row has `Q: #DIV/0!`, which is a spreadsheet's error"),
                        refused(CLEAN.replace("160", "=H3+10"), "2: the row has `Q: =H3+10`, which is a formula"),
                        refused(
                                HEADER + SIMPLE + "Three fingers\n" + FINGERS,
                                "4: the row `Three fingers` is a note or heading"),
                        refused(
                                HEADER + SIMPLE + "Mean,1,,0.15,0.11,-13,0.06,155\n" + FINGERS,
                                "4: the row `Mean` sums up other rows"),
                        refused(
                                CLEAN.replace("\na,", "\n#2,"),
                                "4: the row starts with `#2`, which could be a label or a comment"),
                        refused(
                                CLEAN.replaceAll("(?m)^\\w+(?=,.*,1.?50$)", "\""),
                                "3: a quotation mark is closed only in a later row"),
                        refused(CLEAN.replace("a,3,40,1", ",3,40,1"), "fill in any cells that were merged"),
                        refused(CLEAN.replace(',', ' '), "1: the table has no header, with commas, semicolons or tabs"),
                        Arguments.of(
                                Saved.xlsx(),
                                "1: the file is a workbook such as .xlsx or .ods, or another zip archive; give"),
                        Arguments.of(Saved.xls(), "1: the file is an .xls workbook")));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusedForms")
    void refusesWhatHasNotOneMeaning(byte[] saved, String message) {
        assertThatThrownBy(() -> read(saved)).isInstanceOf(SpecException.class).hasMessageContaining(message);
    }

    private static String quoted(String separator) {
        return GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(";", separator);
    }

    private static Arguments refused(String text, String message) {
        return Arguments.of(text.getBytes(UTF_8), message);
    }

    private List<GapTable.Type> read(byte[] bytes) throws IOException {
        return GapTableReader.read(Files.write(folder.resolve("GAPS 3.CSV"), bytes), 10e9)
                .types();
    }
}
