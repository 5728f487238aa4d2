package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.design.Refusals;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A best-first search over orders, lines and kinds of resonator. The leader's neighbours are screened, and then it goes
 * on to its next stage, until a leader has been verified. Only candidates that may still meet the limits are paid for,
 * within fixed bounds. For one thread.
 */
final class Race {
    /** How many candidates one race may take to each of the dear stages. */
    record Budget(int solved, int verified) {
        static final Budget OF_A_SEARCH = new Budget(8, 3);
        static final Budget OF_A_CONCESSION = new Budget(4, 2);
    }

    /**
     * A candidate that is further short than this will not meet the limits when it is solved. Once it is, half of this
     * is too far.
     */
    private static final double HOPELESS_DB = -3;

    /**
     * A cheaper model knows less of what can go wrong, so a rival must lead by this much for each stage that it is
     * behind.
     */
    private static final double STAGE_BONUS = 0.4;

    /** Lines are tried a factor of 1.5 apart, and between those only around a leader that has little to spare. */
    private static final int STRIDE = 2;

    /** Of what one candidate lost when it was solved, the share that is expected of the others. */
    private static final double SHARED_DISAPPOINTMENT = 0.5;

    /** A kind that is this much further short than the leader is not tried on other lines. */
    private static final double OUTCLASSED_DB = 8;

    /** What a later kind must gain in merit: straps tie the strip to the ground, and steps lean on the finest width. */
    private static final double PRICE_OF_A_KIND = 0.25;

    private record Place(Sites.Key key, int order) {}

    private final Sites sites;
    private final Goal goal;
    private final List<String> conceded;
    private final Budget budget;
    private final Workbench bench;
    private final Map<Place, Optional<Candidate>> screened = new LinkedHashMap<>();
    private final List<SpecException> refusals = new ArrayList<>();
    private final List<Candidate> advanced = new ArrayList<>();
    private int solved;
    private int verified;

    Race(Sites sites, Goal goal, Workbench bench) {
        this(sites, goal, List.of(), Budget.OF_A_SEARCH, bench, Map.of());
    }

    private Race(
            Sites sites,
            Goal goal,
            List<String> conceded,
            Budget budget,
            Workbench bench,
            Map<Place, Optional<Candidate>> known) {
        this.sites = sites;
        this.goal = goal;
        this.conceded = conceded;
        this.budget = budget;
        this.bench = bench;
        screened.putAll(known);
        topologies().forEach(topology -> climbOrders(new Sites.Key(0, topology), firstOrder()));
    }

    /**
     * Another race, without some limits. A size or a yield changes no tuning, so for those alone it goes on with these
     * candidates.
     *
     * @param presses as for {@link Goal#relaxing}
     */
    Race conceding(List<String> names, boolean presses) {
        Goal other = goal.relaxing(names, presses);
        return new Race(
                sites,
                other,
                names,
                Budget.OF_A_CONCESSION,
                new QuietBench(bench),
                other.concedes() ? Map.of() : screened);
    }

    /** By their checks' names. */
    List<String> conceded() {
        return conceded;
    }

    Goal goal() {
        return goal;
    }

