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
import java.util.function.Consumer;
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
        return with(copy -> copy.tolerances = Optional.empty());
    }

    FilterSpec lockedTo(Lock locked) {
        return with(copy -> {
            copy.covers = covers.withPlanesInPlace(locked.planes());
            copy.lock = Optional.of(locked);
        });
    }

    public FilterSpec withFeedLength(double lengthM) {
        return with(copy -> copy.feed = new Feed(
                OptionalDouble.of(lengthM),
                feed.groundWidthM(),
                feed.end(),
                feed.pitchM(),
                feed.padWidthM(),
                feed.padLengthM()));
    }

    public FilterSpec with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new FilterSpec(
                source,
                copy.ideal,
                copy.drawn,
                stackup,
                copy.covers,
                materials,
                copy.line,
                process,
                copy.feed,
                gdsLayers,
                portImpedanceOhm,
                copy.refine,
                copy.accuracy,
                gapShapes,
                copy.givenQ,
                copy.gapTable,
                copy.sweep,
                limits,
                copy.tolerances,
                copy.lock);
    }

    /** The parts that may be changed once a spec is read. Nothing validates them again. */
    public final class Copy {
        public Optional<IdealFilter> ideal = ideal();
        public Optional<Pattern> drawn = drawn();
        public Covers covers = covers();
        public LineRequest line = line();
        public Feed feed = feed();
        public boolean refine = refine();
        public Accuracy accuracy = accuracy();
        public Optional<GivenQ> givenQ = givenQ();
        public Optional<GapTable> gapTable = gapTable();
        public Sweep sweep = sweep();
        public Optional<Tolerances> tolerances = tolerances();
        public Optional<Lock> lock = lock();

        private Copy() {}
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
