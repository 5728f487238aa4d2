package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.Predistorter;
import dev.coplanar.filter.design.Sizing;
import dev.coplanar.filter.design.TableDesign;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.LossAnalysis;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.design.line.SlotMode;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.design.refinement.Refined;
import dev.coplanar.filter.design.refinement.RefinementReview;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.em.SlotField;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.PassbandFigures;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What the solver says of one sized filter. Each result is worked out when it is first asked for, so a candidate costs
 * only what is read of it. For one thread.
 */
public final class Analysis {
    private final SolvedLine host;
    private final FilterSpec spec;
    private final Sizing sizing;
    private final Pattern pattern;
    private final List<Fault> warnings = new ArrayList<>();
    private final Validity validity;
    private final Supplier<ChainResponse> response = Once.of(this::checkedResponse);
    private final Supplier<List<GapFigures>> gaps = Once.of(this::gapFigures);

    /** It solves nothing yet. */
    public Analysis(SolvedLine host, Sizing sizing) {
        this.host = host;
        this.sizing = sizing;
        spec = host.spec();
        pattern = sizing.pattern();
        validity = Validity.of(host, warnings::add);
        warnings.addAll(sizing.warnings());
        validity.checkOverlays(pattern);
        validity.checkGapLengths(pattern);
        validity.checkCuts(pattern);
    }

    public Circuit circuit() {
        return new Circuit(spec.stackup(), host.line(), pattern, spec.covers().planesInPlace());
    }

    /** Where a model is outside its range, as far as the results so far show. */
    public List<Doubt> doubts() {
        return List.copyOf(validity.doubts());
    }

    /** The one doubt that a pattern brings to its line, which is known before any solve. */
    public static Optional<Doubt> doubtOfCuts(SolvedLine host, Pattern pattern) {
        return BackingValidity.ofDetour(host.spec(), host.line(), pattern);
    }

    /** Over {@link FilterSpec#band()}. It throws if the solve is not passive. */
    public ChainResponse response() {
        return response.get();
    }

    /** Each gap as an inverter, with its Q. */
    public List<GapFigures> gaps() {
        return gaps.get();
    }

    /** Cohn's estimate, if the structure has as many resonators as the spec's response. */
    public Optional<LossBudget> budget() {
        double predistortionDb =
                sizing.predistortion().map(Predistortion::costDb).orElse(0.0);
        return spec.ideal()
                .filter(ideal -> ideal.order() + 1 == pattern.gaps().size())
                .map(ideal -> LossAnalysis.budget(
                        ideal, sizing.table().map(TableDesign::figures).orElseGet(this::gaps), spec.givenQ()))
                .map(budget -> new LossBudget(
                        budget.resonators(), budget.given() || sizing.table().isPresent(), predistortionDb));
    }

    /** Every result that a verdict and a report need, with every warning. To be asked for once. */
    public FilterDesign complete(Consumer<String> progress) {
        progress.accept("solving from " + Printed.frequency(spec.band().fromHz()) + " to "
                + Printed.frequency(spec.band().toHz()));
        ChainResponse solved = response();
        Optional<Refinement> refinement = sizing.refined().map(this::reviewed);
        CoverFigures covers = new CoverFigures(slotMode(), tuningCurve(progress));
        covers.describe().forEach(progress);
        validity.checkFingers(pattern, host.losses().gapsConductorShare(pattern, gaps()));
        validity.checkKineticFingers(pattern, gaps());
        validity.checkFeeds(pattern);
        sizing.predistortion().ifPresent(made -> {
            progress.accept("as solved: "
                    + Predistorter.describe(
                            PassbandFigures.of(solved, made.ideal().passband())));
            new Predistorter(spec, made.ideal()).overruledQ(made, gaps()).ifPresent(warnings::add);
        });
        LineFigures line = host.losses().line();
        sizing.table()
                .ifPresent(
                        table -> warnings.addAll(table.disagreements(spec, gaps(), 2 * Math.PI / line.wavelengthM())));
        Optional<NextPassband> nextPassband = NextPassband.of(host, pattern, solved);
        nextPassband.ifPresent(validity::checkSteps);
        ChainResponse coarse = solve(host.field().coarser(), pattern);
        Warming warming = Warming.of(
                spec,
                circuit(),
                SolvedLine.resolution(spec.accuracy()).coarser(),
                coarse.model(),
                validity::checkConverged);
        return new FilterDesign(
                spec,
                circuit(),
                host.feeds().lengthM(pattern),
                line,
                gaps(),
                budget(),
                sizing.predistortion(),
                spec.accuracy(),
                solved,
                coarse,
                warming,
                solved.ports(),
                spec.portImpedanceOhm().orElse(host.impedanceOhm()),
                SlotField.of(
                        solved.model().at(spec.centerHz()),
                        spec.centerHz(),
                        host.line().widthM()),
                nextPassband,
                refinement,
                covers,
                warnings,
                validity.doubts(),
                Optional.empty());
    }

    private ChainResponse checkedResponse() {
        ChainResponse solved = solve(host.field(), pattern);
        validity.checkResponse(solved);
        return solved;
    }

    private List<GapFigures> gapFigures() {
        return host.losses().gaps(pattern);
    }

    private Refinement reviewed(Refined refined) {
        Optional<Fault> shortfall =
                RefinementReview.shortfall(spec, spec.ideal().orElseThrow(), refined, response());
        shortfall.ifPresent(warnings::add);
        return new Refinement(
                refined.gapByGap(), solve(host.rough(), refined.gapByGap()), refined.solves(), shortfall.isEmpty());
    }

    private Optional<SlotMode> slotMode() {
        Optional<SlotMode> mode = host.slotMode(pattern);
        if (mode.isEmpty() && host.hasSlotMode(pattern)) {
            warnings.add(spec.source()
                    .fault(
                            "substrate",
                            "the slot-line wave could not be solved, so nothing is known of its resonances",
                            "join the two grounds with an overlay or with bond wires"));
        }
        return mode;
    }

    private Optional<TuningCurve> tuningCurve(Consumer<String> progress) {
        return spec.covers().tuning().filter(Covers.Tuning::traced).flatMap(asked -> {
            progress.accept("lowering the tuning planes");
            return TuningAnalysis.curve(spec, host.field(), circuit(), response(), warnings::add);
        });
    }

    private ChainResponse solve(FieldSolver solver, Pattern metal) {
        return new ChainResponse(solver.solve(metal, spec.band()), host.feeds().ports(metal), host.leakShare());
    }
}
