package dev.coplanar.filter.em.limit;

/**
 * How finely the planar solver works.
 *
 * @param order the polynomials between two neighbouring metal edges; long intervals get more
 */
public record Resolution(int order) {
    /** For comparing candidates and bounding side effects, whatever the accuracy. */
    public static final Resolution ROUGH = new Resolution(2);

    private static final int MOST_EXTRA_ORDER = 8;
    private static final int MOST_SLOT_ORDER = 64;

    public Resolution coarser() {
        return new Resolution(order - 1);
    }

    /** An interval must also resolve, at its ends, the finest feature nearby. */
    public int orderFor(double lengthM, double finestM) {
        return order
                + (int) Math.max(0, Math.min(MOST_EXTRA_ORDER, Math.round(Math.log(lengthM / finestM) * order / 5)));
    }

    /**
     * The slot's field sets the line's speed, so it must be resolved in full. Polynomials in the angle reach a share of
     * the interval that falls as the fourth power of their order.
     */
    public int slotOrder(double slotM, double finestM) {
        return (int) Math.min(MOST_SLOT_ORDER, Math.ceil((order + 1) * Math.pow(slotM / finestM, 0.25)));
    }

    /** The error allowed in an S-parameter that is interpolated between two solved frequencies. */
    public double interpolationTolerance() {
        return 1e-4 * Math.pow(2, 3 - order);
    }
}
