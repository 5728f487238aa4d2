package dev.coplanar.filter.model;

/** A coplanar waveguide along x, centred on y = 0: a strip, a slot on each side, then ground. */
public record Line(double stripM, double slotM) {
    /** The distance between the two grounds. */
    public double widthM() {
        return stripM + 2 * slotM;
    }
}
