package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a response passes, found in one way whether it was measured or predicted.
 *
 * @param band between the outermost frequencies 3 dB below the peak
 * @param lossDb at the peak
 */
public record Passband(Band band, double lossDb) {
    /** Half an octave to either side leaves out the next passband, at twice the frequency. */
    static final double REACH = Math.sqrt(2);

    /** Empty if the response does not fall by 3 dB on both sides. */
    public static Optional<Passband> of(Response response, OptionalDouble nearHz) {
        return within(response, searched(response, nearHz));
    }

    /** It may have no width. */
    static Band searched(Response response, OptionalDouble nearHz) {
        Band all = response.band();
        return nearHz.isEmpty()
                ? all
                : new Band(
                        Math.max(all.fromHz(), nearHz.getAsDouble() / REACH),
                        Math.min(all.toHz(), nearHz.getAsDouble() * REACH));
    }

    /** The same, in a part of the response's band. */
    public static Optional<Passband> within(Response response, Band searched) {
        if (searched.widthHz() <= 0) {
            return Optional.empty();
        }
        return Extremes.halfPowerBand(response, searched)
                .map(band -> new Passband(band, response.leastLoss(band).value()));
    }
}
