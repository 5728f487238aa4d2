package dev.coplanar.filter.search;

import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.search.circuit.FilterModel;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.numerics.Minimax;
import dev.coplanar.filter.support.numerics.RisingSearch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Moves a model's free variables to the best that a goal allows. The core is a minimax fit of every demand, at every
 * sample, in every scenario of the tolerances: worst-case design centring (Bandler, Liu and Chen, IEEE Trans. MTT 23,
 * 1975). Around it a secant search widens the scenarios, or tightens one demand, until only a small guard is left.
 */
record Tuner(Goal goal, Gauge gauge, FilterModel model, Freedom freedom, Minimax.Box box, Drift drift) {
    /** More margin than this is not worth a resonator, or a filter that is much wider than was asked. */
    static final double AMPLE_DB = 6;

    /** In standard deviations: hardly one filter in a thousand lies further out. */
    static final double WIDEST_RADIUS = 3.5;

    /** What is left to every demand while something else is improved. */
    private static final double GUARD_DB = 0.3;

    private static final double GUARD_IN_SCENARIOS_DB = 0.1;

    private static final double PRECISION_DB = 0.04;

    /** Guesses of the margin that a standard deviation costs, and of what a demand takes from the others. */
    private static final double DB_PER_RADIUS = 2;

    private static final double SHARED_TIGHTENING = 0.4;

    /**
     * A point of the free variables, and what it was tuned for.
     *
     * @param marginDb the least, in scenarios of that radius and with the pressed demand that much tighter
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tuning(double[] point, double radius, double tightenedDb, double marginDb) {
        static Tuning from(double[] point) {
            return new Tuning(point, Double.NaN, Double.NaN, Double.NaN);
        }

        Tuning at(double[] other) {
            return new Tuning(other, radius, tightenedDb, marginDb);
        }
    }

    /** From an earlier tuning, whose radius and tightening are the first guesses if it has any. */
    Tuning tune(Tuning start) {
        if (drift.hasTolerances() && goal.aim() == Requirement.Aim.YIELD) {
            return widened(start, WIDEST_RADIUS);
        }
        double radius = drift.hasTolerances() ? Math.min(WIDEST_RADIUS, goal.neededRadius()) : 0;
        Tuning tuned = goal.pressed().isPresent() ? pressed(start, radius) : fitted(start.point, radius, 0);
        return tuned.marginDb < 0 && radius > 0 ? widened(tuned, radius) : tuned;
    }

    Tuner towards(Goal other) {
        return new Tuner(other, gauge, model, freedom, box, drift);
    }

    /** For the most margin. */
    Tuning fitted(double[] start, double radius, double tightenedDb) {
        Minimax.Result best =
                new Minimax(box, Demand.softened(AMPLE_DB), PRECISION_DB).maximize(margins(radius, tightenedDb), start);
        return new Tuning(best.point(), radius, tightenedDb, best.least());
    }

    /** The same point as this model has it. */
    Tuning measured(Tuning tuning) {
        return new Tuning(
                tuning.point,
                tuning.radius,
                tuning.tightenedDb,
                Minimax.least(margins(tuning.radius, tuning.tightenedDb).at(tuning.point)));
    }

    TwoPort[] nominal(double[] point) {
        return model.response(freedom.entries(point), 1);
    }

    /** What each demand finds in the filter as drawn, at its worst temperature. */
    ToDoubleFunction<Demand> harms(double[] point) {
        double[] entries = freedom.entries(point);
        List<TwoPort[]> responses = drift.scenarios(0).stream()
                .map(shift -> shifted(entries, shift))
                .toList();
        return demand -> responses.stream()
                .mapToDouble(response -> gauge.harm(response, demand))
                .max()
                .orElseThrow();
    }

    /** The share of the search's own lot that meets every demand; empty without tolerances. */
    OptionalDouble yieldShare(Tuning tuning) {
        return shareMeeting(tuning, demand -> demand.reserving(0));
    }

    /** The share that does so beyond the prediction's errors. */
    OptionalDouble sureShare(Tuning tuning) {
        return shareMeeting(tuning, demand -> demand);
    }

    private OptionalDouble shareMeeting(Tuning tuning, UnaryOperator<Demand> read) {
        double[] entries = freedom.entries(tuning.point);
        List<Demand> demands = goal.tightened(goal.concedes() ? tuning.tightenedDb : 0).stream()
                .filter(Demand::isLimit)
                .map(read)
                .toList();
        return drift.lot().parallelStream()
                .mapToInt(sample -> sample.stream()
                                .allMatch(
                                        shift -> Minimax.least(gauge.marginsDb(shifted(entries, shift), demands)) >= 0)
                        ? 1
                        : 0)
                .average();
    }

