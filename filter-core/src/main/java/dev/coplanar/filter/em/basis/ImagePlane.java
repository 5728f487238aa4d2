package dev.coplanar.filter.em.basis;

/**
 * A plane across an axis, in which functions have images.
 *
 * @param sign of the image: 1, -1, or 0 where there is no wall
 */
public record ImagePlane(double positionM, int sign) {
    public static final ImagePlane NONE = new ImagePlane(0, 0);
    public static final ImagePlane EVEN = new ImagePlane(0, 1);
    public static final ImagePlane ODD = new ImagePlane(0, -1);

    /** What an image keeps over the distance between this wall and a point. */
    double reach(double decayPerM, double pointM) {
        return sign == 0 ? 0 : Math.exp(-decayPerM * Math.abs(positionM - pointM));
    }
}
