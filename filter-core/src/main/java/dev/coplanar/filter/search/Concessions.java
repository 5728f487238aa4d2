package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * For limits that nothing meets: which of them conflict, and how far they must give. Each concession is a race of its
 * own.
 */
final class Concessions {
    private static final int MOST_RACES = 3;
    private static final int MOST_OFFERED = 2;

    /** What is kept to the last, where the circuit model promised more than any solve found. */
    private static final List<String> PASSBAND = List.of(ResponseLimit.INSERTION_LOSS, ResponseLimit.RETURN_LOSS);

    /** No more limits than this are screened for a concession, alone or together. */
    private static final int MOST_LIMITS = 10;

    /** A demand with no more margin than this above the least is one that holds the design back. */
    private static final double BINDING_DB = 0.5;

    /** A design, and what must give for it: in words, and in decibels of margin. It may need nothing at all. */
    private record Offer(Candidate design, List<SearchResult.Change> changes, double giveDb) {}

    private final Race lost;
    private final Workbench bench;
    private final Set<String> conflict = new HashSet<>();
    private final List<Offer> offers = new ArrayList<>();
    private final List<Race> races = new ArrayList<>();

    /** The race must have a candidate. */
    Concessions(Race lost, Workbench bench) {
        this.lost = lost;
        this.bench = bench;
        findConflict();
        bench.progress("no design meets every limit, so one must give");
        // Where nothing fits, no candidate shows which limits make the filter so large.
        boolean anyFits = fitting().isPresent();
        List<Race> singles = (anyFits ? conflict() : limits())
                .stream()
                        .limit(MOST_LIMITS)
                        .map(name -> lost.conceding(List.of(name), true))
                        .filter(Race::isPromising)
                        .sorted(Comparator.comparingDouble((Race race) -> Math.max(0, giveDb(race)))
                                .thenComparingLong(race -> -solvesBreaking(race.conceded())))
                        .limit(MOST_RACES)
                        .toList();
        for (Race race : singles) {
            if (offers.size() < MOST_OFFERED) {
                run(race);
            }
        }
        if (offers.isEmpty()) {
            runOnce(fewestTogether());
        }
        if (offers.isEmpty()) {
            runOnce(limits().stream().filter(name -> !PASSBAND.contains(name)).toList());
        }
        offerNearMiss();
        offers.sort(Comparator.comparingDouble(Offer::giveDb));
        offers.forEach(offer -> offer.changes.forEach(change -> conflict.add(change.name())));
        nearest().ifPresent(design -> design.judgeBy(lost.goal().spec().limits(), new QuietBench(bench)));
    }

    /** By their checks' names, in their order. */
    List<String> conflict() {
        return limits().stream().filter(conflict::contains).toList();
    }

    /** The least first. Of two that ease the same limits, only the lesser is offered. */
    List<SearchResult.Concession> found() {
        Set<List<String>> eased = new HashSet<>();
        return offers.stream()
                .filter(offer -> !offer.changes.isEmpty())
                .filter(offer -> eased.add(
                        offer.changes.stream().map(SearchResult.Change::name).toList()))
                .limit(MOST_OFFERED)
                .map(offer -> new SearchResult.Concession(offer.changes))
                .toList();
    }

    /** The design of the first, judged by the spec's own limits. */
    Optional<Candidate> nearest() {
        return offers.stream().map(Offer::design).findFirst();
    }

    Stream<Candidate> candidates() {
        return races.stream().flatMap(race -> race.candidates().stream());
    }

    private void runOnce(List<String> conceded) {
        if (!conceded.isEmpty()
                && races.stream().noneMatch(race -> race.conceded().equals(conceded))) {
            run(lost.conceding(conceded, true));
        }
    }

    private void run(Race race) {
        races.add(race);
        bench.progress("finding how far " + Printed.list(race.conceded()) + " must give");
        race.winner().map(winner -> offer(winner, race.conceded())).ifPresent(offers::add);
    }

    /**
     * A design that failed only by its errors and doubts may need less than any race finds. Its yield would be unknown.
     */
    private void offerNearMiss() {
        double leastDb = offers.stream().mapToDouble(Offer::giveDb).min().orElse(Double.POSITIVE_INFINITY);
        lost.candidates().stream()
                .filter(one -> lost.goal().spec().limits().leastYield().isEmpty()
                        && one.verification()
                                .filter(verified -> !verified.hasSpuriousPeak())
                                .isPresent())
                .map(one -> offer(one, one.standing().broken()))
                .filter(offer ->
                        offer.changes.stream().allMatch(change -> change.value().isPresent()))
                .min(Comparator.comparingDouble(Offer::giveDb))
                .filter(offer -> offer.giveDb < leastDb)
                .ifPresent(offers::add);
    }

    private Offer offer(Candidate design, List<String> names) {
        LimitChanges needed =
                new LimitChanges(lost.goal().spec(), design.verification().orElseThrow(), names);
        return new Offer(design, needed.changes(), needed.giveDb());
    }

    /**
     * With all conceded at first, each limit is taken back if the circuit model can meet it too: the passband's first.
     */
    private List<String> fewestTogether() {
        List<String> conceded = limits();
        for (String name : limits().stream().limit(MOST_LIMITS).toList()) {
            List<String> others =
                    conceded.stream().filter(other -> !other.equals(name)).toList();
            if (!others.isEmpty() && lost.conceding(others, false).isPromising()) {
                conceded = others;
            }
        }
        return conceded;
    }

    private List<String> limits() {
        return lost.goal().limitNames();
    }

    private Optional<Candidate> fitting() {
        return lost.candidates().stream()
                .filter(one -> one.standing().brokenSizes().isEmpty())
                .findFirst();
    }

    /** What holds back the best design that fits, and the sizes that rule out a better one. */
    private void findConflict() {
        List<Candidate> all = lost.candidates();
        conflict.addAll(all.get(0).standing().broken());
        fitting().ifPresent(fitting -> {
            conflict.addAll(fitting.standing().broken());
            conflict.addAll(
                    fitting.prospect().tuner().binding(fitting.prospect().tuning(), BINDING_DB));
            all.stream()
                    .filter(other -> other.standing().responseShortfallDb()
                            > fitting.standing().responseShortfallDb())
                    .forEach(better -> conflict.addAll(better.standing().brokenSizes()));
        });
    }

    /** Where the circuit model sees no conflict, only the solves tell which limit is at fault. */
    private long solvesBreaking(List<String> names) {
        return lost.candidates().stream()
                .filter(one -> one.stage() != SearchResult.Stage.SCREENED)
                .flatMap(one -> one.standing().broken().stream().limit(1))
                .filter(names::contains)
                .count();
    }

    /** Of a race that concedes one limit, by the circuit model. */
    private double giveDb(Race race) {
        Candidate best = race.screen().orElseThrow();
        return -race.goal()
                .pressedDemand()
                .filter(demand -> race.goal().concedes())
                .map(demand -> lost.goal()
                        .demand(demand.name())
                        .orElseThrow()
                        .marginDb(demand.tightened(best.prospect().tuning().tightenedDb())
                                .allowed()))
                .orElseGet(() -> best.standing().excessDb(race.conceded()));
    }
}
