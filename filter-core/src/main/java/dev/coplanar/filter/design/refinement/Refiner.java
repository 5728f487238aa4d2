package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.Resizer;
import dev.coplanar.filter.design.line.FeedSizer;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Corrects a gap-by-gap design until the whole filter has its passband. Each round solves the whole filter, tunes a
 * surrogate of it, and sizes the gaps again: space mapping (Bandler and others, IEEE Trans. MTT 42, 1994).
 */
public final class Refiner {
    private static final int MOST_SOLVES = 8;

    /** The solved width agrees with the surrogate's forecast to within this when refinement has settled. */
    private static final double SETTLED_WIDTH = 0.003;

    /** No round changes a J by more than this logarithm, or a resonator by more radians. */
    private static final double LARGEST_CHANGE = 0.7;

    private final IdealFilter ideal;
    private final GapSizer sizer;
    private final FeedSizer feeds;
    private final Optional<Predistortion> predistortion;
    private final PassbandSamples samples;
    private final Function<Pattern, ChainModel> solver;
    private final Resizer resizer;
    private final Draft start;

    public Refiner(
            IdealFilter ideal,
            Optional<Predistortion> predistortion,
            Draft start,
            GapSizer sizer,
            FieldSolver field,
            FeedSizer feeds) {
        this.ideal = ideal;
        this.start = start;
        this.sizer = sizer;
        this.feeds = feeds;
        this.predistortion = predistortion;
        this.samples = new PassbandSamples(ideal);
        this.solver = field.over(samples.band());
        this.resizer = new Resizer(sizer, start.gaps().size());
    }

    public Refined refine(Consumer<String> progress) {
        double[] unchanged =
                new double[start.gaps().size() + start.detuningsRad().size()];
        Draft draft = start;
        Draft best = draft;
        Figures bestFigures = Figures.NONE;
        Surrogate surrogate = surrogate(draft);
        Surrogate cascade = surrogate.withCoupling(0);
        PassbandGoal goal = goal(sample -> cascade.at(sample, unchanged));
        Figures forecast = Figures.NONE;
        AitkenRelaxation relaxation = new AitkenRelaxation();
        for (int solves = 1; ; solves++) {
            Figures solved = figures(goal, surrogate, unchanged);
            progress.accept(
                    "whole-filter solve " + solves + ": " + goal.figureName() + " " + Printed.number(solved.figureDb)
                            + " dB, 3 dB width " + Printed.percent(solved.relativeWidth) + " of the ideal's");
            if (solved.cost < bestFigures.cost) {
                best = draft;
                bestFigures = solved;
            }
            if (solved.agreesWith(forecast, goal.settledDb()) || solves == MOST_SOLVES) {
                return refined(best, bestFigures, solves);
            }
            SurrogateOptimizer tuner = new SurrogateOptimizer(goal, samples, surrogate, ceilings(draft));
            double[] change = solves == 1 ? tuner.fromAfar() : tuner.from(unchanged);
            forecast = figures(goal, surrogate, change);
            draft = changed(draft, solves == 1 ? change : relaxation.damped(change));
            if (pattern(draft).shortestMainM() < sizer.shortestStripM()) {
                return refined(best, bestFigures, solves);
            }
            surrogate = surrogate(draft);
        }
    }

    private Refined refined(Draft best, Figures figures, int solves) {
        return new Refined(
                pattern(start), best, pattern(best), solves, figures.relativeWidth, resizer.atProcessLimit());
    }

    private Surrogate surrogate(Draft draft) {
        Pattern pattern = pattern(draft);
        return new Surrogate(
                samples.chains(solver.apply(pattern)), sizer.wavenumberPerM(), feeds.ports(pattern), draft.symmetric());
    }

    private PassbandGoal goal(IntFunction<TwoPort> cascade) {
        return predistortion.isPresent()
                ? new FlatGoal(predistortion.get(), samples, cascade)
                : new MatchGoal(ideal, samples, middleInverseQ(), start.symmetric(), cascade);
    }

    private double middleInverseQ() {
        Pattern pattern = pattern(start);
        int middle = Math.max(1, ideal.order() / 2);
        return pattern.isGrounded()
                ? sizer.inverseQ(pattern.coupling(middle - 1), pattern.coupling(middle))
                : sizer.inverseQ(start.gaps().get(start.gaps().size() - 1).gap());
    }

    private record Figures(double figureDb, double relativeWidth, double cost) {
        static final Figures NONE = new Figures(Double.NaN, Double.NaN, Double.POSITIVE_INFINITY);

        boolean agreesWith(Figures forecast, double settledDb) {
            return Math.abs(figureDb - forecast.figureDb) < settledDb
                    && Math.abs(relativeWidth - forecast.relativeWidth) < SETTLED_WIDTH;
        }
    }

    private Figures figures(PassbandGoal goal, Surrogate surrogate, double[] change) {
        List<TwoPort> response = Arrays.stream(samples.all())
                .mapToObj(sample -> surrogate.at(sample, change))
                .toList();
        double cost = Arrays.stream(goal.residuals(response::get))
                .map(miss -> miss * miss)
                .sum();
        return new Figures(goal.figureDb(response::get), goal.relativeWidth(response::get), cost);
    }

    private Pattern pattern(Draft draft) {
        return draft.pattern(sizer.assembly());
    }

    private double[] ceilings(Draft draft) {
        int gaps = draft.gaps().size();
        return IntStream.range(0, gaps + draft.detuningsRad().size())
                .mapToDouble(entry ->
                        entry < gaps ? -draft.gaps().get(entry).excess(resizer.strongest(entry)) : LARGEST_CHANGE)
                .toArray();
    }

    private Draft changed(Draft draft, double[] wanted) {
        return resizer.changed(
                draft,
                wanted,
                Math.min(
                        1,
                        LARGEST_CHANGE
                                / Arrays.stream(wanted).map(Math::abs).max().orElseThrow()));
    }
}