    /** Every candidate so far, the best first. */
    List<Candidate> candidates() {
        return screened.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing((Candidate one) -> one.refusal().isPresent())
                        .thenComparingDouble(one -> -rank(one)))
                .toList();
    }

    /** The best by the circuit model, once it has no better neighbour; empty if none could be screened. */
    Optional<Candidate> screen() {
        Optional<Candidate> leader = leader(any -> true);
        while (leader.isPresent() && (screenAround(leader.get()) || screenAroundOtherKinds(leader.get()))) {
            leader = leader(any -> true);
        }
        return leader;
    }

    /** Whether any candidate meets the limits, as far as is known before another one is solved. */
    boolean isPromising() {
        Predicate<Candidate> meets = one -> standing(one).meets();
        return leader(meets).or(() -> screen().filter(meets)).isPresent();
    }

    /** The best verified candidate that meets the limits, if one is found. */
    Optional<Candidate> winner() {
        while (true) {
            screen();
            Optional<Candidate> leader = leader(this::mayWin);
            if (leader.isEmpty() || (!screenAround(leader.get()) && !advance(leader.get()))) {
                return leader;
            }
        }
    }

    /**
     * The verified candidate that comes nearest, where there is no winner.
     *
     * @throws SpecException if none can be made
     */
    Candidate nearest() {
        for (int tries = 0; tries < budget.solved; tries++) {
            Optional<Candidate> leader =
                    leader(one -> one.stage() != SearchResult.Stage.SCREENED).or(() -> leader(any -> true));
            while (leader.filter(one -> one.refusal().isEmpty()).isPresent()) {
                if (!advance(leader.get())) {
                    return leader.get();
                }
            }
        }
        throw Stream.concat(refusals.stream(), sites.refusals().stream())
                .findFirst()
                .orElseThrow();
    }

    /** False if it is at its last stage. */
    private boolean advance(Candidate candidate) {
        if (candidate.stage() == SearchResult.Stage.VERIFIED) {
            return false;
        }
        if (candidate.stage() == SearchResult.Stage.SCREENED) {
            solved++;
        } else {
            verified++;
        }
        candidate.advance(new QuietBench(bench));
        candidate.refusal().ifPresent(refusals::add);
        advanced.add(candidate);
        bench.progress(candidate.description());
        return true;
    }

    private boolean mayWin(Candidate candidate) {
        return switch (candidate.stage()) {
            case SCREENED -> isHopeful(candidate) && solved < budget.solved && verified < budget.verified;
            case SOLVED -> isHopeful(candidate) && verified < budget.verified;
            case VERIFIED -> standing(candidate).meets();
        };
    }

    private boolean isHopeful(Candidate candidate) {
        return standing(candidate).shortfallDb()
                > (candidate.stage() == SearchResult.Stage.SCREENED ? HOPELESS_DB : HOPELESS_DB / 2);
    }

    /** With what its own stage cannot show yet, and the later stages of others have. */
    private Standing standing(Candidate candidate) {
        List<Candidate> forerunners = advanced.stream()
                .filter(other -> other.key().foreshadows(candidate.key()))
                .toList();
        double expectedDb = candidate.stage() == SearchResult.Stage.SCREENED
                ? SHARED_DISAPPOINTMENT
                        * forerunners.stream()
                                .mapToDouble(Candidate::disappointmentDb)
                                .reduce(0, Math::max)
                : 0;
        boolean expectsADoubt = candidate.stage() != SearchResult.Stage.VERIFIED
                && forerunners.stream()
                        .flatMap(other -> other.verification().stream())
                        .anyMatch(Verification::restsOnTheEdges);
        return candidate
                .standing()
                .less(expectedDb, expectsADoubt ? 1 : 0)
                .waiving(conceded, conceded.isEmpty() || goal.concedes() ? 1 : Prospect.TIE_WEIGHT);
    }

    private Optional<Candidate> leader(Predicate<Candidate> among) {
        return candidates().stream()
                .filter(one -> one.refusal().isEmpty())
                .filter(among)
                .findFirst();
    }

    private double rank(Candidate candidate) {
        return standing(candidate).score(candidate.order())
                - PRICE_OF_A_KIND
                        * switch (candidate.key().topology()) {
                            case HALF_WAVE -> 0;
                            case QUARTER_WAVE -> 1;
                            case STEPPED -> 2;
                        }
                + STAGE_BONUS
                        * switch (candidate.stage()) {
                            case SCREENED -> 0;
                            case SOLVED -> 1;
                            case VERIFIED -> 2;
                        };
    }

    /** Whether there was anything new. */
    private boolean screenAround(Candidate leader) {
        int before = screened.size();
        screenOrdersBeside(leader);
        if (!(leader.prospect().isAmple()
                && leader.standing().meets()
                && leader.standing().doubts() == 0)) {
            climbOrders(leader.key().moved(STRIDE), leader.order());
            climbOrders(leader.key().moved(-STRIDE), leader.order());
            if (screened.size() == before
                    && !standing(leader).meets()
                    && standing(leader).shortfallDb() > 1.5 * HOPELESS_DB) {
                climbOrders(leader.key().moved(1), leader.order());
                climbOrders(leader.key().moved(-1), leader.order());
            }
        }
        return screened.size() > before;
    }

    /** While no candidate meets the limits, another kind may do so on another line. */
    private boolean screenAroundOtherKinds(Candidate leader) {
        return !standing(leader).meets()
                && topologies().stream()
                        .flatMap(topology -> leader(one -> one.key().topology() == topology).stream())
                        .filter(best ->
                                standing(best).shortfallDb() > standing(leader).shortfallDb() - OUTCLASSED_DB)
                        .toList()
                        .stream()
                        .anyMatch(this::screenAround);
    }

    private List<Topology> topologies() {
        return goal.spec().requirement().orElseThrow().topologies();
    }

    private void screenOrdersBeside(Candidate candidate) {
        screen(new Place(candidate.key(), candidate.order() - 1));
        screen(new Place(candidate.key(), candidate.order() + 1));
    }

    /** On a line that has no candidate of the kind yet. */
    private void climbOrders(Sites.Key key, int from) {
        if (screened.keySet().stream().anyMatch(place -> place.key.equals(key))) {
            return;
        }
        screen(new Place(key, from));
        for (int known = 0; known < screened.size(); ) {
            known = screened.size();
            leader(one -> one.key().equals(key)).ifPresent(this::screenOrdersBeside);
        }
        leader(one -> one.key().equals(key)).ifPresent(best -> bench.progress(best.description()));
    }

    private void screen(Place place) {
        if (!screened.containsKey(place) && allows(place.order)) {
            screened.put(place, sites.at(place.key).flatMap(site -> screened(site, place)));
        }
    }

    private Optional<Candidate> screened(Site site, Place place) {
        try {
            return Optional.of(Refusals.located(
                    goal.spec(), () -> new Candidate(place.key, Prospect.screened(site, place.order, goal))));
        } catch (SpecException refused) {
            refusals.add(refused);
            return Optional.empty();
        }
    }

    /** Equal elements ripple by more at each order, and must keep within a held ripple. */
    private boolean allows(int order) {
        Requirement held = goal.spec().requirement().orElseThrow();
        if (held.order().isPresent() || order < 1 || order > Prototype.HIGHEST_ORDER) {
            return held.order().equals(OptionalInt.of(order));
        }
        Prototype prototype = goal.spec().ideal().orElseThrow().ofOrder(order).prototype();
        return prototype.worstLossDb() <= prototype.rippleDb();
    }

    /** The least at which the provisional filter meets the stopbands, or else a middling one. */
    private int firstOrder() {
        IdealFilter provisional = goal.spec().ideal().orElseThrow();
        int[] orders = IntStream.rangeClosed(1, Prototype.HIGHEST_ORDER)
                .filter(this::allows)
                .toArray();
        int middling = orders[Math.min(orders.length - 1, Prototype.HIGHEST_ORDER / 2)];
        return Math.min(
                middling,
                Arrays.stream(orders)
                        .filter(order -> Limits.metBy(
                                provisional.ofOrder(order), goal.spec().limits().stopbands()))
                        .findFirst()
                        .orElse(middling));
    }
}
