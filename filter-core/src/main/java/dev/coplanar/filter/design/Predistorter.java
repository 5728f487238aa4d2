package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.LossAnalysis;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.PassbandFigures;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Predistorts a spec's filter for its resonators' Q, and says what that costs. */
public record Predistorter(FilterSpec spec, IdealFilter ideal) {
    private static final String KEY = "response.predistort";

    /** The loss has no bound at the least Q. At this multiple of it, it is about 6 dB. */
    private static final double USEFUL_MARGIN = 2;

    /** A given and a solved Q within this factor make much the same filter. */
    private static final double ALIKE = 1.25;

    /** @param plainGaps those of the filter without predistortion; not asked for if the spec gives the Q */
    Predistortion predistort(Supplier<List<GapFigures>> plainGaps, Consumer<String> progress) {
        double q = uniformQ(
                LossAnalysis.budget(ideal, spec.givenQ().isPresent() ? List.of() : plainGaps.get(), spec.givenQ()));
        double leastQ = Predistortion.leastQ(ideal);
        if (!(q > leastQ)) {
            throw tooLow(q, leastQ, "is too low");
        }
        try {
            Predistortion made = Predistortion.of(ideal, q);
            progress.accept("predistorted for Q = " + Printed.number(q) + ": the prototype has "
                    + describe(made.figures()) + "; without it, " + describe(made.plainFigures()));
            return made;
        } catch (NumericalException failure) {
            throw q < USEFUL_MARGIN * leastQ
                    ? tooLow(q, leastQ, "is too near the limit")
                    : new SpecException(List.of(spec.source().fault(KEY, failure.cause(), failure.remedy())));
        }
    }

    private SpecException tooLow(double q, double leastQ, String verdict) {
        double leastWidth = ideal.passband().fractionalWidth() * leastQ / q;
        String cause = "the resonators' Q of " + Printed.number(q) + " " + verdict
                + " for predistortion: this response needs more than " + Printed.number(Printed.roundedUp(leastQ))
                + " or, at that Q, a bandwidth over " + Printed.percent(Printed.roundedUp(leastWidth));
        String remedy = "the loss has no bound near that limit, so raise the Q to "
                + Printed.number(USEFUL_MARGIN * leastQ) + " or the bandwidth to "
                + Printed.percent(USEFUL_MARGIN * leastWidth) + ", or ask for a lower order or less ripple";
        return new SpecException(List.of(spec.source().fault(KEY, cause, remedy)));
    }

    /** Refinement sees only the solved filter, so it undoes a predistortion for another Q. */
    public Optional<Fault> overruledQ(Predistortion predistortion, List<GapFigures> gaps) {
        double solvedQ = uniformQ(LossAnalysis.budget(ideal, gaps, Optional.empty()));
        if (spec.givenQ().isEmpty()
                || !spec.refine()
                || Math.abs(Math.log(solvedQ / predistortion.unloadedQ())) < Math.log(ALIKE)) {
            return Optional.empty();
        }
        return Optional.of(spec.source()
                .fault(
                        "givenQ",
                        "refinement flattened the passband for the solver's Q of " + Printed.number(solvedQ)
                                + ", and not for the given " + Printed.number(predistortion.unloadedQ()),
                        "set refine: false to keep the predistortion for the given Q, or remove givenQ"));
    }

    public static String describe(PassbandFigures figures) {
        return "loss " + Printed.number(figures.centerLossDb()) + " dB, variation "
                + Printed.number(figures.variationDb()) + " dB, return loss " + Printed.number(figures.returnLossDb())
                + " dB";
    }

    private double uniformQ(LossBudget budget) {
        return ideal.uniformQ(budget.excessLossDb());
    }
}
