package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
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

    /** From a list of its two edges. */
    static Optional<Band> passband(Value value) {
        return value.list(2, edge -> edge.positive(Dimension.FREQUENCY))
                .flatMap(edgesHz -> edgesHz.size() == 2
                        ? rising(value, Optional.of(edgesHz.get(0)), Optional.of(edgesHz.get(1)))
                        : value.refuse("does not have two edges", "give both, as in [9.5 GHz, 10.5 GHz]"))
                .flatMap(band -> feasible(value, band));
    }

    static Optional<Band> feasible(Value value, Band passband) {
        return passband.fractionalWidth() <= 1 + 1e-9
                ? Optional.of(passband)
                : value.refuse("makes the passband wider than its centre frequency", "check the units");
    }

    static String describe(Band band) {
        return Numbers.plain(band.fromHz() / 1e9) + " to " + Numbers.plain(band.toHz() / 1e9) + " GHz";
    }
}
