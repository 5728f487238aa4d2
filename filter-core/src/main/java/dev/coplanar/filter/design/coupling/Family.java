package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.support.numerics.RisingSearch;

/**
 * Couplings that differ in one length, which sets their strength. A "size" rises with it, and ln J is nearly straight
 * in that.
 */
public sealed interface Family permits GapFamily, StrapFamily {

    Coupling member(double size, Grid grid);

    RisingSearch search(double wavelengthM, double tolerance);

    /** Whether its members' phases may take any value. */
    default boolean isLong() {
        return false;
    }
}
