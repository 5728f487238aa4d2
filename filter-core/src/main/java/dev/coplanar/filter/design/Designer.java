package dev.coplanar.filter.design;

import dev.coplanar.filter.field.FieldSolver;
import dev.coplanar.filter.field.PlanarSolver;
import dev.coplanar.filter.field.Resolution;
import dev.coplanar.filter.field.SlotField;
import dev.coplanar.filter.field.SolverLimits;
import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.geometry.Structure;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.numerics.Once;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.PassbandFigures;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** From a spec to a solved design. */
public final class Designer {
    /** Candidates for a gap are compared at this resolution, whatever the accuracy. */
    private static final Resolution ROUGH = new Resolution(2);

    private final FilterSpec spec;
    private final Consumer<String> progress;
    private final List<Fault> warnings = new ArrayList<>();
    private final Validity validity;
    private final Resolution resolution;
    private final Line line;
    private final FieldSolver field;
    private final PlanarSolver center;
    private final Supplier<LossAnalysis> losses;
    private final double leakShare;
    private final FeedSizer feeds;

    private Designer(FilterSpec spec, Consumer<String> progress) {
        this.spec = spec;
        this.progress = progress;
        validity = new Validity(spec, warnings::add);
        resolution = new Resolution(spec.accuracy().order());
        line = spec.lock().map(Lock::line).orElseGet(() -> LineSizer.size(spec, resolution));
        List<Fault> faults = spec.lock().isPresent() ? List.of() : ProcessFit.faults(spec, line);
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        field = new FieldSolver(spec.stackup(), line, resolution, spec.covers().planesInPlace());
        center = field.at(spec.centerHz(), spec.band());
        losses = Once.of(() -> new LossAnalysis(field, center, spec.band()));
        leakShare = BackingValidity.leakShare(spec, center, losses);
        feeds = new FeedSizer(spec, line, Once.of(() -> slotMode(new Pattern(List.of(), List.of(line.widthM())))));
    }

    /**
     * Sizes what the spec leaves open, and solves the result.
     *
     * @param progress is told of each step, on the calling thread
     * @throws SpecException if the spec cannot be built, or its solve cannot be trusted
     */
    public static FilterDesign design(FilterSpec spec, Consumer<String> progress) {
        return located(spec, () -> new Designer(spec, progress).design());
    }

    /** The design curves of the spec's line. Progress and faults are as for {@link #design}. */
    public static GapCurves curves(FilterSpec spec, Consumer<String> progress) {
        return located(spec, () -> new Designer(spec, progress).curves());
    }

    /** Refuses, before any solve, a drawn or locked structure that is too large to solve for each variant of a yield. */
    public static void requireRoomForVariants(FilterSpec spec) {
        spec.lock()
                .map(Lock::pattern)
                .or(spec::drawn)
                .ifPresent(pattern -> located(spec, () -> {
                    SolverLimits.requireVariantOperations(
                            new Designer(spec, step -> {}).field.operations(pattern, spec.band()));
                    return pattern;
                }));
    }

    private static <T> T located(FilterSpec spec, Supplier<T> work) {
        try {
            return work.get();
        } catch (NumericalException failure) {
            throw new SpecException(List.of(spec.source()
                    .fault(failure.specKey(spec.source().lines()::containsKey), failure.cause(), failure.remedy())));
        }
    }

    private GapCurves curves() {
        checkLine();
        return new CurveTracer(spec, field, field.with(ROUGH), warnings).trace(validity, progress);
    }

    private void checkLine() {
        progress.accept("line: strip " + Printed.length(line.stripM()) + ", slots " + Printed.length(line.slotM())
                + ", " + Printed.number(center.impedanceOhm().getReal()) + " ohm");
        validity.checkSpec();
        validity.checkLine(field, center, leakShare);
    }

    private FilterDesign design() {
        checkLine();
        if (spec.lock().isPresent()) {
            return locked(spec.lock().get());
        }
        if (spec.drawn().isPresent()) {
            return analysed(spec.drawn().get(), Optional.empty(), response -> Optional.empty());
        }
        IdealFilter ideal = spec.ideal().orElseThrow();
        field.requireRoomFor(ideal.order() * Math.PI / center.wavenumberPerM().getReal(), spec.band());
        if (spec.gapTable().isPresent()) {
            return fromTable(ideal, tableSizer());
        }
        // Not on the meshes of the whole band: the sweep and the limits must not move metal.
        PlanarSolver sizing = field.at(spec.centerHz());
        GapSizer sizer = new GapSizer(
                field.with(ROUGH).at(spec.centerHz()), sizing, ProcessFit.rules(spec, line, warnings::add));
        Optional<Predistortion> predistortion = predistortion(
                ideal,
                () -> new LossAnalysis(field, sizing, new Band(spec.centerHz() / 2, spec.centerHz()))
                        .gaps(GapByGap.design(spec, ideal, sizer, step -> {})
                                .pattern(sizer.wavenumberPerM(), sizer.grid())));
        Draft draft = predistortion.isPresent()
                ? GapByGap.design(spec, ideal, predistortion.get().inverters(), sizer, progress)
                : GapByGap.design(spec, ideal, sizer, progress);
        // Refinement may take minutes and hardly changes the last solve's size, so one too large is refused now.
        field.operations(draft.pattern(sizer.wavenumberPerM(), sizer.grid()), spec.band());
        Contest.Winner winner = new Contest(spec, predistortion, sizer, feeds, field, progress, warnings::add)
                .decide(draft, field.with(ROUGH));
        Pattern gapByGap = winner.gapByGap();
        if (winner.refined().isEmpty()) {
            return analysed(gapByGap, predistortion, response -> Optional.empty());
        }
        Refiner.Result refined = winner.refined().get();
        return analysed(refined.pattern(), predistortion, response -> {
            Optional<Fault> shortfall = RefinementReview.shortfall(spec, ideal, refined, response);
            shortfall.ifPresent(warnings::add);
            return Optional.of(new Refinement(
                    gapByGap, response(field.with(ROUGH), gapByGap), refined.solves(), shortfall.isEmpty()));
        });
    }

