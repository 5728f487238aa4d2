package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.ManualTable.fixed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.search.Searches;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Whether the search finds what is known to exist, what it costs, and whether its word on the impossible holds. */
class SearchBenchmark {
    private static final long SEED = Long.getLong("search.seed", 13);
    private static final int REQUIREMENTS = 40;

    /** Each takes one limit far beyond what the known design reaches. */
    private static final List<Excess> EXCESSES = List.of(
            new Excess("insertionLoss", lossDb -> 0.4 * lossDb),
            new Excess("stopbands[1]", attenuationDb -> attenuationDb + 30),
            new Excess("length", lengthMm -> 0.5 * lengthMm),
            new Excess("stopbands[0]", attenuationDb -> attenuationDb + 30),
            new Excess("returnLoss", returnLossDb -> returnLossDb + 25));

    private record Excess(String limit, DoubleUnaryOperator tightened) {}

    /** @param verdict empty if the spec was refused */
    private record Timed(Optional<Verdict> verdict, double seconds) {
        static Timed of(String yaml) {
            long start = System.nanoTime();
            Optional<Verdict> verdict;
            try {
                verdict = Optional.of(Searches.verdict(yaml));
            } catch (SpecException refusal) {
                verdict = Optional.empty();
            }
            return new Timed(verdict, (System.nanoTime() - start) / 1e9);
        }

        boolean passes() {
            return verdict.filter(Verdict::passes).isPresent();
        }

        String broken() {
            return verdict.map(found -> found.checks().stream()
                            .filter(check -> !check.passes())
                            .map(check -> check.name() + " by " + Printed.number(-check.margin()) + " " + check.unit())
                            .collect(Collectors.joining(" and ")))
                    .orElse("refused");
        }
    }

    /** @param fine the metal that was found, as a drawn filter at the finest accuracy */
    private record Attempt(KnownRequirement known, Timed designed, Timed searched, Timed fine) {
        static Attempt of(KnownRequirement known) {
            Timed searched = Timed.of(known.searched());
            Timed fine = searched.passes()
                    ? Timed.of(known.searched()
                            + Searches.drawn(searched.verdict.orElseThrow().design()) + "accuracy: fine\n")
                    : searched;
            return new Attempt(known, Timed.of(known.designed()), searched, fine);
        }

        double designs() {
            return searched.seconds / designed.seconds;
        }
    }

    @Test
    void whatAKnownDesignMeetsIsFound() throws IOException {
        List<Attempt> attempts = new ArrayList<>();
        for (KnownRequirement known : KnownRequirement.draw(SEED, REQUIREMENTS)) {
            keep("known-" + attempts.size(), known.searched());
            attempts.add(Attempt.of(known));
        }
        ManualTable table = new ManualTable(
                "search", "requirements", "met", "also at `fine`", "search, mean s", "in designs: mean", "most");
        row(table, "without a yield", attempts, attempt -> !attempt.known.hasYield());
        row(table, "with a yield of 90 %", attempts, attempt -> attempt.known.hasYield());
        List<Attempt> misses =
                attempts.stream().filter(attempt -> !attempt.fine.passes()).toList();
        misses.forEach(miss -> table.note("Missed" + (miss.searched.passes() ? " at `fine`: " : ": ")
                + miss.known.describe() + ": " + miss.fine.broken() + "."));
        table.write();

        assertThat(misses).hasSizeLessThanOrEqualTo(2);
        assertThat(mean(attempts, Attempt::designs)).isLessThanOrEqualTo(10);
    }

    @Test
    void theExamplesYieldFromTheirLimitsAlone() throws IOException {
        ManualTable table = new ManualTable(
                "searched yield",
                "example",
                "resonators",
                "length (mm)",
                "yield",
                "searched: resonators",
                "length (mm)",
                "yield");
        List<Double> shares = new ArrayList<>();
        for (String example : List.of("alumina-10ghz", "board-5g8")) {
            String yaml = Files.readString(Project.example(example)) + "tolerances: {}\n";
            Verdict designed = Searches.verdict(yaml);
            Verdict searched = Searches.verdict(yaml.replaceAll("(?m)^(response|line):.*\n(  .*\n)*", "")
                    .replace(
                            "limits:\n",
                            "limits:\n  yield: 90 %\n"
                                    + KnownRequirement.key(
                                            designed.design().spec().passband().orElseThrow())));
            List<String> cells = new ArrayList<>(List.of(example));
            for (Verdict verdict : List.of(designed, searched)) {
                cells.add("" + verdict.design().circuit().pattern().stripsM().size());
                cells.add(fixed(1e3 * verdict.mask().pattern().lengthM(), 1));
                cells.add(fixed(100 * share(verdict), 1) + " %");
            }
            table.row(cells.toArray(String[]::new));
            shares.add(searched.passes() ? share(searched) : 0);
        }
        table.write();

        assertThat(shares).allMatch(share -> share > 0.9);
    }

    @Test
    void anImpossibleMaskFailsWithAConcessionThatPasses() throws IOException {
        ManualTable table = new ManualTable(
                "concessions", "known design", "asked for", "told after (s)", "concessions", "which then pass");
        List<KnownRequirement> all = KnownRequirement.draw(SEED + 1, 2 * EXCESSES.size());
        int cured = 0;
        for (int index = 0; index < all.size(); index++) {
            Excess excess = EXCESSES.get(index % EXCESSES.size());
            double asked =
                    excess.tightened.applyAsDouble(all.get(index).limits().get(excess.limit));
            KnownRequirement mask = all.get(index).with(excess.limit, OptionalDouble.of(asked));
            keep("impossible-" + index, mask.searched());
            Timed told = Timed.of(mask.searched());
            List<SearchResult.Concession> offered = told.verdict
                    .flatMap(verdict -> verdict.design().search())
                    .map(SearchResult::concessions)
                    .orElse(List.of());
            long passing = offered.stream()
                    .filter(made -> Timed.of(mask.with(made).searched()).passes())
                    .count();
            cured += !told.passes() && passing > 0 && passing == offered.size() ? 1 : 0;
            table.row(
                    mask.describe(),
                    excess.limit + " " + Printed.number(asked) + " " + KnownRequirement.unit(excess.limit),
                    fixed(told.seconds, 1),
                    offered.stream()
                            .map(made -> made.words().replace("limits.", ""))
                            .collect(Collectors.joining(", or ")),
                    "" + passing);
        }
        table.write();

        assertThat(cured).isEqualTo(all.size());
    }

    private static void row(ManualTable table, String name, List<Attempt> all, Predicate<Attempt> among) {
        List<Attempt> attempts = all.stream().filter(among).toList();
        table.row(
                attempts.size() + " " + name,
                ""
                        + attempts.stream()
                                .filter(attempt -> attempt.searched.passes())
                                .count(),
                "" + attempts.stream().filter(attempt -> attempt.fine.passes()).count(),
                fixed(mean(attempts, attempt -> attempt.searched.seconds), 1),
                fixed(mean(attempts, Attempt::designs), 1),
                fixed(attempts.stream().mapToDouble(Attempt::designs).max().orElseThrow(), 1));
    }

    private static double mean(List<Attempt> attempts, ToDoubleFunction<Attempt> figure) {
        return attempts.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static double share(Verdict verdict) {
        return verdict.underTolerances().orElseThrow().estimate().orElseThrow().share();
    }

    /** So that a miss can be built on its own. */
    private static void keep(String name, String yaml) throws IOException {
        Files.writeString(
                Files.createDirectories(Path.of("target/requirements")).resolve(name + ".yaml"), yaml);
    }
}
