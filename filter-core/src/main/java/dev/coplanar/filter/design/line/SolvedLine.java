package dev.coplanar.filter.design.line;

import dev.coplanar.filter.design.coupling.LossAnalysis;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A spec's line, sized and solved: all that the sizing and the analysis of any filter on it share. */
public final class SolvedLine {
    private final FilterSpec spec;
    private final FieldSolver field;

    private final GalerkinSolver center;
    private final Supplier<LossAnalysis> losses;
    private final FeedSizer feeds;

    private SolvedLine(FilterSpec spec, Line line, FieldSolver field) {
        this.spec = spec;
        this.field = field;

        center = field.at(spec.centerHz(), spec.band());
        losses = Once.of(() -> new LossAnalysis(field, center, spec.band()));
        feeds = new FeedSizer(spec, line, Once.of(() -> solveSlotMode(Pattern.plainLine(line.widthM()))));
    }

    /** Throws a {@link SpecException} if no such line can be made. */
    public static SolvedLine of(FilterSpec spec) {
        return of(spec, spec.lock().map(Lock::line).orElseGet(() -> LineSizer.size(spec, resolution(spec.accuracy()))));
    }

    /** For a spec that gives only an impedance. Empty if no line with this strip can be made within its model. */
    public static Optional<SolvedLine> withStrip(FilterSpec spec, double stripM) {
        return LineSizer.on(stripM, spec, resolution(spec.accuracy())).map(line -> of(spec, line));
    }

    private static SolvedLine of(FilterSpec spec, Line line) {
        Resolution resolution = resolution(spec.accuracy());
        List<Fault> faults = spec.lock().isPresent() ? List.of() : ProcessFit.faults(spec, line);
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        return new SolvedLine(
                spec,
                line,
                new FieldSolver(spec.stackup(), line, resolution, spec.covers().planesInPlace()));
    }

    /** The same line and its solves, for a spec with the same stack-up, planes and accuracy. */
    public SolvedLine serving(FilterSpec other) {
        return new SolvedLine(other, line(), field);
    }

    public static Resolution resolution(Accuracy accuracy) {
        return new Resolution(accuracy.order());
    }

    public FilterSpec spec() {
        return spec;
    }

    public Line line() {
        return center.line();
    }

    /** At the spec's accuracy. */
    public FieldSolver field() {
        return field;
    }

    public FieldSolver rough() {
        return field.with(Resolution.ROUGH);
    }

    /** At the centre frequency, on the meshes of the spec's whole band. Nothing that moves metal may use it. */
    public GalerkinSolver center() {
        return center;
    }

    /** On the same meshes. */
    public LossAnalysis losses() {
        return losses.get();
    }

    public double impedanceOhm() {
        return center.impedanceOhm().getReal();
    }

    public FeedSizer feeds() {
        return feeds;
    }

    /** The parallel-plate wave's part in the attenuation at the centre. */
    public double leakShare() {
        boolean leaks = spec.stackup().hasUnfencedBacking() && center.attenuationDbPerM() != 0;
        return leaks ? losses().line().leakageDbPerM() / center.attenuationDbPerM() : 0;
    }

    /** A backing ties the grounds together through its vias or a housing's walls, or else has a warning of its own. */
    public boolean hasSlotMode(Pattern pattern) {
        return !spec.stackup().liesOnMetal()
                && (spec.ideal().isPresent() || !pattern.overlays().isEmpty());
    }

    /** Empty if the pattern has none to speak of, or it cannot be solved. */
    public Optional<SlotMode> slotMode(Pattern pattern) {
        return pattern.overlays().isEmpty() ? feeds.slotMode().get() : solveSlotMode(pattern);
    }

    private Optional<SlotMode> solveSlotMode(Pattern pattern) {
        try {
            return hasSlotMode(pattern) ? Optional.of(SlotMode.of(spec, rough(), pattern)) : Optional.empty();
        } catch (NumericalException indistinct) {
            return Optional.empty();
        }
    }

    /** As a line of the log. */
    public String description() {
        return "line: strip " + Printed.length(line().stripM()) + ", slots " + Printed.length(line().slotM()) + ", "
                + Printed.number(impedanceOhm()) + " ohm";
    }
}
