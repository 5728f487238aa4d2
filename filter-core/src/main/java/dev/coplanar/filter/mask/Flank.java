package dev.coplanar.filter.mask;

import java.util.stream.DoubleStream;

/**
 * One edge of a feed's slot: level, then a straight ramp, then level again. Distances along it count outward from the
 * reference plane, and heights from the centre line.
 */
record Flank(double rampFromM, double rampToM, double innerHeightM, double outerHeightM) {
    static Flank level(double lengthM, double heightM) {
        return new Flank(lengthM, lengthM, heightM, heightM);
    }

    double heightM(double alongM) {
        return alongM <= rampFromM
                ? innerHeightM
                : alongM >= rampToM ? outerHeightM : innerHeightM + slope() * (alongM - rampFromM);
    }

    /** The height of the centre of a circle that rests on this edge. */
    double restingHeightM(double alongM, double radiusM) {
        double tangentM = alongM + radiusM * Math.sin(Math.atan(slope()));
        return DoubleStream.of(alongM, tangentM, rampFromM, rampToM)
                .filter(touchM -> Math.abs(touchM - alongM) <= radiusM)
                .map(touchM -> heightM(touchM) + Math.sqrt(radiusM * radiusM - (touchM - alongM) * (touchM - alongM)))
                .max()
                .orElseThrow();
    }

    private double slope() {
        return rampToM > rampFromM ? (outerHeightM - innerHeightM) / (rampToM - rampFromM) : 0;
    }
}
