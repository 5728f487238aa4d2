package dev.coplanar.filter.model;

/**
 * One dimension of an element, as a drawing shows it.
 *
 * @param fromM the lower y of a dimension across the line, or the lower x of one along it
 * @param atM the other coordinate, at which the extension lines start
 */
public record Callout(String label, Direction direction, double fromM, double sizeM, double atM) {
    public enum Direction {
        ACROSS,
        ALONG
    }

    public double toM() {
        return fromM + sizeM;
    }
}
