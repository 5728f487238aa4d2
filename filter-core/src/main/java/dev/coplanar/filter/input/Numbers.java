package dev.coplanar.filter.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Plain decimal numbers, and nothing else that YAML would take for one. */
public final class Numbers {

    public static final String DECIMAL = "[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?";

    private static final Pattern COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern LEADING_ZERO = Pattern.compile("[+-]?0\\d+");

    private Numbers() {}

    public static double decimal(String text, double least, double most) throws Refusal {
        refuseComma(text);
        if (LEADING_ZERO.matcher(text).matches()) {
            throw new Refusal("has a leading zero, which makes it octal to some YAML readers", "leave the zero out");
        }
        if (!text.matches(DECIMAL)) {
            throw new Refusal("is not a plain number", "write a decimal number with no unit");
        }
        double value = new BigDecimal(text).doubleValue();
        if (value < least || value > most) {
            throw new Refusal("is out of range", "give a value from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    public static int whole(String text, int least, int most) throws Refusal {
        // Not even 2.000, which is two thousand in half of the world.
        if (!text.matches("[+-]?\\d+")) {
            throw new Refusal("is not a whole number", "give one from " + least + " to " + most + ", in digits alone");
        }
        return (int) decimal(text, least, most);
    }

    static void refuseComma(String text) throws Refusal {
        if (COMMA.matcher(text).find()) {
            throw new Refusal(
                    "has a comma, which could mark decimals or thousands",
                    "write a decimal point, and no separator of thousands");
        }
    }

    /** Six significant digits at most, for a message. */
    public static String plain(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
