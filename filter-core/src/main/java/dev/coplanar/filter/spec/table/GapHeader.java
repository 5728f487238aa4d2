package dev.coplanar.filter.spec.table;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Spreadsheet;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where a gap table has each column, and in which unit. */
record GapHeader(Map<GapColumn, Place> places, Spreadsheet.Row titles) {

    private static final List<GapColumn> NEEDED = List.of(GapColumn.LENGTH, GapColumn.J, GapColumn.PHI, GapColumn.L);

    /** These have defaults, so a mistyped title would draw another gap without a word. */
    private static final List<GapColumn> DEFAULTED = List.of(
            GapColumn.FINGERS,
            GapColumn.OUTER_FINGERS,
            GapColumn.INNER_WIDTH,
            GapColumn.INNER_TIP,
            GapColumn.OUTER_TIP,
            GapColumn.OVERLAY);

    /** @param unit folded; empty if the column has none, or each cell its own */
    record Place(GapColumn column, int index, String unit) {}

    static boolean isTitle(String title) {
        return !title.isEmpty()
                && Character.isLetter(title.charAt(0))
                && column(title).isPresent();
    }

    static boolean isRowOfUnits(Spreadsheet.Row row) {
        List<String> units = row.cells().stream().map(GapHeader::unit).toList();
        return units.stream().noneMatch(GapCell::isFigure)
                && units.stream().anyMatch(unit -> GapColumn.LENGTH.takes(unit) || GapColumn.PHI.takes(unit));
    }

    /** Columns with other titles are the user's own, and are passed over. */
    static GapHeader read(
            Spreadsheet.Row titles, Optional<Spreadsheet.Row> units, List<Spreadsheet.Row> rows, Findings findings) {
        Map<GapColumn, Place> places = new EnumMap<>(GapColumn.class);
        Set<GapColumn> seen = EnumSet.noneOf(GapColumn.class);
        for (int index = 0; index < titles.cells().size(); index++) {
            String title = titles.cell(index);
            String subject = "the column " + Findings.quote(title);
            Optional<GapColumn> column = column(title);
            if (column.isEmpty()) {
                resembled(title)
                        .ifPresent(meant -> findings.add(
                                titles.line(),
                                subject + " is unknown, but close to `" + meant.title() + "`",
                                "write that, or a title that is not like it"));
            } else if (!seen.add(column.get())) {
                findings.add(titles.line(), subject + " gives `" + column.get().key() + "` again", "keep one of them");
            } else {
                try {
                    Place titled = new Place(column.get(), index, unitIn(title, column.get()));
                    places.put(column.get(), fitting(units.isEmpty() ? titled : below(titled, units.get()), rows));
                } catch (Refusal refusal) {
                    findings.add(titles.line(), subject + " " + refusal.reason(), refusal.remedy());
                }
            }
        }
        boolean sided = seen.contains(GapColumn.LEFT_Q) || seen.contains(GapColumn.RIGHT_Q);
        Stream.concat(NEEDED.stream(), sided ? Stream.of(GapColumn.LEFT_Q, GapColumn.RIGHT_Q) : Stream.of(GapColumn.Q))
                .filter(column -> !seen.contains(column))
                .forEach(column -> findings.add(
                        titles.line(),
                        "the table has no column `" + column.key() + "`",
                        "add one with the title `" + column.title() + "`"));
        findings.throwIfAny();
        return new GapHeader(places, titles);
    }

    Optional<Place> place(GapColumn column) {
        return Optional.ofNullable(places.get(column));
    }

    Optional<GapColumn> at(int index) {
        return places.values().stream()
                .filter(place -> place.index == index)
                .map(Place::column)
                .findFirst();
    }

    /** With the unit that stands below its title. */
    private static Place below(Place titled, Spreadsheet.Row units) throws Refusal {
        String unit = unit(units.cell(titled.index));
        if (unit.isEmpty() || !titled.column.isNumeric() || (titled.index == 0 && unit.startsWith("unit"))) {
            return titled;
        }
        if (!titled.unit.isEmpty()
                && !titled.column.factor(titled.unit, Math.PI).equals(titled.column.factor(unit, Math.PI))) {
            throw new Refusal("has another unit in line " + units.line(), "keep the one that is true");
        }
        return new Place(titled.column, titled.index, unit);
    }

    /** The header needs no unit where the cells have theirs. */
    private static Place fitting(Place place, List<Spreadsheet.Row> rows) throws Refusal {
        boolean leftToCells = place.unit.isEmpty()
                && rows.stream()
                        .flatMap(row -> GapCell.of(row.cell(place.index)).stream())
                        .limit(1)
                        .noneMatch(cell -> cell.unit().isEmpty());
        if (!leftToCells && !place.column.takes(place.unit)) {
            throw new Refusal(
                    "has no unit that fits it",
                    "write `" + place.column.title() + "`; it takes " + place.column.unitNames());
        }
        return place;
    }

    /** A plain number's unit is also written as a dash or as 1. */
    private static String unit(String text) {
        String folded = GapColumn.fold(text);
        return GapCell.isEmpty(folded) || folded.equals("1") ? "" : folded;
    }

    private static String unitIn(String title, GapColumn column) {
        return column.unitsIn(GapColumn.fold(title))
                .min(Comparator.comparingInt(String::length))
                .map(GapHeader::unit)
                .orElseThrow();
    }

    private static Optional<GapColumn> column(String title) {
        String folded = GapColumn.fold(title);
        return Stream.of(GapColumn.values())
                .filter(column -> column.begins(folded))
                .filter(column -> column.unitsIn(folded).anyMatch(column::takes)
                        || column.unitsIn(withoutUnit(title)).anyMatch(String::isEmpty))
                .findFirst();
    }

    private static Optional<GapColumn> resembled(String title) {
        String name = withoutUnit(title);
        return DEFAULTED.stream()
                .filter(column -> column.begins(name)
                        || Spelling.nearest(name, List.of(column.key())).isPresent())
                .findFirst();
    }

    private static String withoutUnit(String title) {
        return GapColumn.fold(title.replaceFirst("(?s)[(\\[].*", ""));
    }
}
