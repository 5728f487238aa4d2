package dev.coplanar.filter.support.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Figures as messages show them. */
public final class Printed {
    private static final MathContext DIGITS = new MathContext(3);

    /** Drops the noise of sums, which must not cost a whole last digit. */
    private static final MathContext EXACT = new MathContext(12);

    private Printed() {}

    /** The nearest value that prints exactly. */
    public static double rounded(double value) {
        return rounded(value, RoundingMode.HALF_UP);
    }

    /** For an upper bound in a remedy, which must still hold as it is printed. */
    public static double roundedDown(double value) {
        return rounded(value, RoundingMode.FLOOR);
    }

    /** For a lower bound. */
    public static double roundedUp(double value) {
        return rounded(value, RoundingMode.CEILING);
    }

    private static double rounded(double value, RoundingMode mode) {
        return Double.isFinite(value)
                ? new BigDecimal(value, EXACT)
                        .round(new MathContext(DIGITS.getPrecision(), mode))
                        .doubleValue()
                : value;
    }

    public static String number(double value) {
        return number(value, DIGITS);
    }

    private static String number(double value, MathContext digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    public static String length(double lengthM) {
        return lengthM < 1e-3
                ? number(lengthM * 1e6) + " um"
                : lengthM < 10 ? number(lengthM * 1e3) + " mm" : number(lengthM) + " m";
    }

    public static String frequency(double frequencyHz) {
        return frequency(frequencyHz, DIGITS);
    }

    /** With as many more digits as show a step of this size. */
    public static String frequency(double frequencyHz, double stepHz) {
        double digits = Math.floor(Math.log10(frequencyHz)) - Math.floor(Math.log10(stepHz)) + 1;
        return frequency(
                frequencyHz,
                digits > DIGITS.getPrecision()
                        ? new MathContext((int) Math.min(digits, EXACT.getPrecision()))
                        : DIGITS);
    }

    private static String frequency(double frequencyHz, MathContext digits) {
        return frequencyHz < 1e5
                ? number(frequencyHz / 1e3, digits) + " kHz"
                : frequencyHz < 1e8
                        ? number(frequencyHz / 1e6, digits) + " MHz"
                        : number(frequencyHz / 1e9, digits) + " GHz";
    }

    public static String percent(double fraction) {
        return number(100 * fraction) + " %";
    }

    /** As in "a, b and c". There must be at least one. */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
    }
}
