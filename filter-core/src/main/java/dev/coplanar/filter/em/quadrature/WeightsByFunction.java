package dev.coplanar.filter.em.quadrature;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.ImagePlane;
import dev.coplanar.filter.em.basis.PiecewiseLinear;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The quadrature weights of {@link ReactionWeights} for any two of some profiles. */
public final class WeightsByFunction {
    private final Map<PiecewiseLinear, Integer> places = new HashMap<>();
    private final Spectrum[] weights;

    public WeightsByFunction(List<PiecewiseLinear> profiles, SpectralQuadrature rule, ImagePlane mirror) {
        List<PiecewiseLinear> distinct = profiles.stream().distinct().toList();
        distinct.forEach(profile -> places.put(profile, places.size()));
        weights = new ReactionWeights(Basis.of(distinct), rule, mirror).byPair();
    }

    public Spectrum of(PiecewiseLinear first, PiecewiseLinear second) {
        return weights[Vectors.packed(place(first), place(second))];
    }

    private int place(PiecewiseLinear profile) {
        return Objects.requireNonNull(places.get(profile));
    }
}
