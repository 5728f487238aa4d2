package dev.coplanar.filter.spec.table;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.key.FingerGapReader;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Spreadsheet;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.support.quantity.DecimalMarks;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Numbers;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One row of a gap table. A refusal reads on from "the row".
 *
 * @param marks of the whole table
 */
public record GapRowReader(GapHeader header, Spreadsheet.Row row, DecimalMarks marks, double centerHz) {

    /** J and the phases move about in proportion to frequency. */
    private static final double FREQUENCY_TOLERANCE = 0.005;

    /** Covers the rounding of three printed digits. */
    private static final double Q_TOLERANCE = 0.01;

    private static final List<GapColumn> OF_FINGERS = List.of(
            GapColumn.SPACING,
            GapColumn.OUTER_FINGERS,
            GapColumn.INNER_WIDTH,
            GapColumn.INNER_TIP,
            GapColumn.OUTER_TIP);

    /** Equal for the rows of one type. */
    record Kind(String label, Element shape, boolean overlaid) {}

    Kind kind() throws Refusal {
        boolean overlaid = switch (Spelling.fold(text(GapColumn.OVERLAY))) {
            case "", "no", "n", "false", "none", "0" -> false;
            case "yes", "y", "true", "1" -> true;
            default -> throw refusal(GapColumn.OVERLAY, "is neither yes nor no", "write one of the two");
        };
        return new Kind(GapColumn.fold(text(GapColumn.TYPE)), shape(), overlaid);
    }

    GapTable.Row read() throws Refusal {
        if (row.cells().size() > header.titles().width()) {
            throw new Refusal(
                    "has more cells than the header has titles",
                    "give each column a title; with commas in numbers, separate the cells by semicolons");
        }
        checkFrequency();
        double lengthM = sizeM(GapColumn.LENGTH);
        for (GapColumn column : List.of(GapColumn.LENGTH, GapColumn.L)) {
            if (Math.abs(number(column)) > wavelengthM()) {
                throw refusal(
                        column,
                        "is more than a wavelength in free space",
                        "check its unit, and that no spreadsheet has made a date of it");
            }
        }
        Element shape = shape();
        if (!ProcessRules.reaches(lengthM, shape.lengthM() - 2e-9)) {
            throw refusal(
                    GapColumn.LENGTH,
                    "is less than the clearances beyond the fingers' tips",
                    "give the whole gap's length: the overlap and both clearances");
        }
        double inverter = number(GapColumn.J);
        if (!(inverter > 0 && inverter < 1)) {
            throw refusal(GapColumn.J, "is not between 0 and 1", "give J over the line's admittance");
        }
        double phiRad = number(GapColumn.PHI);
        if (Math.abs(phiRad) > 2 * Math.PI) {
            throw refusal(GapColumn.PHI, "is more than a whole turn", "check the unit in the column's title");
        }
        boolean sided = has(GapColumn.LEFT_Q) || has(GapColumn.RIGHT_Q) || !hasColumn(GapColumn.Q);
        double leftQ = q(sided ? GapColumn.LEFT_Q : GapColumn.Q);
        double rightQ = q(sided ? GapColumn.RIGHT_Q : GapColumn.Q);
        if (sided
                && has(GapColumn.Q)
                && Math.abs(1 / q(GapColumn.Q) - 1 / IdealFilter.resonatorQ(leftQ, rightQ))
                        > Q_TOLERANCE / q(GapColumn.Q)) {
            throw refusal(
                    GapColumn.Q,
                    "is not the harmonic mean of `leftQ` and `rightQ`",
                    "give either Q or those two, or make them agree");
        }
        return new GapTable.Row(
                row.line(),
                shape.stretched(lengthM),
                inverter,
                phiRad,
                number(GapColumn.L),
                leftQ,
                rightQ,
                optionalSizeM(GapColumn.STRIP),
                optionalSizeM(GapColumn.SLOT));
    }

    private void checkFrequency() throws Refusal {
        // A table in wavelengths is that of a scale model, and holds at any frequency.
        if (has(GapColumn.FREQUENCY)
                && !GapColumn.isWavelength(unit(GapColumn.LENGTH))
                && Math.abs(number(GapColumn.FREQUENCY) / centerHz - 1) > FREQUENCY_TOLERANCE) {
            throw refusal(
                    GapColumn.FREQUENCY,
                    "is not the filter's centre of " + Numbers.plain(centerHz / 1e9) + " GHz",
                    "use a table for that frequency, or give a scale model's lengths in lambda0");
        }
    }

