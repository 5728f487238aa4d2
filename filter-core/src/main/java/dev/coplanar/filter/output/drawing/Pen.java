package dev.coplanar.filter.output.drawing;

/**
 * How a line is stroked. Dashes tell lines apart in a print without colour.
 *
 * @param dashes an SVG dash array, or empty
 */
public record Pen(String color, double widthPx, String dashes) {
    public static Pen solid(String color, double widthPx) {
        return new Pen(color, widthPx, "");
    }
}
