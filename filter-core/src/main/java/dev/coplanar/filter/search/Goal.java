package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.check.SizeCheck;
import dev.coplanar.filter.analysis.tolerance.YieldCheck;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What one race is run for: limits to meet, and what to improve once they are.
 *
 * @param spec has those limits
 * @param pressed the demand that is tightened as far as the others allow, if that is the aim
 * @param relaxed the demands that start from next to nothing, and whose limits are then set to what is reached
 * @param lotKeepsReserves whether a lot's samples keep the demands' reserves too, and not only the filter as drawn
 */
record Goal(
        FilterSpec spec,
        List<Demand> demands,
        Requirement.Aim aim,
        Optional<String> pressed,
        List<String> relaxed,
        boolean lotKeepsReserves) {

    /** Limits that ask for next to nothing. */
    private static final double LAX_LOSS_DB = 40;

    private static final double LAX_RETURN_LOSS_DB = 3;
    private static final double LAX_REJECTION_DB = -3;
    private static final double LAX_FACTOR = 1000;

    private static final double MOST_TIGHTENING_DB = 200;

    /** More than a concession has to spare, so that it can turn out to need nothing. */
    private static final double BEYOND_THE_LIMIT_DB = 1;

    /** With tolerances and no limit on the yield, a design is centred as if it had this one. */
    private static final double USUAL_YIELD = 0.9;

    /** The share of the failures that a limit on the yield allows which is aimed at. */
    private static final double AIMED_FAILURES = 0.75;

    /** The spec's own. */
    static Goal of(FilterSpec spec) {
        Requirement.Aim aim = spec.requirement().orElseThrow().aim(spec.limits());
        List<Demand> demands = new ArrayList<>(ResponseLimit.of(spec).stream()
                .map(limit -> Demand.of(limit.name(), limit.band(), limit.limit()))
                .toList());
        if ((demands.isEmpty() || aim == Requirement.Aim.LOSS)
                && spec.limits().insertionLossDb().isEmpty()) {
            demands.add(new Demand(
                    ResponseLimit.INSERTION_LOSS,
                    Demand.Kind.LOSS,
                    spec.passband().orElseThrow(),
                    LAX_LOSS_DB,
                    0));
        }
        if (!spec.requirement().orElseThrow().holdsShape()) {
            Skirts.demands(spec).forEach(demands::add);
        }
        return new Goal(
                spec,
                List.copyOf(demands),
                aim,
                Optional.of(ResponseLimit.INSERTION_LOSS).filter(name -> aim == Requirement.Aim.LOSS),
                List.of(),
                false);
    }

    /**
     * Without those of these limits that are on the response; this very goal if there are none.
     *
     * @param presses whether to win back as much of the first as the others allow
     */
    Goal relaxing(List<String> names, boolean presses) {
        List<String> own =
                names.stream().filter(name -> demand(name).isPresent()).toList();
        return own.isEmpty()
                ? this
                : new Goal(
                        spec,
                        demands.stream()
                                .map(demand -> own.contains(demand.name()) ? lax(demand) : demand)
                                .toList(),
                        Requirement.Aim.MARGIN,
                        Optional.of(own.get(0)).filter(first -> presses),
                        own,
                        lotKeepsReserves);
    }

    boolean concedes() {
        return !relaxed.isEmpty();
    }

    /** Of the spec's checks: those on the response, the passband's first, and then the yield and the sizes. */
    List<String> limitNames() {
        Limits limits = spec.limits();
        return Stream.of(
                        ResponseLimit.of(spec).stream().map(ResponseLimit::name),
                        limits.leastYield().stream().mapToObj(share -> YieldCheck.NAME),
                        limits.lengthM().stream().mapToObj(lengthM -> SizeCheck.LENGTH),
                        limits.outline().stream()
                                .flatMap(outline -> Stream.of(SizeCheck.OUTLINE_LENGTH, SizeCheck.OUTLINE_WIDTH)))
                .flatMap(names -> names)
                .toList();
    }

    Band passband() {
        return spec.passband().orElseThrow();
    }

    /** In standard deviations. In a plane, a circle of radius r holds 1 - exp(-r^2 / 2) of a normal lot. */
    double neededRadius() {
        OptionalDouble leastYield = spec.limits().leastYield();
        if (spec.tolerances().isEmpty() || (concedes() && leastYield.isEmpty())) {
            return 0;
        }
        return Math.sqrt(-2 * Math.log(AIMED_FAILURES * (1 - leastYield.orElse(USUAL_YIELD))));
    }

    /** A concession wins back little more than was asked, or it would pay for ever more resonators. */
    double mostTighteningDb() {
        Demand demand = pressedDemand().orElseThrow().reserving(0);
        return concedes()
                ? BEYOND_THE_LIMIT_DB
                        + Math.max(
                                0,
                                demand.marginDb(demand.kind()
                                        .harm(ResponseLimit.named(demand.name(), spec)
                                                .limit())))
                : MOST_TIGHTENING_DB;
    }

    List<Demand> tightened(double byDb) {
        return demands.stream()
                .map(demand -> isPressed(demand) ? demand.tightened(byDb) : demand)
                .toList();
    }

    Optional<Demand> demand(String name) {
        return demands.stream().filter(demand -> demand.name().equals(name)).findAny();
    }

    Optional<Demand> pressedDemand() {
        return pressed.flatMap(this::demand);
    }

    /**
     * Those by which a design is judged in which the pressed demand could be tightened by this much. None is stricter
     * than it was.
     */
    Limits limits(double tightenedDb) {
        Limits limits = spec.limits();
        for (Demand reached : tightened(tightenedDb)) {
            if (relaxed.contains(reached.name())) {
                ResponseLimit written = ResponseLimit.named(reached.name(), spec);
                double eased = reached.withSpare();
                limits = written.bound().margin(eased, written.limit()) < 0
                        ? new EasedLimits(reached.name(), eased).in(limits)
                        : limits;
            }
        }
        return limits;
    }

    Goal with(List<Demand> others) {
        return new Goal(spec, others, aim, pressed, relaxed, lotKeepsReserves);
    }

    Goal withReservesInTheLot() {
        return new Goal(spec, demands, aim, pressed, relaxed, true);
    }

    private boolean isPressed(Demand demand) {
        return pressed.equals(Optional.of(demand.name()));
    }

    private static Demand lax(Demand demand) {
        double limit = switch (demand.kind()) {
            case LOSS -> Math.max(demand.limit(), LAX_LOSS_DB);
            case REFLECTION -> Math.min(demand.limit(), LAX_RETURN_LOSS_DB);
            case TRANSMISSION -> LAX_REJECTION_DB;
            case DELAY, RISE -> LAX_FACTOR * demand.limit();
        };
        return new Demand(
                demand.name(), demand.kind(), demand.band(), demand.kind().harm(limit), 0);
    }
}
