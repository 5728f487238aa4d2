package dev.coplanar.filter.spec.table;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Spreadsheet;
import dev.coplanar.filter.support.input.Spreadsheet.Row;
import dev.coplanar.filter.support.quantity.DecimalMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a table's gaps from the units, comments, notes and totals that stand among them. */
final class GapRows {

    static final int MOST_GAPS = 2000;

    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)((grand )?totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|std ?(dev)?)[.:]?");

    /** Under a header that is typed as in Markdown. */
    private static final Pattern RULE = Pattern.compile("[-=:_]*+");

    private static final Pattern NUMBERED = Pattern.compile("#\\d++");
    private static final Pattern BEFORE_COMMA = Pattern.compile("[+-]?\\d{1,3}");
    private static final Pattern AFTER_COMMA = Pattern.compile("\\d{3}(\\.\\d*+)?");

    private record Entry(GapHeader header, Row row) {
        String label() {
            return row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElseThrow();
        }

        Stream<String> figures() {
            return header.places().values().stream()
                    .filter(place -> place.column().isNumeric())
                    .map(place -> row.cell(place.index()));
        }

        boolean isNote() {
            return figures().noneMatch(GapCell::isFigure);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Findings findings;

    private GapRows(Findings findings) {
        this.findings = findings;
    }

    /** A reader for each gap. Notes and totals are passed over below the last; above it, they could bear on the rest. */
    static List<GapRowReader> of(Spreadsheet sheet, double centerHz, Findings findings) {
        GapRows rows = new GapRows(findings);
        for (Spreadsheet.Block block : sheet.blocks()) {
            // A header with nothing below it has been replaced by the next.
            if (sheet.blocks().size() == 1 || !block.rows().stream().allMatch(Row::isComment)) {
                rows.add(block);
            }
        }
        List<Entry> gaps = rows.gaps();
        int leastWidth = gaps.stream().mapToInt(gap -> gap.row.width()).min().orElse(0);
        DecimalMarks marks = new DecimalMarks();
        for (Entry gap : gaps) {
            gap.figures().flatMap(cell -> GapCell.of(cell).stream()).forEach(cell -> marks.note(cell.numeral()));
            rows.refuseSplitNumber(gap, sheet.separator(), leastWidth);
        }
        findings.throwIfAny();
        return gaps.stream()
                .map(gap -> new GapRowReader(gap.header, gap.row, marks, centerHz))
                .toList();
    }

    private void add(Spreadsheet.Block block) {
        List<Row> filled = block.rows().stream()
                .filter(row -> !row.isComment() && !row.cells().stream().allMatch(RULE.asMatchPredicate()))
                .toList();
        Optional<Row> units = filled.stream().findFirst().filter(GapHeader::isRowOfUnits);
        List<Row> rest = filled.stream()
                .filter(row ->
                        units.filter(first -> first.cells().equals(row.cells())).isEmpty())
                .toList();
        if (entries.size() + rest.size() > MOST_GAPS) {
            throw findings.fatal(
                    rest.get(MOST_GAPS - entries.size()).line(),
                    "the table has more than the " + MOST_GAPS + " rows that one may have",
                    "keep fewer lengths of each gap");
        }
        GapHeader header = GapHeader.read(block.header(), units, rest, findings);
        rest.forEach(row -> entries.add(new Entry(header, row)));
        if (header.at(0).filter(GapColumn::isNumeric).isEmpty()) {
            block.rows().stream()
                    .filter(row -> NUMBERED.matcher(row.cell(0)).matches() && !new Entry(header, row).isNote())
                    .forEach(row -> findings.add(
                            row.line(),
                            "the row starts with " + Findings.quote(row.cell(0))
                                    + ", which could be a label or a comment",
                            "leave the `#` out of a label, and put a space after that of a comment"));
        }
    }

    private List<Entry> gaps() {
        int end = entries.size();
        while (end > 0 && (entries.get(end - 1).isNote() || isSummary(entries.get(end - 1)))) {
            end--;
        }
        List<Entry> gaps = entries.subList(0, end);
        for (Entry entry : gaps) {
            if (entry.isNote()) {
                findings.add(
                        entry.row.line(),
                        "the row " + Findings.quote(entry.label()) + " is a note or heading above further gaps",
                        "start it with `#`, and put whatever it says of those gaps in their columns");
            } else if (isSummary(entry)) {
                findings.add(
                        entry.row.line(),
                        "the row " + Findings.quote(entry.label()) + " sums up other rows",
                        "start it with `#`, or give it another label if it is a gap");
            }
        }
        return gaps;
    }

    /** A label that two rows have may be that of a type. */
    private boolean isSummary(Entry entry) {
        String label = entry.label();
        return SUMMARY.matcher(label).matches()
                && entries.stream()
                                .filter(other -> other.label().equalsIgnoreCase(label))
                                .limit(2)
                                .count()
                        == 1;
    }

    /** An unquoted 1,850 in the last column that is read spills into one that is not, and would pass for 1. */
    private void refuseSplitNumber(Entry gap, char separator, int leastWidth) {
        Row row = gap.row;
        for (GapHeader.Place place : gap.header.places().values()) {
            int next = place.index() + 1;
            if (separator == ','
                    && (row.width() > leastWidth
                            || gap.header.titles().cell(next).isEmpty()
                            || row.width() > gap.header.titles().width())
                    && place.column().isNumeric()
                    && gap.header.at(next).isEmpty()
                    && BEFORE_COMMA.matcher(row.cell(place.index())).matches()
                    && AFTER_COMMA.matcher(row.cell(next)).matches()) {
                findings.add(
                        row.line(),
                        "the row has " + Findings.quote(row.cell(place.index()) + "," + row.cell(next))
                                + ", which could be two cells or one number with a separator of thousands",
                        "write numbers without one, and give every column a title and every row as many cells");
            }
        }
    }
}
