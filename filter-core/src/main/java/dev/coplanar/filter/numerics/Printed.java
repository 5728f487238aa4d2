package dev.coplanar.filter.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Figures as messages show them. */
public final class Printed {
    private Printed() {}

    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    public static String length(double lengthM) {
        return lengthM < 1e-3
                ? number(lengthM * 1e6) + " um"
                : lengthM < 10 ? number(lengthM * 1e3) + " mm" : number(lengthM) + " m";
    }

    public static String frequency(double frequencyHz) {
        return frequencyHz < 1e5
                ? number(frequencyHz / 1e3) + " kHz"
                : frequencyHz < 1e8 ? number(frequencyHz / 1e6) + " MHz" : number(frequencyHz / 1e9) + " GHz";
    }

    public static String percent(double fraction) {
        return number(100 * fraction) + " %";
    }
}
