package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.Mask;
import java.math.BigDecimal;

/** Lengths as exact decimals, with no exponent and always with a point: without one, drill readers guess the scale. */
final class Millimetres {
    private Millimetres() {}

    static String ofNm(double lengthNm) {
        BigDecimal exact = BigDecimal.valueOf(Math.round(lengthNm), 6).stripTrailingZeros();
        return exact.setScale(Math.max(1, exact.scale())).toPlainString();
    }

    static String ofM(double lengthM) {
        return ofNm(lengthM * Mask.NM_PER_M);
    }
}
