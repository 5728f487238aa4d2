package dev.coplanar.filter.spec;

import dev.coplanar.filter.input.Dimension;
import dev.coplanar.filter.input.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A column of a gap table. {@code curves.csv} is written with the same titles. */
public enum GapColumn {
    TYPE(Unit.NONE, "type"),
    FINGERS(Unit.NONE, "fingers"),
    SPACING(Unit.LENGTH, "spacing"),
    OUTER_FINGERS(Unit.NONE, "outerFingers"),
    INNER_WIDTH(Unit.LENGTH, "innerWidth"),
    INNER_TIP(Unit.LENGTH, "innerTip"),
    OUTER_TIP(Unit.LENGTH, "outerTip"),
    OVERLAY(Unit.NONE, "overlay"),
    LENGTH(Unit.LENGTH, "length", "gap length"),
    J(Unit.NONE, "J", "J/Y0", "inverter"),
    PHI(Unit.ANGLE, "phi", "φ"),
    L(Unit.LENGTH, "l", "centerLine"),
    Q(Unit.NONE, "Q", "Qu"),
    LEFT_Q(Unit.NONE, "leftQ"),
    RIGHT_Q(Unit.NONE, "rightQ"),
    FREQUENCY(Unit.FREQUENCY, "frequency"),
    STRIP(Unit.LENGTH, "strip"),
    SLOT(Unit.LENGTH, "slot");

    private enum Unit {
        NONE("", "no unit"),
        LENGTH(" (mm)", Dimension.LENGTH.unitNames + ", or lambda0"),
        ANGLE(" (deg)", "deg or rad"),
        FREQUENCY(" (GHz)", Dimension.FREQUENCY.unitNames);

        final String usual;
        final String names;

        Unit(String usual, String names) {
            this.usual = usual;
            this.names = names;
        }
    }

    private final Unit unit;
    private final String key;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> foldedNames;

    GapColumn(Unit unit, String... names) {
        this.unit = unit;
        this.key = names[0];
        this.foldedNames = Stream.of(names).map(GapColumn::fold).toList();
    }

    /** With its usual unit: millimetres, degrees or gigahertz. */
    public String title() {
        return key + unit.usual;
    }

    String key() {
        return key;
    }

    String unitNames() {
        return unit.names;
    }

    /** So that {@code Length [mm]}, {@code length/mm} and {@code length_mm} are one. */
    static String fold(String title) {
        return Spelling.fold(Normalizer.normalize(title, Normalizer.Form.NFKC)).replaceAll("[()\\[\\],]", "");
    }

    /** The rest of a title that starts with one of this column's names. */
    Stream<String> unitsIn(String foldedTitle) {
        return foldedNames.stream().filter(foldedTitle::startsWith).map(name -> foldedTitle.substring(name.length()));
    }

    static boolean isWavelength(String foldedUnit) {
        return foldedUnit.equals("lambda0") || foldedUnit.equals("λ0");
    }

    /** The size in SI of a folded unit, if this column may have it. */
    Optional<BigDecimal> factor(String foldedUnit, double wavelengthM) {
        return switch (unit) {
            case NONE -> foldedUnit.isEmpty() ? Optional.of(BigDecimal.ONE) : Optional.empty();
            case LENGTH ->
                isWavelength(foldedUnit)
                        ? Optional.of(BigDecimal.valueOf(wavelengthM))
                        : Dimension.LENGTH.factor(foldedUnit);
            case FREQUENCY -> Dimension.FREQUENCY.factor(foldedUnit);
            case ANGLE ->
                switch (foldedUnit) {
                    case "deg", "degree", "degrees", "°" -> Optional.of(BigDecimal.valueOf(Math.PI / 180));
                    case "rad", "radian", "radians" -> Optional.of(BigDecimal.ONE);
                    default -> Optional.empty();
                };
        };
    }
}
