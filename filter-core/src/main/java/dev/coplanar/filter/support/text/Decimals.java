package dev.coplanar.filter.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;

/** Numbers for people to read, the same in every locale and on every JDK. */
public final class Decimals {
    private Decimals() {}

    public static String fixed(double value, int places) {
        return print(value, exact -> exact.setScale(places, RoundingMode.HALF_EVEN));
    }

    /** With a plus before a value above zero. */
    public static String signed(double value, int places) {
        return (value > 0 ? "+" : "") + fixed(value, places);
    }

    /** For an error, which must not look smaller than it is. */
    public static String roundedUp(double value, int places) {
        return print(value, exact -> exact.round(new MathContext(12)).setScale(places, RoundingMode.UP));
    }

    /** To at most this many digits, with no trailing zeros. */
    public static String significant(double value, int digits) {
        return print(value, exact -> exact.round(new MathContext(digits)).stripTrailingZeros());
    }

    /** The decimal place of a value's first digit: 2 for 0.03, 0 for 7, -1 for 40; 0 where there is none. */
    public static int leadingPlace(double value) {
        return value == 0 || !Double.isFinite(value) ? 0 : (int) -Math.floor(Math.log10(Math.abs(value)) + 1e-9);
    }

    private static String print(double value, UnaryOperator<BigDecimal> rounding) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        return rounding.apply(new BigDecimal(value)).toPlainString().replace('-', '−');
    }
}
