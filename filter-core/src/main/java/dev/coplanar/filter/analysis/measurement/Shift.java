package dev.coplanar.filter.analysis.measurement;

import java.util.Optional;

/**
 * How a measured passband differs from the predicted one, and what would do that. Every change is a share: 0.01 is 1 %.
 * A cause is left out if it would have to be too large to believe.
 *
 * @param byPermittivity the error of the permittivity that alone moves the centre as far
 * @param byEtch the same of the etch
 * @param byBoth the pair that gives the measured bandwidth too
 */
public record Shift(
        Passband predicted,
        double centerChange,
        double bandwidthChange,
        Optional<Cause> byPermittivity,
        Optional<Cause> byEtch,
        Optional<Cause> byBoth) {
    /**
     * An error of manufacture.
     *
     * @param permittivityChange of every layer
     * @param permittivity of the top layer, so changed
     * @param etchM how far every edge of the metal has receded
     * @param bandwidthChange what this cause does to the bandwidth
     */
    public record Cause(double permittivityChange, double permittivity, double etchM, double bandwidthChange) {}
}
