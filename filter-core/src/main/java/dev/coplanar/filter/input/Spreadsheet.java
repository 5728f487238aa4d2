package dev.coplanar.filter.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The cells of a CSV file as a spreadsheet saves it: with any usual separator, a title above the header, empty rows
 * and comments.
 */
public record Spreadsheet(Row header, List<Row> rows) {

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** One known name could be a word of a title. */
    private static final int LEAST_NAMES = 2;

    private static final int MOST_TITLE_ROWS = 100;

    /** Follows the text. The library ends an open quote silently, with every later row inside it. */
    private static final String END = "\0";

    /** Its cells have no spaces around them. */
    public record Row(int line, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** A spreadsheet's errors, such as #DIV/0!, are no comments. */
        private boolean isComment() {
            return cell(0).startsWith("#") && !cell(0).matches("#(\\p{Lu}[\\p{Lu}/0]*[!?]?|#{3,})");
        }

        /** NumPy writes a header as a comment. */
        private Row asHeader() {
            List<String> titles = new ArrayList<>(cells);
            titles.set(0, cell(0).replaceFirst("^#\\s*", ""));
            return new Row(line, titles);
        }
    }

    /** The header is the first row with the most known names, under the separator that gives the most. */
    public static Optional<Spreadsheet> parse(String text, Predicate<String> isName, Findings findings) {
        Optional<Spreadsheet> found = Optional.empty();
        long mostNames = LEAST_NAMES - 1;
        for (char separator : SEPARATORS) {
            List<Row> rows = split(text + "\n" + END, separator);
            for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS + 1); index++) {
                Row header = rows.get(index).asHeader();
                long names = header.cells.stream().filter(isName).count();
                if (names > mostNames) {
                    mostNames = names;
                    found = Optional.of(new Spreadsheet(header, rows.subList(index + 1, rows.size())));
                }
            }
        }
        return found.map(sheet -> sheet.withoutEnd(findings));
    }

    private Spreadsheet withoutEnd(Findings findings) {
        Row last = rows.isEmpty() ? header : rows.get(rows.size() - 1);
        if (!last.cells.equals(List.of(END))) {
            throw findings.fatal(last.line, "a quotation mark is never closed", "close it, or remove it");
        }
        return new Spreadsheet(
                header,
                rows.subList(0, rows.size() - 1).stream()
                        .filter(row -> !row.isComment())
                        .toList());
    }

    private static List<Row> split(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)
                .stream()
                .map(Spreadsheet::row)
                .filter(row -> row.cells.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
    }

    /** The library leaves the quotes on a cell that has a space before them. */
    private static Row row(CsvRecord cells) {
        return new Row(
                (int) cells.getStartingLineNumber(),
                cells.getFields().stream()
                        .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1"))
                        .toList());
    }
}
