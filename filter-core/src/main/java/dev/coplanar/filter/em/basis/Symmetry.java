package dev.coplanar.filter.em.basis;

/** The two kinds of wave that a symmetric line carries, by how their fields continue across the centre line. */
public enum Symmetry {
    /** The grounds move together: the paper's odd mode. */
    COPLANAR,
    /** The grounds move against each other: the paper's even mode. */
    SLOT_LINE;

    /** For components along the line. */
    public ImagePlane along() {
        return this == COPLANAR ? ImagePlane.EVEN : ImagePlane.ODD;
    }

    public ImagePlane across() {
        return this == COPLANAR ? ImagePlane.ODD : ImagePlane.EVEN;
    }
}
