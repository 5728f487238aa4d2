package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.SizedGap;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.design.refinement.Refined;
import dev.coplanar.filter.design.refinement.RefinementReview;
import dev.coplanar.filter.design.refinement.Refiner;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.GapShapes;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import dev.coplanar.filter.synthesis.Topology;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;

/** Chooses between the plain draft and those with long gaps, and refines the choice if the spec asks for that. */
record ShapeChoice(
        SolvedLine host,
        Optional<Predistortion> predistortion,
        GapSizer sizer,
        Consumer<String> progress,
        Consumer<Fault> warnings) {

    /** Each costs a whole refinement. */
    private static final int MOST_CHALLENGERS = 3;

    record Choice(Pattern gapByGap, Optional<Refined> refined) {}

    Choice decide(Draft plain) {
        if (host.spec().gapShapes() == GapShapes.PLAIN) {
            return finished(plain);
        }
        if (ideal().topology() != Topology.HALF_WAVE) {
            warn("a quarter wave has no room for a long gap", "remove gapShapes, or use halfWave resonators");
            return finished(plain);
        }
        Iterator<Draft> challengers = new ShapeSearch(ideal(), sizer, host.rough())
                .improvements(plain)
                .limit(MOST_CHALLENGERS)
                .iterator();
        if (!challengers.hasNext()) {
            warn(
                    "no long gap that the process allows would lower the loss by a tenth and keep the stopbands",
                    "remove gapShapes, which pays only where radiation is most of the loss");
            return finished(plain);
        }
        return host.spec().refine() ? verified(finished(plain), challengers) : announced(challengers.next());
    }

    /** The search only estimates, so long gaps must still converge, and beat the plain filter as both are solved. */
    private Choice verified(Choice plain, Iterator<Draft> challengers) {
        Response standing = solved(plain);
        double plainDb = lossDb(standing);
        while (challengers.hasNext()) {
            Choice challenger = announced(challengers.next());
            Response response = solved(challenger);
            boolean converged = RefinementReview.shortfall(
                            host.spec(), ideal(), challenger.refined.orElseThrow(), response)
                    .isEmpty();
            if (converged && lossDb(response) < plainDb && worstDb(response) < worstDb(standing)) {
                progress.accept("long gaps lower the loss at the centre from " + Printed.number(plainDb) + " to "
                        + Printed.number(lossDb(response)) + " dB");
                return challenger;
            }
        }
        warn(
                "no design with long gaps both converged and lost less",
                "remove gapShapes, or ask for more ripple or a lower order");
        return plain;
    }

    private Choice announced(Draft draft) {
        SizedGap outer = draft.gaps().get(0);
        progress.accept(
                "long outer gaps: J = " + Printed.number(outer.inverter().strength()) + ", "
                        + outer.gap().description());
        return finished(draft);
    }

    private Choice finished(Draft draft) {
        return new Choice(
                draft.pattern(sizer.assembly()),
                host.spec().refine()
                        ? Optional.of(new Refiner(ideal(), predistortion, draft, sizer, host.field(), host.feeds())
                                .refine(progress))
                        : Optional.empty());
    }

    private Response solved(Choice winner) {
        Pattern pattern = winner.refined.orElseThrow().pattern();
        return new ChainResponse(
                host.field().solve(pattern, ideal().passband()), host.feeds().ports(pattern));
    }

    private double lossDb(Response response) {
        return response.at(host.spec().centerHz()).insertionLossDb();
    }

    private double worstDb(Response response) {
        return response.mostLoss(ideal().passband()).value();
    }

    private IdealFilter ideal() {
        return host.spec().ideal().orElseThrow();
    }

    private void warn(String cause, String remedy) {
        warnings.accept(host.spec().source().fault("gapShapes", cause + ", so every gap is plain", remedy));
    }
}