    private FilterDesign locked(Lock lock) {
        progress.accept("the geometry is locked by " + lock.fileName() + ", so nothing is sized");
        Optional<Predistortion> predistortion = spec.ideal()
                .filter(IdealFilter::predistort)
                .map(ideal -> Predistortion.of(ideal, lock.predistortedForQ().orElseThrow()));
        FilterDesign solved = analysed(lock.pattern(), predistortion, response -> Optional.empty());
        if (spec.gapTable().isEmpty()) {
            return solved;
        }
        // The table's Q and its doubts hold only for the gaps that it gives.
        TableDesign sized = tableSizer().size(solved.wantedInverters().orElseThrow(), step -> {});
        return sized.pattern().gaps().equals(lock.pattern().gaps())
                ? new TableDesign(sized.gaps(), lock.pattern().stripsM()).reviewed(solved)
                : solved;
    }

    private TableSizer tableSizer() {
        double wavenumberPerM = field.at(spec.centerHz()).wavenumberPerM().getReal();
        return new TableSizer(spec, spec.gapTable().orElseThrow(), line, wavenumberPerM);
    }

    private FilterDesign fromTable(IdealFilter ideal, TableSizer sizer) {
        Optional<Predistortion> predistortion = predistortion(
                ideal, () -> sizer.size(ideal.inverters(), step -> {}).figures());
        TableDesign sized =
                sizer.size(predistortion.map(Predistortion::inverters).orElseGet(ideal::inverters), progress);
        return sized.reviewed(analysed(sized.pattern(), predistortion, response -> Optional.empty()));
    }

    private Optional<Predistortion> predistortion(IdealFilter ideal, Supplier<List<GapFigures>> plainGaps) {
        return ideal.predistort()
                ? Optional.of(new Predistorter(spec, ideal).predistort(plainGaps, progress))
                : Optional.empty();
    }

    private FilterDesign analysed(
            Pattern pattern, Optional<Predistortion> predistortion, Function<Response, Optional<Refinement>> review) {
        progress.accept("solving from " + Printed.frequency(spec.band().fromHz()) + " to "
                + Printed.frequency(spec.band().toHz()));
        validity.checkOverlays(pattern);
        validity.checkGapLengths(pattern, center);
        ChainResponse response = response(field, pattern);
        validity.checkResponse(response);
        Optional<Refinement> refinement = review.apply(response);
        Structure structure =
                new Structure(spec.stackup(), line, pattern, spec.covers().planesInPlace());
        CoverFigures covers = new CoverFigures(
                pattern.overlays().isEmpty() ? feeds.slotMode().get() : slotMode(pattern),
                spec.covers().tuning().filter(Covers.Tuning::traced).flatMap(asked -> {
                    progress.accept("lowering the tuning planes");
                    return TuningAnalysis.curve(spec, field, structure, response, warnings::add);
                }));
        covers.describe().forEach(progress);
        List<GapFigures> gaps = losses.get().gaps(pattern);
        validity.checkFingers(pattern, line, losses.get().gapsConductorShare(pattern, gaps));
        predistortion.ifPresent(made -> {
            progress.accept("as solved: "
                    + Predistorter.describe(
                            PassbandFigures.of(response, made.ideal().passband())));
            new Predistorter(spec, made.ideal()).overruledQ(made, gaps).ifPresent(warnings::add);
        });
        return new FilterDesign(
                spec,
                structure,
                feeds.lengthM(pattern),
                losses.get().line(),
                gaps,
                spec.ideal()
                        .filter(ideal -> ideal.order() + 1 == gaps.size())
                        .map(ideal -> LossAnalysis.budget(ideal, gaps, spec.givenQ())
                                .withPredistortion(
                                        predistortion.map(Predistortion::costDb).orElse(0.0))),
                predistortion,
                spec.accuracy(),
                response,
                response(field.with(resolution.coarser()), pattern),
                spec.portImpedanceOhm().orElse(center.impedanceOhm().getReal()),
                SlotField.of(response.model().at(spec.centerHz()), spec.centerHz(), line.widthM()),
                refinement,
                covers,
                warnings,
                Stream.concat(
                                validity.doubts().stream(),
                                feeds.doubt(pattern, center.impedanceOhm().getReal()).stream())
                        .toList());
    }

    /** A backing ties the grounds together through its vias, or else has a warning of its own. */
    private Optional<SlotMode> slotMode(Pattern pattern) {
        if (spec.stackup().backed()
                || (spec.ideal().isEmpty() && pattern.overlays().isEmpty())) {
            return Optional.empty();
        }
        try {
            return Optional.of(SlotMode.of(spec, field.with(ROUGH), pattern));
        } catch (NumericalException indistinct) {
            warnings.add(spec.source()
                    .fault(
                            "substrate",
                            "the slot-line wave could not be solved, so nothing is known of its resonances",
                            "join the two grounds with an overlay or with bond wires"));
            return Optional.empty();
        }
    }

    private ChainResponse response(FieldSolver solver, Pattern pattern) {
        return new ChainResponse(solver.solve(pattern, spec.band()), feeds.ports(pattern), leakShare);
    }
}