    /** The names of the demands that have no more margin than this above the least. */
    List<String> binding(Tuning tuning, double withinDb) {
        double[] entries = freedom.entries(tuning.point);
        List<TwoPort[]> responses = drift.scenarios(tuning.radius).stream()
                .map(shift -> shifted(entries, shift))
                .toList();
        return goal.tightened(tuning.tightenedDb).stream()
                .filter(demand -> responses.stream()
                        .anyMatch(response ->
                                demand.softMarginDb(gauge.harm(response, demand)) < tuning.marginDb + withinDb))
                .map(Demand::name)
                .toList();
    }

    private Tuning widened(Tuning start, double widest) {
        boolean isFirst = Double.isNaN(start.radius);
        Tuning from = isFirst ? fitted(start.point, 0, 0) : start;
        return pushed(
                from,
                (point, radius) -> fitted(point, radius, 0),
                new RisingSearch(0, widest, 2 * PRECISION_DB),
                isFirst ? from.marginDb / DB_PER_RADIUS : start.radius,
                DB_PER_RADIUS,
                GUARD_IN_SCENARIOS_DB);
    }

    private Tuning pressed(Tuning start, double radius) {
        Demand demand = goal.pressedDemand().orElseThrow();
        double guessDb = Double.isNaN(start.tightenedDb)
                ? demand.marginDb(harms(start.point).applyAsDouble(demand))
                : start.tightenedDb;
        return pushed(
                start,
                (point, byDb) -> fitted(point, radius, byDb),
                new RisingSearch(0, goal.mostTighteningDb(), 2 * PRECISION_DB),
                guessDb,
                SHARED_TIGHTENING,
                GUARD_DB);
    }

    /**
     * Asks for more and more, until the margin is down to the guard. Each fit starts from the nearest one before it.
     */
    private static Tuning pushed(
            Tuning start,
            BiFunction<double[], Double, Tuning> fit,
            RisingSearch search,
            double guess,
            double slope,
            double guardDb) {
        Map<Double, Tuning> fits = new TreeMap<>();
        double found = search.find(
                        asked -> {
                            Tuning nearest = fits.keySet().stream()
                                    .min(Comparator.comparingDouble(earlier -> Math.abs(earlier - asked)))
                                    .map(fits::get)
                                    .orElse(start);
                            return guardDb
                                    - fits.computeIfAbsent(asked, more -> fit.apply(nearest.point, more)).marginDb;
                        },
                        guess,
                        slope)
                .x();
        // Where the margin does not depend on what is asked, the furthest fit is the best, on either side of the guard.
        double mostDb =
                fits.values().stream().mapToDouble(Tuning::marginDb).max().orElseThrow();
        double enoughDb = mostDb >= guardDb ? guardDb : Math.max(0, mostDb - 2 * PRECISION_DB);
        double furthest = fits.entrySet().stream()
                .filter(entry -> entry.getValue().marginDb >= enoughDb)
                .mapToDouble(Map.Entry::getKey)
                .reduce(found, Math::max);
        return Objects.requireNonNull(fits.get(furthest));
    }

    private Minimax.Functions margins(double radius, double tightenedDb) {
        List<Demand> demands = goal.tightened(tightenedDb);
        List<Demand> ofTheLot = goal.lotKeepsReserves()
                ? demands
                : demands.stream().map(demand -> demand.reserving(0)).toList();
        List<double[]> scenarios = drift.scenarios(radius);
        int asDrawn = drift.scenarios(0).size();
        Function<IntFunction<TwoPort[]>, double[]> read = responses -> Gauge.joined(IntStream.range(0, scenarios.size())
                .mapToObj(index -> gauge.marginsDb(responses.apply(index), index < asDrawn ? demands : ofTheLot))
                .toArray(double[][]::new));
        return new Minimax.Functions() {
            @Override
            public double[] at(double[] point) {
                double[] entries = freedom.entries(point);
                return read.apply(index -> shifted(entries, scenarios.get(index)));
            }

            @Override
            public Minimax.Functions near(double[] center) {
                double[] own = freedom.entries(center);
                List<Function<double[], TwoPort[]>> tangents = scenarios.stream()
                        .map(shift -> model.near(moved(own, shift), impedanceFactor(shift)))
                        .toList();
                return point -> {
                    double[] entries = freedom.entries(point);
                    return read.apply(index -> tangents.get(index).apply(moved(entries, scenarios.get(index))));
                };
            }
        };
    }

    private TwoPort[] shifted(double[] entries, double[] shift) {
        return model.response(moved(entries, shift), impedanceFactor(shift));
    }

    private static double[] moved(double[] entries, double[] shift) {
        double[] moved = new double[entries.length];
        Arrays.setAll(moved, entry -> entries[entry] + shift[entry]);
        return moved;
    }

    private static double impedanceFactor(double[] shift) {
        return Math.exp(shift[shift.length - 1]);
    }
}
