package dev.coplanar.filter.synthesis;

/**
 * Which element stands at each of a filter's order + 1 couplings, counted from 0. Quarter waves lie between a gap and a
 * strap, so an odd number of them has one of each at its ends, and is not its own mirror image.
 *
 * @param startsWithGap always, for half waves
 */
public record Arrangement(Topology topology, int order, boolean startsWithGap) {

    public boolean isStrap(int coupling) {
        return topology != Topology.HALF_WAVE && (coupling % 2 == 0) != startsWithGap;
    }

    public boolean isOuter(int coupling) {
        return coupling % order == 0;
    }

    public boolean isSymmetric() {
        return isStrap(0) == isStrap(order);
    }

    /** Up to the middle, if it is symmetric. */
    public int distinctCouplings() {
        return isSymmetric() ? order / 2 + 1 : order + 1;
    }

    public int distinctResonators() {
        return isSymmetric() ? (order + 1) / 2 : order;
    }

    /** The distinct coupling that this one is, or mirrors. */
    public int distinctCoupling(int coupling) {
        return isSymmetric() ? Math.min(coupling, order - coupling) : coupling;
    }

    public int distinctResonator(int resonator) {
        return isSymmetric() ? Math.min(resonator, order - 1 - resonator) : resonator;
    }
}
