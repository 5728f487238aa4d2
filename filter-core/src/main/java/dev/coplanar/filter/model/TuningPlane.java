package dev.coplanar.filter.model;

import java.util.OptionalDouble;

/**
 * A thin, perfectly conducting plate that floats over the middle of one resonator's strip, or of its main section.
 *
 * @param resonator counted from 0
 * @param heightM above the top metal's upper face
 * @param lengthM along the line; empty for most of the strip
 * @param widthM across the line; empty for enough to cover its field
 */
public record TuningPlane(int resonator, double heightM, OptionalDouble lengthM, OptionalDouble widthM) {
    /** Over a resonator's ends a plane adds capacitance, which undoes part of its tuning. */
    private static final double USUAL_SHARE_OF_STRIP = 0.8;

    private static final double USUAL_LINE_WIDTHS = 3;

    public TuningPlane atHeight(double otherM) {
        return new TuningPlane(resonator, otherM, lengthM, widthM);
    }

    public double lengthM(Pattern pattern) {
        return lengthM.orElse(
                USUAL_SHARE_OF_STRIP * pattern.strips().get(resonator).mainM());
    }

    /** With x = 0 at the first gap's left edge. */
    public Rectangle plate(Line line, Pattern pattern) {
        Strip strip = pattern.strips().get(resonator);
        double middleM =
                pattern.gapStartM(resonator + 1) - (strip.lengthM() - strip.startM(strip.main())) + strip.mainM() / 2;
        double halfLengthM = lengthM(pattern) / 2;
        double halfWidthM = widthM.orElse(USUAL_LINE_WIDTHS * line.widthM()) / 2;
        return new Rectangle(middleM - halfLengthM, middleM + halfLengthM, -halfWidthM, halfWidthM);
    }
}
