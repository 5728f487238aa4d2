package dev.coplanar.filter.network;

/** A closed range of frequencies. */
public record Band(double fromHz, double toHz) {
    /** The band with this geometric centre and fractional width (Williams and Schwarz 1983, eq. 2 and 3). */
    public static Band around(double centerHz, double fractionalWidth) {
        double half = fractionalWidth / 2;
        double middle = Math.sqrt(1 + half * half);
        return new Band(centerHz * (middle - half), centerHz * (middle + half));
    }

    /** The geometric mean of the edges. */
    public double centerHz() {
        return Math.sqrt(fromHz * toHz);
    }

    public double widthHz() {
        return toHz - fromHz;
    }

    public double fractionalWidth() {
        return widthHz() / centerHz();
    }

    /** The frequency that lies this fraction of the way from the lower edge to the upper. */
    public double atFraction(double fraction) {
        return fraction == 1 ? toHz : fromHz + fraction * widthHz();
    }

    public boolean contains(double frequencyHz) {
        return fromHz <= frequencyHz && frequencyHz <= toHz;
    }

    public boolean overlaps(Band other) {
        return fromHz <= other.toHz && other.fromHz <= toHz;
    }

    /** The least band that holds both. */
    public Band span(Band other) {
        return new Band(Math.min(fromHz, other.fromHz), Math.max(toHz, other.toHz));
    }
}
