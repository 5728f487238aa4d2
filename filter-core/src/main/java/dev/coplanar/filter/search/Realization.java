package dev.coplanar.filter.search;

import dev.coplanar.filter.design.Sizing;
import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.Resizer;
import dev.coplanar.filter.design.refinement.Refined;
import dev.coplanar.filter.design.refinement.Refiner;
import dev.coplanar.filter.design.refinement.Surrogate;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.search.circuit.FilterModel;
import dev.coplanar.filter.spec.FaultyKeys;
import dev.coplanar.filter.support.numerics.Minimax;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws a prospect in metal and corrects it with solves of the whole filter. Each round solves the drawing, tunes the
 * {@link Surrogate} of that solve towards the limits, and sizes the gaps again. For one thread.
 */
final class Realization {
    private static final int MOST_ROUGH_ROUNDS = 3;
    private static final int MOST_EXACT_ROUNDS = 5;
    private static final int COUPLING_STEPS = 3;

    /** A surrogate is trusted for a change of up to this, in each entry's unit. */
    private static final double TRUSTED_CHANGE = 0.15;

    /** A drawing has settled once tuning would gain less than this. */
    private static final double SETTLED_DB = 0.2;

    /** Moving all resonators at once must gain this much to replace the start of a tuning. */
    private static final double WORTH_DETUNING_DB = 1;

    private final Site site;
    private final Resizer resizer;
    private final double[] screenedPoint;
    private Prospect prospect;
    private Draft draft;

    /** Where the drawing lies among the free variables. */
    private double[] drawnPoint;

    private Optional<Refined> refined = Optional.empty();
    private Optional<ChainResponse> response = Optional.empty();
    private int solves;

    Realization(Prospect screened) {
        site = screened.site();
        prospect = screened;
        screenedPoint = screened.tuning().point();
        draft = site.sized(screened.order(), screened.entries(), screened.goal());
        resizer = new Resizer(site.sizer(), draft.gaps().size());
        drawnPoint = screenedPoint;
    }

    /** What tuning promises, by solves at the lowest resolution. The drawing may still be a step behind. */
    Prospect forecast() {
        for (int round = 1; ; round++) {
            solveAndTune(site.host().rough(), prospect.goal(), round == 1);
            double[] change = change();
            double[] units =
                    Freedom.units(prospect.arrangement(), prospect.goal().passband());
            if (round == MOST_ROUGH_ROUNDS
                    || IntStream.range(0, change.length)
                            .allMatch(entry -> Math.abs(change[entry]) < TRUSTED_CHANGE * units[entry])) {
                return prospect;
            }
            redraw();
        }
    }

    /** The drawing itself, once it is as good as tuning on this solver can make it. */
    Prospect settled(FieldSolver field, Goal goal) {
        for (int round = 1; ; round++) {
            redraw();
            solveAndTune(field, goal, false);
            Tuner.Tuning drawn = prospect.tuner().measured(prospect.tuning().at(drawnPoint));
            if (round == MOST_EXACT_ROUNDS
                    || drawn.marginDb() > prospect.tuning().marginDb() - SETTLED_DB) {
                prospect = new Prospect(site, prospect.tuner(), drawn, prospect.pattern());
                return prospect;
            }
        }
    }

    /** Of the last solve. */
    ChainResponse response() {
        return response.orElseThrow();
    }

    Sizing sizing() {
        return new Sizing(prospect.pattern(), Optional.empty(), refined, Optional.empty(), site.warnings());
    }

    /** Of the whole filter, so far. */
    int solves() {
        return solves;
    }

    private double[] change() {
        double[] change = prospect.entries().clone();
        Vectors.add(change, -1, prospect.tuner().freedom().entries(drawnPoint));
        return change;
    }

    private void redraw() {
        if (!Arrays.equals(drawnPoint, prospect.tuning().point())) {
            draft = resizer.changed(draft, change(), 1);
            drawnPoint = prospect.tuning().point();
        }
    }

