package dev.coplanar.filter.spec.table;

import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Spelling;
import dev.coplanar.filter.support.quantity.Typography;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of a gap table. {@code curves.csv} is written with the same titles. */
public enum GapColumn {
    TYPE(Unit.TEXT, "type"),
    FINGERS(Unit.NONE, "fingers"),
    SPACING(Unit.LENGTH, "spacing"),
    OUTER_FINGERS(Unit.TEXT, "outerFingers"),
    INNER_WIDTH(Unit.LENGTH, "innerWidth"),
    INNER_TIP(Unit.LENGTH, "innerTip"),
    OUTER_TIP(Unit.LENGTH, "outerTip"),
    OVERLAY(Unit.TEXT, "overlay"),
    LENGTH(Unit.LENGTH, "length", "gap length"),
    J(Unit.SHARE, "J", "J/Y0", "inverter"),
    PHI(Unit.ANGLE, "phi", "φ"),
    L(Unit.LENGTH, "l", "centerLine"),
    Q(Unit.NONE, "Q", "Qu"),
    LEFT_Q(Unit.NONE, "leftQ"),
    RIGHT_Q(Unit.NONE, "rightQ"),
    FREQUENCY(Unit.FREQUENCY, "frequency", "freq"),
    STRIP(Unit.LENGTH, "strip"),
    SLOT(Unit.LENGTH, "slot");

    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\],]");

    private enum Unit {
        TEXT("", "no unit"),
        NONE("", "no unit"),
        SHARE("", "no unit, or %"),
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
        this.foldedNames = Stream.of(names).map(Spelling::fold).toList();
    }

    /** With its usual unit: millimetres, degrees or gigahertz. */
    public String title() {
        return key + unit.usual;
    }

    public String key() {
        return key;
    }

    String unitNames() {
        return unit.names;
    }

    boolean isNumeric() {
        return unit != Unit.TEXT;
    }

    /** So that {@code Length [mm]}, {@code length/mm} and {@code length_mm} are one, and so are the signs that look alike. */
    static String fold(String title) {
        String plain = Typography.plain(title).replace('º', '°').replace('˚', '°');
        return BRACKETS.matcher(Spelling.fold(plain)).replaceAll("");
    }

    boolean begins(String foldedTitle) {
        return foldedNames.stream().anyMatch(foldedTitle::startsWith);
    }

    /** The rest of a title that starts with one of this column's names. */
    Stream<String> unitsIn(String foldedTitle) {
        return foldedNames.stream().filter(foldedTitle::startsWith).map(name -> foldedTitle.substring(name.length()));
    }

    static boolean isWavelength(String foldedUnit) {
        return List.of("lambda0", "λ0", "inlambda0", "inλ0").contains(foldedUnit);
    }

    /** Whether this column may have a folded unit. */
    boolean takes(String foldedUnit) {
        return factor(foldedUnit, 1).isPresent();
    }

    /** The size in SI of a folded unit, if this column may have it. A title may put "in" before it. */
    Optional<BigDecimal> factor(String foldedUnit, double wavelengthM) {
        return plainFactor(foldedUnit, wavelengthM)
                .or(() -> foldedUnit.startsWith("in") && foldedUnit.length() > 2
                        ? plainFactor(foldedUnit.substring(2), wavelengthM)
                        : Optional.empty());
    }

    private Optional<BigDecimal> plainFactor(String foldedUnit, double wavelengthM) {
        return switch (unit) {
            case TEXT, NONE -> foldedUnit.isEmpty() ? Optional.of(BigDecimal.ONE) : Optional.empty();
            case SHARE -> foldedUnit.isEmpty() ? Optional.of(BigDecimal.ONE) : Dimension.FRACTION.factor(foldedUnit);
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
