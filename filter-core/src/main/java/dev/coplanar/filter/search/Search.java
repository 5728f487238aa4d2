package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.Analysis;
import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.HousingValidity;
import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.design.Refusals;
import dev.coplanar.filter.spec.FaultyKeys;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Job;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.spec.key.SweepReader;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The way from any spec to its design: by a search if it is a requirement, and otherwise directly. */
public final class Search {
    /** The search's own lot has this many filters, whatever the spec reports on. */
    private static final int SAMPLES = 1000;

    private Search() {}

    /**
     * For a requirement, the best design that meets its limits or else the nearest. It is the same on any number of
     * threads.
     *
     * @param bench is told of each step, on the calling thread
     * @throws SpecException if nothing can be built, or no solve can be trusted
     */
    public static FilterDesign design(FilterSpec spec, Workbench bench) {
        return isNeeded(spec)
                ? Refusals.located(spec, () -> search(spec, bench))
                : Designer.design(spec, bench::progress);
    }

    /** Whether the limits and the tolerances decide the spec's metal. */
    public static boolean isNeeded(FilterSpec spec) {
        return spec.job() instanceof Job.Searched;
    }

    /** The tolerances as far as they reach a search. */
    public static Optional<Tolerances> tolerances(FilterSpec spec) {
        return spec.tolerances().map(given -> new Tolerances(given.each(), given.distribution(), SAMPLES, Drift.SEED));
    }

    private static FilterDesign search(FilterSpec spec, Workbench bench) {
        HousingValidity.obstacle(spec, spec.limits().bands()).ifPresent(fault -> {
            throw new SpecException(List.of(fault));
        });
        Goal goal = Goal.of(asSearched(spec));
        Race.Budget budget = Race.Budget.OF_A_SEARCH;
        bench.progress(
                "searching for the best " + goal.aim().word() + ": at most " + Sites.MOST + " lines are screened, "
                        + budget.solved() + " candidates solved and " + budget.verified() + " verified");
        Race race = new Race(new Sites(goal.spec()), goal, bench);
        Optional<Candidate> winner = race.winner();
        Optional<Concessions> concessions =
                winner.isPresent() || race.candidates().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Concessions(race, bench));
        Candidate chosen =
                winner.or(() -> concessions.flatMap(Concessions::nearest)).orElseGet(race::nearest);
        Verification verified = chosen.verification().orElseThrow();
        boolean passes = verified.verdict().limitChecks().stream().allMatch(Check::passes);
        if (passes && verified.hasSpuriousPeak()) {
            throw new NumericalException(
                    "the only design that was found to meet the limits has " + Skirts.SPURIOUS,
                    "add a stopband on each side, or hold `response.type`",
                    new FaultyKeys("limits"));
        }
        Optional<Concessions> needed = concessions.filter(any -> !passes);
        SearchResult result = new SearchResult(
                Stream.concat(
                                Stream.of(chosen),
                                race.candidates().stream()
                                        .filter(other ->
                                                !other.key().equals(chosen.key()) || other.order() != chosen.order()))
                        .map(Candidate::summary)
                        .toList(),
                needed.map(Concessions::conflict).orElse(List.of()),
                needed.map(Concessions::found).orElse(List.of()),
                Stream.concat(race.candidates().stream(), concessions.stream().flatMap(Concessions::candidates))
                        .distinct()
                        .mapToInt(Candidate::solves)
                        .sum());
        return asWritten(verified, spec, bench).serving(spec, Optional.of(result));
    }

    /** With nothing that must not move metal: the sweep, the tuning curve and the lot that is reported. */
    private static FilterSpec asSearched(FilterSpec spec) {
        return spec.with(copy -> {
            copy.sweep = SweepReader.usual(spec.ideal().orElseThrow(), spec.limits());
            copy.covers = spec.covers().withoutTuningCurve();
            copy.tolerances = tolerances(spec);
            if (spec.line().leftOpen() && spec.portImpedanceOhm().isPresent()) {
                copy.line =
                        new LineRequest(OptionalDouble.empty(), OptionalDouble.empty(), spec.portImpedanceOhm(), true);
            }
        });
    }

    /** Analysed again if the spec asks for another band, or for a tuning curve. */
    private static FilterDesign asWritten(Verification verified, FilterSpec spec, Workbench bench) {
        FilterDesign design = verified.design();
        FilterSpec written = spec.withFeedLength(design.feedM())
                .with(copy -> copy.ideal = design.spec().ideal());
        return written.band().equals(design.spec().band())
                        && written.covers().equals(design.spec().covers())
                ? design
                : new Analysis(verified.prospect().site().host().serving(written), verified.sizing())
                        .complete(bench::progress);
    }
}
