package dev.coplanar.filter.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A number with its unit, converted in decimal so that {@code si} is the double nearest to what was typed. */
public record Quantity(Dimension dimension, double si) {

    private static final Pattern FORM = Pattern.compile("(" + Numbers.DECIMAL + ")\\s*([\\p{L}%][\\p{L}/]*)?");
    private static final Set<String> MILLI_FOR_MEGA = Set.of("mHz", "mS/m");

    /** Of any sign and size. */
    public static Quantity parse(String text, Dimension... wanted) throws Refusal {
        Numbers.refuseComma(text);
        String units =
                Arrays.stream(wanted).map(dimension -> dimension.unitNames).collect(Collectors.joining(", or "));
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new Refusal("is not a number with a unit", "write a decimal number and then " + units);
        }
        String unit = form.group(2);
        if (unit == null) {
            throw new Refusal("has no unit", "add " + units);
        }
        if (MILLI_FOR_MEGA.contains(unit)) {
            throw new Refusal("has a small m, which means milli", "write M" + unit.substring(1) + " for mega");
        }
        for (Dimension dimension : Dimension.values()) {
            Optional<BigDecimal> factor = dimension.factor(unit);
            if (factor.isEmpty()) {
                continue;
            }
            if (!List.of(wanted).contains(dimension)) {
                throw new Refusal("is " + dimension.noun + ", not " + wanted[0].noun, "give it in " + units);
            }
            return new Quantity(
                    dimension,
                    new BigDecimal(form.group(1)).multiply(factor.get()).doubleValue());
        }
        throw new Refusal("has an unknown unit", "give it in " + units);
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
