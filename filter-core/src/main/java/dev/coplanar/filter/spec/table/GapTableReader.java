package dev.coplanar.filter.spec.table;

import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.support.input.FileName;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.input.Spreadsheet;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.text.PathText;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The key {@code gapTable}, and the CSV file that it names. */
public final class GapTableReader {

    /** One slip in a column would otherwise fill the log. */
    private static final int MOST_FAULTS = 10;

    private GapTableReader() {}

    /** The ideal filter is empty after a fault elsewhere. */
    public static Optional<GapTable> read(Section spec, Optional<IdealFilter> ideal, Findings findings) {
        if (spec.has("geometry")) {
            spec.forbid(
                    List.of("gapTable"),
                    "sizes nothing beside `geometry`, which is analysed as drawn",
                    "remove one of the two");
            return Optional.empty();
        }
        Optional<Path> file = spec.optional("gapTable")
                .flatMap(value -> value.scalar(text -> FileName.existing(value.file(), text))
                        .map(PathText::parse)
                        .map(value.file()::resolveSibling));
        try {
            return Optionals.both(file, ideal, (path, filter) -> read(path, filter.centerHz()));
        } catch (SpecException e) {
            e.faults().stream().limit(MOST_FAULTS).forEach(findings::add);
            return Optional.empty();
        }
    }

    static GapTable read(Path file, double centerHz) {
        Findings findings = new Findings(file);
        Spreadsheet sheet = Spreadsheet.parse(InputText.readTable(file, findings), GapHeader::isTitle, findings);
        if (sheet.blocks().isEmpty()) {
            throw findings.fatal(
                    1,
                    "the table has no header, with commas, semicolons or tabs between its titles, below at most "
                            + Spreadsheet.MOST_TITLE_ROWS + " other rows",
                    "put a row such as `length (mm),J,phi (deg),l (mm),Q` above the gaps");
        }
        List<GapRowReader> readers = GapRows.of(sheet, centerHz, findings);
        if (readers.isEmpty()) {
            throw findings.fatal(
                    sheet.blocks().get(0).header().line(),
                    "the table has no gaps",
                    "add a row for each below the header");
        }
        Map<GapRowReader.Kind, List<GapTable.Row>> byKind = new LinkedHashMap<>();
        for (GapRowReader reader : readers) {
            try {
                GapTable.Row gap = reader.read();
                byKind.computeIfAbsent(reader.kind(), kind -> new ArrayList<>()).add(gap);
            } catch (Refusal refusal) {
                findings.add(reader.row().line(), "the row " + refusal.reason(), refusal.remedy());
            }
        }
        findings.throwIfAny();
        List<GapTable.Type> types = new ArrayList<>();
        byKind.forEach((kind, rows) -> {
            checkCurve(rows, findings);
            rows.sort(Comparator.comparingDouble(GapTable.Row::inverter));
            types.add(new GapTable.Type(kind.overlaid(), rows));
        });
        findings.throwIfAny();
        return new GapTable(file, types);
    }

    /** Each J in a type's range must belong to one length. */
    private static void checkCurve(List<GapTable.Row> unsorted, Findings findings) {
        List<GapTable.Row> rows = unsorted.stream()
                .sorted(Comparator.comparingDouble(row -> row.gap().lengthM()))
                .toList();
        if (rows.size() == 1) {
            findings.add(
                    rows.get(0).line(),
                    "no other row has this type and shape, so there is nothing to interpolate",
                    "add the same gap at another length, fill in any cells that were merged, or remove the row");
        }
        double trend = rows.get(rows.size() - 1).inverter() - rows.get(0).inverter();
        for (int index = 1; index < rows.size(); index++) {
            GapTable.Row shorter = rows.get(index - 1);
            GapTable.Row row = rows.get(index);
            if (row.gap().lengthM() == shorter.gap().lengthM()) {
                findings.add(
                        row.line(),
                        "the row repeats the type, shape and length of line " + shorter.line(),
                        "keep one row, with the mean of the two");
            } else if (Math.log(row.inverter() / shorter.inverter()) * Math.signum(trend) < 1e-12) {
                findings.add(
                        row.line(),
                        "J does not " + (trend > 0 ? "rise" : "fall") + " from the shorter gap of line "
                                + shorter.line() + ", so one J would have two lengths",
                        "correct or remove one of the two rows");
            }
        }
    }
}
