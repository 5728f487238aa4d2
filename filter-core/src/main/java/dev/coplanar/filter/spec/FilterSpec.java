package dev.coplanar.filter.spec;

import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.geometry.Stackup;
import dev.coplanar.filter.input.Source;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A validated spec, in SI units. It has {@code ideal}, {@code drawn} or both.
 *
 * @param ideal the {@code response} key, with its order chosen
 * @param drawn the {@code geometry} key, to be analysed as it is
 * @param portImpedanceOhm empty for the line's own
 * @param sweep as given, or the default
 * @param tolerances present if the spec has them, or limits the yield
 * @param lock if present, nothing is sized
 */
public record FilterSpec(
        Source source,
        Optional<IdealFilter> ideal,
        Optional<Pattern> drawn,
        Stackup stackup,
        Covers covers,
        List<MaterialNote> materials,
        LineRequest line,
        Optional<ProcessRules> process,
        Feed feed,
        GdsLayers gdsLayers,
        OptionalDouble portImpedanceOhm,
        boolean refine,
        Accuracy accuracy,
        GapShapes gapShapes,
        Optional<GivenQ> givenQ,
        Optional<GapTable> gapTable,
        Sweep sweep,
        Limits limits,
        Optional<Tolerances> tolerances,
        Optional<Lock> lock) {
    public FilterSpec {
        materials = List.copyOf(materials);
    }

    /** As a design sees it. */
    public FilterSpec withoutTolerances() {
        return with(covers, Optional.empty(), lock);
    }

    FilterSpec lockedTo(Lock locked) {
        return with(covers.withPlanesInPlace(locked.planes()), tolerances, Optional.of(locked));
    }

    private FilterSpec with(Covers covers, Optional<Tolerances> tolerances, Optional<Lock> lock) {
        return new FilterSpec(
                source,
                ideal,
                drawn,
                stackup,
                covers,
                materials,
                line,
                process,
                feed,
                gdsLayers,
                portImpedanceOhm,
                refine,
                accuracy,
                gapShapes,
                givenQ,
                gapTable,
                sweep,
                limits,
                tolerances,
                lock);
    }

    /** Where the line's figures hold: the passband's centre or, with none, the sweep's middle. */
    public double centerHz() {
        return ideal.map(IdealFilter::centerHz).orElse(sweep.band().atFraction(0.5));
    }

    /** The top of the passband or of a stopband; with neither, of the sweep. */
    public double highestJudgedHz() {
        return Stream.concat(
                        ideal.map(IdealFilter::passband).stream(),
                        limits.stopbands().stream().map(Limits.Stopband::band))
                .mapToDouble(Band::toHz)
                .max()
                .orElse(sweep.band().toHz());
    }

    /** Every frequency that an output or a limit needs. */
    public Band band() {
        Band band = ideal.map(filter -> filter.passband().span(sweep.band())).orElse(sweep.band());
        return limits.stopbands().stream().map(Limits.Stopband::band).reduce(band, Band::span);
    }
}
