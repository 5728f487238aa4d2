package dev.coplanar.filter.model;

/** A coplanar waveguide along x, centred on y = 0: a strip, a slot on each side, then ground. */
public record Line(double stripM, double slotM) {
    /** The distance between the two grounds. */
    public double widthM() {
        return stripM + 2 * slotM;
    }

    /** With every edge of the metal moved back by this much. */
    public Line etched(double etchM) {
        return new Line(stripM - 2 * etchM, slotM + 2 * etchM);
    }
}
