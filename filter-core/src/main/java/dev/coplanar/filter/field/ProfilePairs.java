package dev.coplanar.filter.field;

import dev.coplanar.filter.numerics.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The quadrature weights of {@link PairWeights} for any two of some profiles. */
final class ProfilePairs {
    private final Map<Profile, Integer> places = new HashMap<>();
    private final Spectrum[] weights;

    ProfilePairs(List<Profile> profiles, WavenumberRule rule, Wall mirror) {
        List<Profile> distinct = profiles.stream().distinct().toList();
        distinct.forEach(profile -> places.put(profile, places.size()));
        weights = new PairWeights(Basis.of(distinct), rule, mirror).byPair();
    }

    Spectrum of(Profile first, Profile second) {
        return weights[Vectors.packed(place(first), place(second))];
    }

    private int place(Profile profile) {
        return Objects.requireNonNull(places.get(profile));
    }
}