    /** At its shortest. */
    private Element shape() throws Refusal {
        String label = GapColumn.fold(text(GapColumn.TYPE));
        if (!has(GapColumn.FINGERS) && !label.isEmpty() && !label.equals("simple")) {
            throw refusal(
                    GapColumn.TYPE, "cannot be drawn without `fingers`", "give their number, or 1 for a simple gap");
        }
        if (!has(GapColumn.FINGERS) || number(GapColumn.FINGERS) == 0 || number(GapColumn.FINGERS) == 1) {
            for (GapColumn column : OF_FINGERS) {
                if (has(column)) {
                    throw refusal(column, "does not belong to a simple gap", "empty the cell, or give `fingers`");
                }
            }
            return new SimpleGap(0);
        }
        if (label.equals("simple")) {
            throw refusal(GapColumn.FINGERS, "does not belong to a simple gap", "empty the cell, or change `type`");
        }
        Side outer = switch (Spelling.fold(text(GapColumn.OUTER_FINGERS))) {
            case "", "left" -> Side.LEFT;
            case "right" -> Side.RIGHT;
            default -> throw refusal(GapColumn.OUTER_FINGERS, "is neither left nor right", "write one of the two");
        };
        double spacingM = sizeM(GapColumn.SPACING);
        String count = Numbers.plain(number(GapColumn.FINGERS));
        return new FingerGap(
                parsed(GapColumn.FINGERS, text -> FingerGapReader.fingers(count)),
                spacingM,
                0,
                outer,
                optionalSizeM(GapColumn.INNER_WIDTH),
                optionalSizeM(GapColumn.INNER_TIP).orElse(spacingM),
                optionalSizeM(GapColumn.OUTER_TIP).orElse(spacingM),
                Optional.empty());
    }

    /** What a lock file's fingerprint of the table holds of a shape. It must never change. */
    public static DoubleStream shapeValues(Element shape) {
        return shape instanceof FingerGap gap
                ? DoubleStream.of(
                        gap.isReversed() ? -gap.fingers() : gap.fingers(),
                        gap.spacingM(),
                        gap.overlapM(),
                        gap.innerWidthM().orElse(0),
                        gap.innerTipM(),
                        gap.outerTipM())
                : DoubleStream.of(shape.lengthM());
    }

    private double q(GapColumn column) throws Refusal {
        if (Stream.of("inf", "+inf", "infinity", "infinite", "∞").anyMatch(text(column)::equalsIgnoreCase)) {
            return Double.POSITIVE_INFINITY;
        }
        if (number(column) < 1) {
            throw refusal(column, "is less than 1", "give the unloaded Q, or `inf` for no loss");
        }
        return number(column);
    }

    private OptionalDouble optionalSizeM(GapColumn column) throws Refusal {
        return has(column) ? OptionalDouble.of(sizeM(column)) : OptionalDouble.empty();
    }

    private double sizeM(GapColumn column) throws Refusal {
        Quantity size = new Quantity(Dimension.LENGTH, number(column));
        return parsed(column, text -> size.positive().si());
    }

    /** In SI units. */
    private double number(GapColumn column) throws Refusal {
        GapCell cell = cell(column);
        String unit = unit(column);
        BigDecimal factor = column.factor(unit, wavelengthM())
                .orElseThrow(() -> refusal(
                        column,
                        unit.isEmpty() ? "has no unit" : "has a unit that does not fit it",
                        "the column takes " + column.unitNames()));
        double value = new BigDecimal(cell.numeral().plain()).multiply(factor).doubleValue();
        if (!Double.isFinite(value)) {
            throw refusal(column, "is out of range", "correct it");
        }
        return value;
    }

    /** A cell's own comes before the header's. */
    private String unit(GapColumn column) throws Refusal {
        String own = cell(column).unit();
        return own.isEmpty() ? header.place(column).orElseThrow().unit() : own;
    }

    private GapCell cell(GapColumn column) throws Refusal {
        if (!has(column)) {
            throw new Refusal("has no `" + column.key() + "`", "fill in the column `" + column.title() + "`");
        }
        return parsed(column, text -> {
            GapCell cell = GapCell.of(text).orElseThrow(() -> GapCell.whyNoNumber(text));
            return new GapCell(marks.settled(cell.numeral()), cell.unit());
        });
    }

    private double wavelengthM() {
        return Vacuum.LIGHT_M_PER_S / centerHz;
    }

    private <T> T parsed(GapColumn column, Value.Parser<T> parser) throws Refusal {
        try {
            return parser.parse(text(column));
        } catch (Refusal refusal) {
            throw refusal(column, refusal.reason(), refusal.remedy());
        }
    }

    private Refusal refusal(GapColumn column, String reason, String remedy) {
        return new Refusal("has " + Findings.quote(column.key() + ": " + text(column)) + ", which " + reason, remedy);
    }

    private boolean hasColumn(GapColumn column) {
        return header.place(column).isPresent();
    }

    private boolean has(GapColumn column) {
        return !text(column).isEmpty();
    }

    private String text(GapColumn column) {
        return header.place(column)
                .map(place -> row.cell(place.index()))
                .filter(cell -> !GapCell.isEmpty(cell))
                .orElse("");
    }
}
