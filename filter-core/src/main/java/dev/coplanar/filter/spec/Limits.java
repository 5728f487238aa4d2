package dev.coplanar.filter.spec;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the filter must do for the build to pass.
 *
 * @param leastYield the share of made filters that must meet all the other limits
 */
public record Limits(
        OptionalDouble excessLossDb,
        OptionalDouble insertionLossDb,
        OptionalDouble returnLossDb,
        List<Stopband> stopbands,
        OptionalDouble leastYield) {
    public Limits {
        stopbands = List.copyOf(stopbands);
    }

    /** With no limit on the yield. */
    public Limits(
            OptionalDouble excessLossDb,
            OptionalDouble insertionLossDb,
            OptionalDouble returnLossDb,
            List<Stopband> stopbands) {
        this(excessLossDb, insertionLossDb, returnLossDb, stopbands, OptionalDouble.empty());
    }

    public record Stopband(Band band, double attenuationDb) {

        /** Outside its passband an ideal filter's loss only rises, so the least is at an edge. */
        public double leastLossDb(IdealFilter filter) {
            return Math.min(filter.insertionLossDb(band.fromHz()), filter.insertionLossDb(band.toHz()));
        }
    }

    /** A spec with no order gets the least of which this is true. */
    public static boolean metBy(IdealFilter filter, List<Stopband> stopbands) {
        return stopbands.stream().allMatch(stopband -> stopband.leastLossDb(filter) >= stopband.attenuationDb);
    }
}
