package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A validated spec, in SI units.
 *
 * @param ideal the {@code response} key, with its order chosen; only a drawn structure may lack it.
 *     A searched spec has a provisional one until it is designed
 * @param stackup at the nominal temperature, with any calibration
 * @param fabRules as the spec gives them
 * @param etchBiasM how much larger the mask is drawn than the finished metal, at each edge
 * @param portImpedanceOhm empty for the line's own
 * @param sweep as given, or the default
 * @param tolerances present if the spec has them, or limits the yield
 */
public record FilterSpec(
        Source source,
        Job job,
        Optional<IdealFilter> ideal,
        Stackup stackup,
        Optional<Temperature> temperature,
        Covers covers,
        List<MaterialNote> materials,
        LineRequest line,
        Optional<ProcessRules> fabRules,
        double etchBiasM,
        Optional<Calibration.Applied> calibrated,
        Feed feed,
        ReferencePlanes referencePlanes,
        GdsLayers gdsLayers,
        OptionalDouble portImpedanceOhm,
        Accuracy accuracy,
        Optional<GivenQ> givenQ,
        Sweep sweep,
        Limits limits,
        Optional<Tolerances> tolerances) {
    public FilterSpec {
        materials = List.copyOf(materials);
    }

    /** What the finished metal must keep to. */
    public Optional<ProcessRules> process() {
        return fabRules.map(rules -> rules.allowingFor(etchBiasM));
    }

    public Optional<Calibration> calibration() {
        return calibrated.map(Calibration.Applied::calibration);
    }

    public Stackup stackupAsWritten() {
        return calibrated.map(Calibration.Applied::asWritten).orElse(stackup);
    }

    /** Of a spec that has no calibration yet. */
    public FilterSpec calibratedBy(Optional<Calibration> given) {
        return given.map(calibration -> with(copy -> {
                    UnaryOperator<Stackup> change = calibration.change(stackup);
                    copy.stackup = change.apply(stackup);
                    copy.temperature = temperature.map(range -> range.with(change));
                    copy.etchBiasM =
                            calibration.value(Calibration.Cause.ETCH_BIAS).orElse(etchBiasM);
                    copy.calibrated = Optional.of(new Calibration.Applied(calibration, stackup));
                }))
                .orElse(this);
    }

    /** The masks before the locked one, the oldest first. */
    public List<Lock> earlierLocks() {
        return job instanceof Job.Locked locked ? locked.earlier() : List.of();
    }

    public Optional<Lock> lock() {
        return job instanceof Job.Locked locked ? Optional.of(locked.lock()) : Optional.empty();
    }

    public Optional<Pattern> drawn() {
        return job.asWritten() instanceof Job.Drawn drawn ? Optional.of(drawn.pattern()) : Optional.empty();
    }

    public Optional<GapTable> gapTable() {
        return job.asWritten() instanceof Job.Tabulated tabulated ? Optional.of(tabulated.table()) : Optional.empty();
    }

    /** Present if the spec is searched for, or was before it was locked. */
    public Optional<Requirement> requirement() {
        return job.asWritten() instanceof Job.Searched searched
                ? Optional.of(searched.requirement())
                : Optional.empty();
    }

    public boolean refine() {
        return requirement().isPresent()
                || (job.asWritten() instanceof Job.Synthesized synthesized && synthesized.refine());
    }

    public GapShapes gapShapes() {
        return job.asWritten() instanceof Job.Synthesized synthesized ? synthesized.gapShapes() : GapShapes.PLAIN;
    }

    /** As a design sees it. */
    public FilterSpec withoutTolerances() {
        return with(copy -> copy.tolerances = Optional.empty());
    }

    /** With the calibration that the lock holds. */
    public FilterSpec lockedTo(Lock locked, List<Lock> earlier) {
        return calibratedBy(locked.calibration()).with(copy -> {
            copy.covers = covers.withPlanesInPlace(locked.planes());
            copy.job = new Job.Locked(locked, earlier, job);
            copy.ideal = locked.chosen().or(this::ideal);
        });
    }

    /** The ends of the range of temperature, if there is one. */
    public List<Temperature.State> temperatureEnds() {
        return temperature.map(Temperature::ends).orElse(List.of());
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
                copy.job,
                copy.ideal,
                copy.stackup,
                copy.temperature,
                copy.covers,
                materials,
                copy.line,
                fabRules,
                copy.etchBiasM,
                copy.calibrated,
                copy.feed,
                referencePlanes,
                gdsLayers,
                portImpedanceOhm,
                copy.accuracy,
                copy.givenQ,
                copy.sweep,
                copy.limits,
                copy.tolerances);
    }

    /** The parts that may be changed once a spec is read. Nothing validates them again. */
    public final class Copy {
        public Optional<IdealFilter> ideal = ideal();
        public Job job = job();
        public Optional<Temperature> temperature = temperature();
        public Covers covers = covers();
        public LineRequest line = line();
        public Feed feed = feed();
        public Accuracy accuracy = accuracy();
        public Optional<GivenQ> givenQ = givenQ();
        public Sweep sweep = sweep();
        public Limits limits = limits();
        public Optional<Tolerances> tolerances = tolerances();

        private Stackup stackup = stackup();
        private double etchBiasM = etchBiasM();
        private Optional<Calibration.Applied> calibrated = calibrated();

        private Copy() {}
    }

    /** Where the limits on loss, match and delay hold. */
    public Optional<Band> passband() {
        return limits.passband().or(() -> ideal.map(IdealFilter::passband));
    }

    /**
     * Where the line's figures hold: the centre of the designed band, of the limits' passband, or else of the sweep.
     */
    public double centerHz() {
        return ideal.map(IdealFilter::centerHz)
                .or(() -> limits.passband().map(Band::centerHz))
                .orElse(sweep.band().atFraction(0.5));
    }

    /** The top of a passband or of a stopband; with neither, of the sweep. */
    public double highestJudgedHz() {
        return Stream.concat(ideal.map(IdealFilter::passband).stream(), limits.bands())
                .mapToDouble(Band::toHz)
                .max()
                .orElse(sweep.band().toHz());
    }

    /** Every frequency that an output or a limit needs. */
    public Band band() {
        Band band = ideal.map(filter -> filter.passband().span(sweep.band())).orElse(sweep.band());
        return limits.bands().reduce(band, Band::span);
    }
}
