package dev.coplanar.filter.extension;

/** Holds each design to limits of its own. One that is broken counts like a broken limit of the spec. */
public interface DesignCheck {

    /**
     * Tells {@code results} of each figure that it judges, and of none if the design does not concern it. Where a
     * warning doubts the response that it has read, it is called again with the response at each end of that doubt.
     */
    void check(Design design, Results results);

    /**
     * Takes figures with their limits during {@link #check}, and judges them. Coplanar implements it.
     *
     * <p>A name is at most 64 ASCII letters, digits, {@code _}, {@code -} and {@code .}, and is used once for a design.
     * Value and limit are finite and in the one unit, which is up to 16 ASCII characters. The remedy is shown if the
     * limit is broken.
     */
    interface Results {
        void atMost(String name, double value, double limit, String unit, String remedy);

        void atLeast(String name, double value, double limit, String unit, String remedy);
    }
}
