package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.GapByGap;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.LossAnalysis;
import dev.coplanar.filter.design.line.ProcessFit;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.design.refinement.Refined;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Sizes each coupling with the field solver, and then corrects the whole filter if the spec asks for that. */
final class SolverSizer implements CouplingSource {
    private final SolvedLine host;
    private final FilterSpec spec;
    private final List<Fault> warnings = new ArrayList<>();
    private final GapSizer sizer;
    private final Supplier<LossAnalysis> losses;

    SolverSizer(SolvedLine host) {
        this.host = host;
        spec = host.spec();
        // Not on the meshes of the whole band: the sweep and the limits must not move metal.
        GalerkinSolver center = host.field().at(spec.centerHz());
        sizer = new GapSizer(
                host.rough().at(spec.centerHz()), center, ProcessFit.rules(spec, host.line(), warnings::add));
        losses = Once.of(() -> new LossAnalysis(host.field(), center, new Band(spec.centerHz() / 2, spec.centerHz())));
    }

    GapSizer gapSizer() {
        return sizer;
    }

    LossAnalysis losses() {
        return losses.get();
    }

    /** Of the process that it takes. */
    List<Fault> warnings() {
        return warnings;
    }

    @Override
    public List<GapFigures> plainFigures(IdealFilter ideal) {
        return losses().gaps(GapByGap.design(spec, ideal, sizer, step -> {}).pattern(sizer.assembly()));
    }

    @Override
    public Sizing size(IdealFilter ideal, Optional<Predistortion> predistortion, Consumer<String> progress) {
        Draft draft = predistortion.isPresent()
                ? GapByGap.design(spec, ideal, predistortion.get().inverters(), sizer, progress)
                : GapByGap.design(spec, ideal, sizer, progress);
        // Refinement may take minutes and hardly changes the last solve's size, so one too large is refused now.
        host.field().operations(draft.pattern(sizer.assembly()), spec.band());
        List<Fault> all = new ArrayList<>(warnings);
        ShapeChoice.Choice choice = new ShapeChoice(host, predistortion, sizer, progress, all::add).decide(draft);
        return new Sizing(
                choice.refined().map(Refined::pattern).orElse(choice.gapByGap()),
                predistortion,
                choice.refined(),
                Optional.empty(),
                all);
    }
}
