package dev.coplanar.filter.support.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.coplanar.filter.support.quantity.Numeral;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The cells of a CSV file as a spreadsheet saves it: with any usual separator, a title above the header, empty rows,
 * and the header once more on each page.
 *
 * @param blocks none if there is no header; several if a later header differs from the one before it
 */
public record Spreadsheet(char separator, List<Block> blocks) {

    public static final int MOST_COLUMNS = 200;
    public static final int MOST_TITLE_ROWS = 100;

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** One known name could be a word of a title. */
    private static final int LEAST_NAMES = 2;

    /** So many, with no number beside them, are a header beyond doubt. */
    private static final int SURE_NAMES = 4;

    /** More numbers than a note would list. */
    private static final int ROW_OF_NUMBERS = 3;

    /** Follows the text. The library ends an open quote silently, with every later row inside it. */
    private static final String END = "\0";

    private static final Pattern ERROR = Pattern.compile("#(\\p{Lu}[\\p{Lu}/0]*+[!?]?|#{3,}+)|Err:\\d++");

    /** A header with the rows below it. */
    public record Block(Row header, List<Row> rows) {}

    /**
     * A row that is not empty.
     *
     * @param cells without the spaces around them, up to the last that holds something
     * @param width with the empty ones after it
     */
    public record Row(int line, List<String> cells, int width) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        public boolean isComment() {
            return cell(0).startsWith("#") && !isError(cell(0));
        }

        /** NumPy writes a header as a comment. */
        private Row asHeader() {
            List<String> titles = new ArrayList<>(cells);
            titles.set(0, cell(0).substring(cell(0).startsWith("#") ? 1 : 0).strip());
            return new Row(line, titles, width);
        }
    }

    /** Whether a cell is what a spreadsheet shows for a failed formula, such as #DIV/0!, or in too narrow a column. */
    public static boolean isError(String cell) {
        return ERROR.matcher(cell).matches();
    }

    /** The separator is the one that gives a row with the most known names. */
    public static Spreadsheet parse(String text, Predicate<String> isName, Findings findings) {
        // Each cell is asked about under every separator, and most recur from row to row.
        Map<String, Boolean> known = new HashMap<>();
        Predicate<String> remembered = cell -> known.computeIfAbsent(cell, isName::test);
        Split best = SEPARATORS.stream()
                .filter(separator -> separator == ',' || text.indexOf(separator) >= 0)
                .map(separator -> new Split(separator, split(text, separator), remembered))
                .max(Comparator.comparingLong(Split::mostNames))
                .orElseThrow();
        return new Spreadsheet(best.separator, best.blocks(findings));
    }

    /** The file's rows under one separator. */
    private record Split(char separator, List<Row> rows, Predicate<String> isName) {
        long mostNames() {
            return top().mapToLong(this::names).max().orElse(0);
        }

        List<Block> blocks(Findings findings) {
            Row last = rows.get(rows.size() - 1);
            if (!last.cells.equals(List.of(END))) {
                throw findings.fatal(last.line, "a quotation mark is never closed", "close it, or remove it");
            }
            rows.forEach(row -> refuseMisshapen(row, findings));
            long mostNames = mostNames();
            if (mostNames < LEAST_NAMES) {
                return List.of();
            }
            Row header = top().filter(this::isSureHeader)
                    .findFirst()
                    .or(() -> top().filter(row -> names(row) == mostNames).findFirst())
                    .orElseThrow();
            List<Block> blocks = new ArrayList<>(List.of(new Block(header.asHeader(), new ArrayList<>())));
            for (Row row : rows.subList(rows.indexOf(header) + 1, rows.size() - 1)) {
                // Below a plain header, one that is a comment has been put out of use.
                if ((row.isComment() && !header.isComment()) || !isSureHeader(row)) {
                    blocks.get(blocks.size() - 1).rows.add(row);
                } else if (!row.cells.equals(header.cells)) {
                    header = row;
                    blocks.add(new Block(row.asHeader(), new ArrayList<>()));
                }
            }
            return blocks;
        }

        private void refuseMisshapen(Row row, Findings findings) {
            if (row.cells.size() > MOST_COLUMNS) {
                throw findings.fatal(
                        row.line,
                        "the row has more than the " + MOST_COLUMNS + " columns that a table may have",
                        "remove the columns that are not needed");
            }
            if (row.cells.stream().anyMatch(this::holdsRows)) {
                throw findings.fatal(
                        row.line,
                        "a quotation mark is closed only in a later row, which makes one cell of all between",
                        "write out a ditto mark, and write inches as `in`");
            }
        }

        private boolean holdsRows(String cell) {
            return cell.contains("\n")
                    && cell.lines()
                            .map(line -> Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1)))
                            .anyMatch(
                                    parts -> parts.filter(Spreadsheet::isNumber).count() >= ROW_OF_NUMBERS);
        }

        private Stream<Row> top() {
            return rows.stream().limit(MOST_TITLE_ROWS + 1);
        }

        private boolean isSureHeader(Row row) {
            return row.cells.stream().noneMatch(Spreadsheet::isNumber) && names(row) >= SURE_NAMES;
        }

        private long names(Row row) {
            return row.asHeader().cells.stream()
                    .limit(MOST_COLUMNS)
                    .filter(isName)
                    .count();
        }
    }

    private static boolean isNumber(String cell) {
        return Numeral.of(cell.strip()).isPresent();
    }

    private static List<Row> split(String text, char separator) {
        // The library does not see a quote that has a space before it.
        String tight = text.replaceAll("(?m)(^|[" + separator + "]) ++\"", "$1\"");
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .build(CsvRecordHandler.of(limits -> limits.maxFields(text.length() + 1)), tight + "\n" + END)
                .stream()
                .map(Spreadsheet::row)
                .filter(row -> !row.cells.isEmpty())
                .toList();
    }

    private static Row row(CsvRecord record) {
        List<String> cells = record.getFields().stream().map(String::strip).toList();
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        return new Row((int) record.getStartingLineNumber(), List.copyOf(cells.subList(0, filled)), cells.size());
    }
}