    private void solveAndTune(FieldSolver field, Goal goal, boolean isFirst) {
        Tuner last = prospect.tuner();
        last.freedom().ideal(drawnPoint).ifPresent(ideal -> refine(ideal, field));
        Pattern pattern = drawn();
        ChainResponse solved = new ChainResponse(
                field.solve(pattern, site.host().spec().band()),
                site.ports(pattern),
                site.host().leakShare());
        solves++;
        response = Optional.of(solved);
        Minimax.Box box = last.box();
        if (last.freedom() instanceof Freedom.OfEntries free) {
            drawnPoint = FilterModel.entries(draft);
            box = free.box(
                    screenedPoint,
                    resizer::weakest,
                    gap -> Math.min(site.strongest(free.arrangement(), gap), resizer.strongest(gap)));
        }
        List<Chain> chains = Arrays.stream(last.gauge().frequenciesHz())
                .mapToObj(solved.model()::at)
                .toList();
        Surrogate surrogate = new Surrogate(chains, site.sizer().wavenumberPerM(), solved.ports(), draft.symmetric());
        double[] own = last.freedom().entries(drawnPoint);
        Drift drift = isFirst ? site.drift(pattern, goal.passband()) : last.drift();
        Minimax.Box reach = box;
        Function<Surrogate, Tuner> tuners = model -> new Tuner(
                goal, last.gauge(), FilterModel.around(model, own, chains.size()), last.freedom(), reach, drift);
        Tuner tuner = tuners.apply(surrogate);
        double[] start = drawnPoint;
        if (last.freedom() instanceof Freedom.OfEntries free
                && tuner.measured(prospect.tuning().at(start)).marginDb()
                        < prospect.tuning().marginDb() - Tuner.AMPLE_DB) {
            start = isFirst
                    ? withCouplingLetIn(share -> tuners.apply(surrogate.withCoupling(share)), free)
                    : onTune(tuner, free, start);
        }
        prospect = new Prospect(site, tuner, tuner.tune(prospect.tuning().at(start)), pattern);
    }

    /**
     * The coupling past neighbours may wreck the circuit model's design, so each fit starts from one with less of it.
     */
    private double[] withCouplingLetIn(DoubleFunction<Tuner> tuners, Freedom.OfEntries free) {
        double[] point = onTune(tuners.apply(0), free, drawnPoint);
        for (int step = 0; step <= COUPLING_STEPS; step++) {
            point = tuners.apply((double) step / COUPLING_STEPS)
                    .fitted(point, 0, prospect.tuning().tightenedDb())
                    .point();
        }
        return point;
    }

    /** A narrow filter may lie a whole passband off, where no slope leads back. */
    private static double[] onTune(Tuner tuner, Freedom.OfEntries free, double[] point) {
        ToDoubleFunction<double[]> lossDb = tried -> tuner.gauge().lossDb(tuner.nominal(tried));
        double[] best = free.detuned(point)
                .map(tried -> Map.entry(lossDb.applyAsDouble(tried), tried))
                .min(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
        return lossDb.applyAsDouble(best) < lossDb.applyAsDouble(point) - WORTH_DETUNING_DB ? best : point;
    }

    /** A held prototype is drawn as any spec's response is. */
    private void refine(IdealFilter ideal, FieldSolver field) {
        drawn();
        Refined result = new Refiner(
                        ideal,
                        Optional.empty(),
                        draft,
                        site.sizer(),
                        field,
                        site.host().feeds())
                .refine(step -> {});
        solves += result.solves();
        draft = result.draft();
        refined = Optional.of(result);
    }

    private Pattern drawn() {
        Pattern pattern = draft.pattern(site.sizer().assembly());
        if (IntStream.range(0, draft.order())
                .anyMatch(strip -> pattern.clearM(strip) < site.sizer().shortestStripM())) {
            throw new NumericalException(
                    "the gaps leave a resonator a strip of less than half of the line's width",
                    "use a narrower line, a finer process or a narrower passband",
                    new FaultyKeys("line", "process", "limits.passband"));
        }
        return pattern;
    }
}
