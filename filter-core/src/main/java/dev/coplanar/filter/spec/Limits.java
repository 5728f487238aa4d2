package dev.coplanar.filter.spec;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What the filter must do for the build to pass.
 *
 * @param passband where the limits on loss, match and delay hold, if that is not the band that is designed
 * @param leastYield the share of made filters that must meet all the other limits on the response
 * @param lengthM from the first coupling's outer edge to the last's
 */
public record Limits(
        Optional<Band> passband,
        OptionalDouble excessLossDb,
        OptionalDouble insertionLossDb,
        OptionalDouble returnLossDb,
        OptionalDouble delayVariationS,
        List<Stopband> stopbands,
        OptionalDouble leastYield,
        OptionalDouble lengthM,
        Optional<Outline> outline) {

    public Limits {
        stopbands = List.copyOf(stopbands);
    }

    /** With limits on loss, match and rejection alone. */
    public Limits(
            OptionalDouble excessLossDb,
            OptionalDouble insertionLossDb,
            OptionalDouble returnLossDb,
            List<Stopband> stopbands) {
        this(
                Optional.empty(),
                excessLossDb,
                insertionLossDb,
                returnLossDb,
                OptionalDouble.empty(),
                stopbands,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty());
    }

    /** Of the whole part: along the line, and across it. */
    public record Outline(double lengthM, double widthM) {}

    /** The passband, if it is given here, and then every stopband. */
    public Stream<Band> bands() {
        return Stream.concat(passband.stream(), stopbands.stream().map(Stopband::band));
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
