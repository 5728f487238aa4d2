package dev.coplanar.filter.spec;

import dev.coplanar.filter.input.Findings;
import dev.coplanar.filter.input.Spelling;
import dev.coplanar.filter.input.Spreadsheet;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where a gap table has each column, and in which unit. */
record GapHeader(Map<GapColumn, Place> places, int width) {

    private static final List<GapColumn> NEEDED = List.of(GapColumn.LENGTH, GapColumn.J, GapColumn.PHI, GapColumn.L);

    /** These have defaults, so a mistyped title would draw another gap without a word. */
    private static final List<GapColumn> DEFAULTED = List.of(
            GapColumn.FINGERS,
            GapColumn.OUTER_FINGERS,
            GapColumn.INNER_WIDTH,
            GapColumn.INNER_TIP,
            GapColumn.OUTER_TIP,
            GapColumn.OVERLAY);

    /** @param factor the unit's size in SI */
    record Place(GapColumn column, int index, String unit, BigDecimal factor) {}

    static boolean isTitle(String title) {
        return !title.isEmpty()
                && Character.isLetter(title.charAt(0))
                && (place(title, 0, 1).isPresent() || named(title).isPresent());
    }

    /** Columns with other titles are the user's own, and are passed over. */
    static GapHeader read(Spreadsheet.Row titles, double wavelengthM, Findings findings) {
        Map<GapColumn, Place> places = new EnumMap<>(GapColumn.class);
        Set<GapColumn> seen = EnumSet.noneOf(GapColumn.class);
        for (int index = 0; index < titles.cells().size(); index++) {
            String title = titles.cell(index);
            String subject = "the column " + Findings.quote(title);
            Optional<Place> place = place(title, index, wavelengthM);
            Optional<GapColumn> column = place.map(Place::column).or(() -> named(title));
            if (column.isEmpty()) {
                resembled(title)
                        .ifPresent(meant -> findings.add(
                                titles.line(),
                                subject + " is unknown, but close to `" + meant.title() + "`",
                                "write that, or a title that is not like it"));
            } else if (!seen.add(column.get())) {
                findings.add(titles.line(), subject + " gives `" + column.get().key() + "` again", "keep one of them");
            } else if (place.isEmpty()) {
                findings.add(
                        titles.line(),
                        subject + " has no unit that fits it",
                        "write `" + column.get().title() + "`; it takes "
                                + column.get().unitNames());
            } else {
                places.put(column.get(), place.get());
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
        return new GapHeader(places, titles.cells().size());
    }

    Optional<Place> place(GapColumn column) {
        return Optional.ofNullable(places.get(column));
    }

    /** A table in wavelengths is that of a scale model, and holds at any frequency. */
    boolean isScaled() {
        return place(GapColumn.LENGTH)
                .filter(place -> GapColumn.isWavelength(place.unit))
                .isPresent();
    }

    private static Optional<Place> place(String title, int index, double wavelengthM) {
        String folded = GapColumn.fold(title);
        return Stream.of(GapColumn.values())
                .flatMap(column -> column.unitsIn(folded)
                        .flatMap(
                                unit -> column
                                        .factor(unit, wavelengthM)
                                        .map(factor -> new Place(column, index, unit, factor))
                                        .stream()))
                .findFirst();
    }

    private static Optional<GapColumn> named(String title) {
        String name = withoutUnit(title);
        return Stream.of(GapColumn.values())
                .filter(column -> column.unitsIn(name).anyMatch(String::isEmpty))
                .findFirst();
    }

    private static Optional<GapColumn> resembled(String title) {
        String name = withoutUnit(title);
        return DEFAULTED.stream()
                .filter(column -> column.unitsIn(name).findAny().isPresent()
                        || Spelling.nearest(name, List.of(column.key())).isPresent())
                .findFirst();
    }

    private static String withoutUnit(String title) {
        return GapColumn.fold(title.replaceFirst("(?s)[(\\[].*", ""));
    }
}
