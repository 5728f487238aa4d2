package dev.coplanar.filter.support.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Decimal numbers as engineers write them, and nothing else that YAML would take for one. */
public final class Numbers {

    private static final String DIGITS = "(?:[1-9]\\d{0,2}(?:[ _']\\d{3}){1,9}|\\d+)(?:\\.\\d*)?|\\.\\d+";
    private static final String POWER = "10 ?(?:\\^|\\*\\*) ?";

    /** Also with its thousands set apart, or with a power of ten written out. */
    static final String WRITTEN =
            "[+-]?(?:" + POWER + "[+-]?\\d{1,3}|(?:" + DIGITS + ")(?:(?:[eE]| *[xX*] *" + POWER + ")[+-]?\\d{1,3})?)";

    private static final int MOST_CHARACTERS = 100;
    private static final Pattern NUMBER = Pattern.compile(WRITTEN);
    private static final Pattern TIMES_POWER = Pattern.compile("[xX*]" + POWER);
    private static final Pattern BARE_POWER = Pattern.compile("^([+-]?)" + POWER);
    private static final Pattern SEPARATORS = Pattern.compile("[ _']");
    private static final Pattern LEADING_ZERO = Pattern.compile("[+-]?0\\d+");
    private static final Pattern POINT_FOR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

    private Numbers() {}

    public static double decimal(String typed, double least, double most) throws Refusal {
        String text = plainText(typed);
        return within(exact(text, "is not a plain number", "write a decimal number with no unit"), least, most);
    }

    public static int whole(String typed, int least, int most) throws Refusal {
        String text = plainText(typed);
        String reason = "is not a whole number";
        String remedy = "give one from " + least + " to " + most + ", in digits alone";
        if (POINT_FOR_THOUSANDS.matcher(text).matches()) {
            throw new Refusal("has a point, which could mark decimals or thousands", remedy);
        }
        BigDecimal value = exact(text, reason, remedy);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new Refusal(reason, remedy);
        }
        return (int) within(value, least, most);
    }

    /** Whether it is a number with no unit. */
    public static boolean isPlain(String typed) {
        return typed.length() <= MOST_CHARACTERS
                && NUMBER.matcher(Typography.plain(typed)).matches();
    }

    /** Short enough for any pattern to be tried on it at once. */
    static String plainText(String typed) throws Refusal {
        if (typed.length() > MOST_CHARACTERS) {
            throw new Refusal(
                    "is longer than the " + MOST_CHARACTERS + " characters that a number may have",
                    "give one value, with fewer digits");
        }
        return Typography.plain(typed);
    }

    /** Of a text that matches {@link #WRITTEN}. */
    static BigDecimal valueOf(String written) {
        String joined = SEPARATORS.matcher(written).replaceAll("");
        return new BigDecimal(BARE_POWER
                .matcher(TIMES_POWER.matcher(joined).replaceFirst("e"))
                .replaceFirst(power -> power.group(1) + "1e"));
    }

    private static BigDecimal exact(String text, String reason, String remedy) throws Refusal {
        if (LEADING_ZERO.matcher(text).matches()) {
            throw new Refusal("has a leading zero, which makes it octal to some YAML readers", "leave the zero out");
        }
        if (!NUMBER.matcher(text).matches()) {
            throw NumberSlips.of(text).orElseGet(() -> new Refusal(reason, remedy));
        }
        return valueOf(text);
    }

    private static double within(BigDecimal exact, double least, double most) throws Refusal {
        double value = exact.doubleValue();
        if (value < least || value > most || (exact.signum() < 0 && least >= 0)) {
            throw new Refusal("is out of range", "give a value from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    /** Six significant digits at most, for a message. */
    public static String plain(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
