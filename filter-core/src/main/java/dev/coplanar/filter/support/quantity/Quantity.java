package dev.coplanar.filter.support.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A number with its unit, converted in decimal so that {@code si} is the double nearest to what was typed. */
public record Quantity(Dimension dimension, double si) {

    private static final Pattern FORM = Pattern.compile(
            "(?:(?:(?<whole>\\d+)(?: +|-))?(?<above>\\d+)/(?<below>\\d+)|(?<number>" + Numbers.WRITTEN
                    + "))(?:\\s*|-)(?<unit>[^\\s-].*)?",
            Pattern.DOTALL);
    private static final Pattern POINT_FOR_THOUSANDS =
            Pattern.compile("([1-9]\\d?)\\.(\\d{3})\\s*MHz", Pattern.CASE_INSENSITIVE);
    private static final Set<String> MILLI_FOR_MEGA = Set.of("mHz", "mS/m");

    /** Of any sign, and of any size up to infinity. */
    public static Quantity parse(String typed, Dimension... wanted) throws Refusal {
        String text = Numbers.plainText(typed);
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw noQuantity(text, wanted);
        }
        if (form.group("unit") == null) {
            throw new Refusal("has no unit", "add " + units(wanted));
        }
        String unit = Dimension.plainUnit(form.group("unit"));
        if (MILLI_FOR_MEGA.contains(unit)) {
            throw new Refusal("has a small m, which means milli", "write M" + unit.substring(1) + " for mega");
        }
        for (Dimension dimension : wanted) {
            Optional<BigDecimal> factor = dimension.factor(unit);
            if (factor.isPresent()) {
                BigDecimal number = number(form, unit).orElseThrow(() -> noQuantity(text, wanted));
                // Adding zero takes the sign off a negative number that underflows.
                return new Quantity(dimension, number.multiply(factor.get()).doubleValue() + 0.0);
            }
        }
        throw wrongUnit(text, unit, wanted);
    }

    /**
     * Much of the world writes 1500 MHz as 1.500 MHz. In any other unit, or above 100 MHz, three decimals are usual and
     * the other reading is not.
     */
    public static void refusePointForThousands(String typed) throws Refusal {
        Matcher digits = POINT_FOR_THOUSANDS.matcher(Typography.plain(typed));
        if (digits.matches()) {
            String joined = digits.group(1) + digits.group(2);
            throw new Refusal(
                    "has a point, which could mark decimals or thousands",
                    "write " + joined + " MHz or " + joined + " kHz");
        }
    }

    /** Only inches and ounces come in fractions: 10/20 mil is a width and a space, and 2/1 oz are two sides. */
    private static Optional<BigDecimal> number(Matcher form, String unit) {
        if (form.group("number") != null) {
            return Optional.of(Numbers.valueOf(form.group("number")));
        }
        BigDecimal whole = new BigDecimal(Objects.requireNonNullElse(form.group("whole"), "0"));
        BigDecimal above = new BigDecimal(form.group("above"));
        BigDecimal below = new BigDecimal(form.group("below"));
        boolean customary = Dimension.COPPER_WEIGHT.factor(unit).isPresent()
                || Dimension.LENGTH.factor(unit).equals(Dimension.LENGTH.factor("in"));
        return customary && above.compareTo(below) < 0
                ? Optional.of(whole.add(above.divide(below, MathContext.DECIMAL128)))
                : Optional.empty();
    }

    private static Refusal wrongUnit(String text, String unit, Dimension... wanted) {
        String remedy = "give it in " + units(wanted);
        if (unit.matches("[nuμmMkKgGT]")) {
            return new Refusal("has a prefix but no unit", remedy);
        }
        return Arrays.stream(Dimension.values())
                .filter(other -> other.factor(unit).isPresent())
                .findFirst()
                .map(other -> new Refusal("is " + other.noun + ", not " + wanted[0].noun, remedy))
                .orElseGet(() -> unit.matches("\\D+")
                        ? NumberSlips.of(text).orElseGet(() -> new Refusal("has an unknown unit", remedy))
                        : noQuantity(text, wanted));
    }

    private static Refusal noQuantity(String text, Dimension... wanted) {
        return NumberSlips.of(text)
                .orElseGet(() ->
                        new Refusal("is not a number with a unit", "write a decimal number and then " + units(wanted)));
    }

    private static String units(Dimension... wanted) {
        return Arrays.stream(wanted).map(dimension -> dimension.unitNames).collect(Collectors.joining(", or "));
    }

    /** This quantity, if it lies in its dimension's range. */
    public Quantity positive() throws Refusal {
        return inRange("");
    }

    public Quantity positiveOrZero() throws Refusal {
        return si == 0 ? this : inRange("0 or ");
    }

    private Quantity inRange(String alternative) throws Refusal {
        if (si < 0 && dimension == Dimension.LOSS) {
            throw new Refusal("is negative", "write a loss as a positive number of dB");
        }
        if (si < parse(dimension.least, dimension).si || si > parse(dimension.most, dimension).si) {
            throw new Refusal(
                    si < 0 ? "is negative" : "is out of range",
                    "give " + alternative + dimension.noun + " from " + dimension.least + " to " + dimension.most);
        }
        return this;
    }
}
