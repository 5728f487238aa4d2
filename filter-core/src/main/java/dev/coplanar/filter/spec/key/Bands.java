package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Numbers;
import java.util.Optional;

/** Checks and names ranges of frequency. */
final class Bands {

    private Bands() {}

    /** The band between two edges, which {@code owner} is blamed for if they do not rise. */
    static Optional<Band> rising(Value owner, Optional<Double> fromHz, Optional<Double> toHz) {
        return Optionals.both(fromHz, toHz, Band::new)
                .flatMap(band -> band.fromHz() < band.toHz()
                        ? Optional.of(band)
                        : owner.refuse(
                                "runs from " + describe(band), "it must end at a higher frequency than it starts"));
    }

    static String describe(Band band) {
        return Numbers.plain(band.fromHz() / 1e9) + " to " + Numbers.plain(band.toHz() / 1e9) + " GHz";
    }
}
