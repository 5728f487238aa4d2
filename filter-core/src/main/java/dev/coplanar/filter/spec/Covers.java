package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.TuningPlane;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What stands over parts of the filter: the spec's overlay and tuning keys.
 *
 * @param overlays by gap, counted from 0; a drawn pattern's gaps already carry theirs
 */
public record Covers(Map<Integer, Overlay> overlays, Optional<Tuning> tuning) {
    public static final Covers NONE = new Covers(Map.of(), Optional.empty());

    public Covers {
        overlays = Map.copyOf(overlays);
    }

    /**
     * The planes that tune the resonators.
     *
     * @param planes at the height where they stand or, if they are not {@code inPlace}, infinitely high
     * @param errors of the built filter's frequency, as fractions, for which correcting heights are wanted
     * @param traced whether the tuning curve is wanted
     */
    public record Tuning(List<TuningPlane> planes, boolean inPlace, List<Double> errors, boolean traced) {

        public Tuning(List<TuningPlane> planes, boolean inPlace, List<Double> errors) {
            this(planes, inPlace, errors, true);
        }
    }

    public Covers withoutTuningCurve() {
        return new Covers(overlays, tuning.map(asked -> new Tuning(asked.planes, asked.inPlace, List.of(), false)));
    }

    public Optional<Overlay> overlayOn(int gap) {
        return Optional.ofNullable(overlays.get(gap));
    }

    Covers withPlanesInPlace(List<TuningPlane> planes) {
        return new Covers(
                overlays, tuning.map(asked -> asked.inPlace ? new Tuning(planes, true, asked.errors) : asked));
    }

    /** Those that are part of the structure that is solved and judged. */
    public List<TuningPlane> planesInPlace() {
        return tuning.filter(Tuning::inPlace).map(Tuning::planes).orElse(List.of());
    }
}
