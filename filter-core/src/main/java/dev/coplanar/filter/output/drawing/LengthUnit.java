package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.support.text.Decimals;
import java.util.stream.Collectors;

/** The one unit, and the decimal places, in which a design's lengths are printed. */
public record LengthUnit(String symbol, double perM, int places) {
    /** Resolves a two-thousandth of the width from ground to ground, or better. */
    public static LengthUnit suiting(Line line) {
        boolean fine = line.widthM() < 2e-3;
        double perM = fine ? 1e6 : 1e3;
        return new LengthUnit(
                fine ? "µm" : "mm", perM, Math.max(1, Decimals.leadingPlace(line.widthM() * perM / 2) + 3));
    }

    /** With more places where two digits would not show otherwise. */
    public String number(double lengthM) {
        return Decimals.fixed(lengthM * perM, Math.max(places, Decimals.leadingPlace(lengthM * perM) + 1));
    }

    /** Along the line, then across it. */
    public String size(Rectangle area) {
        return number(area.rightM() - area.leftM()) + " × " + number(area.topM() - area.bottomM());
    }

    /** From left to right, a narrow one as its length by its width. */
    public String sections(Strip strip) {
        return strip.sections().stream().map(this::section).collect(Collectors.joining(" + "));
    }

    String section(Strip.Section section) {
        return number(section.lengthM())
                + section.neck().map(neck -> " × " + number(neck.widthM())).orElse("");
    }

    public String quantity(double lengthM) {
        return number(lengthM) + " " + symbol;
    }
}
