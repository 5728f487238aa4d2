package dev.coplanar.filter.design;

import dev.coplanar.filter.field.FieldSolver;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapShapes;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;

/** Chooses between the plain draft and those with long gaps, and refines the choice if the spec asks for that. */
record Contest(
        FilterSpec spec,
        Optional<Predistortion> predistortion,
        GapSizer sizer,
        FeedSizer feeds,
        FieldSolver field,
        Consumer<String> progress,
        Consumer<Fault> warnings) {
    /** Each costs a whole refinement. */
    private static final int MOST_CHALLENGERS = 3;

    record Winner(Pattern gapByGap, Optional<Refiner.Result> refined) {}

    Winner decide(Draft plain, FieldSolver rough) {
        if (spec.gapShapes() == GapShapes.PLAIN) {
            return finished(plain);
        }
        Iterator<Draft> challengers = new ShapeSearch(ideal(), sizer, rough)
                .improvements(plain)
                .limit(MOST_CHALLENGERS)
                .iterator();
        if (!challengers.hasNext()) {
            warn(
                    "no long gap that the process allows would lower the loss by a tenth and keep the stopbands",
                    "remove gapShapes, which pays only where radiation is most of the loss");
            return finished(plain);
        }
        return spec.refine() ? verified(finished(plain), challengers) : announced(challengers.next());
    }

    /** The search only estimates, so long gaps must still converge, and beat the plain filter as both are solved. */
    private Winner verified(Winner plain, Iterator<Draft> challengers) {
        Response standing = solved(plain);
        double plainDb = lossDb(standing);
        while (challengers.hasNext()) {
            Winner challenger = announced(challengers.next());
            Response response = solved(challenger);
            boolean converged = RefinementReview.shortfall(spec, ideal(), challenger.refined.orElseThrow(), response)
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

    private Winner announced(Draft draft) {
        SizedGap outer = draft.gaps().get(0);
        progress.accept("long outer gaps: J = "
                + Printed.number(outer.inverter().strength()) + ", " + outer.gap().description());
        return finished(draft);
    }

    private Winner finished(Draft draft) {
        return new Winner(
                draft.pattern(sizer.wavenumberPerM(), sizer.grid()),
                spec.refine()
                        ? Optional.of(new Refiner(ideal(), predistortion, draft, sizer, field, feeds).refine(progress))
                        : Optional.empty());
    }

    private Response solved(Winner winner) {
        Pattern pattern = winner.refined.orElseThrow().pattern();
        return new ChainResponse(field.solve(pattern, ideal().passband()), feeds.ports(pattern));
    }

    private double lossDb(Response response) {
        return response.at(spec.centerHz()).insertionLossDb();
    }

    private double worstDb(Response response) {
        return Extremes.greatest(response, ideal().passband(), TwoPort::insertionLossDb)
                .valueDb();
    }

    private IdealFilter ideal() {
        return spec.ideal().orElseThrow();
    }

    private void warn(String cause, String remedy) {
        warnings.accept(spec.source().fault("gapShapes", cause + ", so every gap is plain", remedy));
    }
}
