package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.tolerance.YieldCheck;
import dev.coplanar.filter.design.coupling.Row;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.search.circuit.FilterModel;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.synthesis.Arrangement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** One order of one kind on one line: a model of it, tuned for a goal, and the metal that the model rests on. */
record Prospect(Site site, Tuner tuner, Tuner.Tuning tuning, Pattern pattern) {
    /** Of a radius, in decibels of margin; and what margin is worth beside the widest radius. */
    private static final double MERIT_PER_RADIUS = 2;

    private static final double SPARE_MARGIN_WEIGHT = 0.3;

    /** Beside a size, margin only breaks ties. */
    static final double TIE_WEIGHT = 0.02;

    /** Tunes the circuit model: first as a prototype and then, if the spec allows, gap by gap. */
    static Prospect screened(Site site, int order, Goal goal) {
        FilterSpec spec = goal.spec();
        Requirement held = spec.requirement().orElseThrow();
        Row row = site.row(order);
        Arrangement arrangement = row.arrangement();
        IntToDoubleFunction strongest = gap -> site.strongest(arrangement, gap);
        Freedom.OfPrototype prototype = new Freedom.OfPrototype(held, row, goal.passband(), spec.centerHz(), strongest);
        double[] start = prototype.start(spec.limits());
        Pattern sketch = site.sketch(order, prototype.entries(start));
        Gauge gauge = new Gauge(goal.passband(), goal.demands(), arrangement);
        FilterModel model = site.circuitModel(sketch, gauge);
        Drift drift = site.drift(sketch, goal.passband());
        Tuner tuner = new Tuner(goal, gauge, model, prototype, prototype.box(), drift);
        if (!held.holdsShape()) {
            Freedom.OfEntries free = new Freedom.OfEntries(arrangement, goal.passband());
            start = prototype.entries(tuner.fitted(start, 0, 0).point());
            tuner = new Tuner(goal, gauge, model, free, free.box(start, gap -> 0, strongest), drift);
        }
        Tuner.Tuning tuning = tuner.tune(Tuner.Tuning.from(start));
        return new Prospect(
                site, tuner, tuning, site.sketch(order, tuner.freedom().entries(tuning.point()), goal));
    }

    int order() {
        return pattern.stripsM().size();
    }

    Arrangement arrangement() {
        return site.row(order()).arrangement();
    }

    Goal goal() {
        return tuner.goal();
    }

    double[] entries() {
        return tuner.freedom().entries(tuning.point());
    }

    /** By the model, with a size counted as met until it is over by this share. */
    Standing standing(double sizeAllowance) {
        Limits limits = goal().spec().limits();
        ToDoubleFunction<Demand> harm = tuner.harms(tuning.point());
        Map<String, Double> marginsDb = new LinkedHashMap<>();
        goal().demands()
                .forEach(demand -> marginsDb.merge(
                        demand.name(), demand.reserving(0).marginDb(harm.applyAsDouble(demand)), Math::min));
        OptionalDouble yieldShare = tuner.yieldShare(tuning);
        limits.leastYield()
                .ifPresent(least ->
                        marginsDb.put(YieldCheck.NAME, Standing.yieldMarginDb(yieldShare.orElseThrow(), least)));
        marginsDb.putAll(site.sizeMarginsDb(pattern, goal(), sizeAllowance));
        return new Standing(
                marginsDb,
                merit(),
                site.doubts(pattern, goal().demands()),
                pattern.lengthM(),
                tuner.gauge().lossDb(tuner.nominal(tuning.point())),
                yieldShare);
    }

    /** Whether no other line could do better by the aim. */
    boolean isAmple() {
        return goal().pressed().isEmpty()
                && goal().aim() != Requirement.Aim.LENGTH
                && tuning.marginDb() >= Demand.softened(Tuner.AMPLE_DB);
    }

    double merit() {
        double marginDb = Math.min(tuning.marginDb(), Demand.softened(Tuner.AMPLE_DB));
        double radiusMerit = MERIT_PER_RADIUS * tuning.radius();
        if (goal().pressed().isPresent()) {
            return tuning.tightenedDb() + radiusMerit;
        }
        return switch (goal().aim()) {
            case YIELD -> radiusMerit + SPARE_MARGIN_WEIGHT * marginDb;
            case LENGTH -> Standing.sizeMarginDb(pattern.lengthM(), 1) + TIE_WEIGHT * (marginDb + radiusMerit);
            case MARGIN, LOSS -> marginDb + radiusMerit;
        };
    }
}
