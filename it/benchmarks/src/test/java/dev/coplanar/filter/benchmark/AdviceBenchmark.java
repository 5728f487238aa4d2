package dev.coplanar.filter.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.advice.Advised;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Breaks one limit of each random spec, and edits the spec once, from the words of the advice alone. */
class AdviceBenchmark {
    private static final long SEED = 30;
    private static final int SPECS = 30;
    private static final List<String> KINDS =
            List.of("excess loss", "insertion loss", "return loss", "stopband below", "stopband above", "yield");
    private static final int YIELD = 5;

    private enum Result {
        CURED,
        TOLD_NOTHING_WOULD_DO,
        MISSED
    }

    @Test
    void adviceWorksAtTheFirstAttempt() throws IOException {
        Random random = new Random(SEED);
        List<Result> results = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        while (results.size() < SPECS) {
            int broken = results.size() % KINDS.size();
            String yaml = failing(GateSpec.draw(random), broken, random);
            Check check = check(yaml, broken);
            if (!check.passes()) {
                String advice = check.advice().orElseThrow();
                Result result = followed(yaml, advice, broken);
                results.add(result);
                if (result == Result.MISSED) {
                    misses.add("Missed: " + advice + ".");
                }
            }
        }

        ManualTable table =
                new ManualTable("advice", "broken limit", "then passes", "told that nothing would do", "still fails");
        for (int kind = 0; kind < KINDS.size(); kind++) {
            List<Result> ofKind = IntStream.iterate(kind, at -> at < SPECS, at -> at + KINDS.size())
                    .mapToObj(results::get)
                    .toList();
            table.row(Stream.concat(
                            Stream.of(KINDS.get(kind)),
                            Stream.of(Result.values()).map(result -> "" + Collections.frequency(ofKind, result)))
                    .toArray(String[]::new));
        }
        misses.forEach(table::note);
        table.write();

        assertThat(misses).hasSizeLessThanOrEqualTo(3);
    }

    private static Result followed(String yaml, String advice, int broken) {
        Optional<String> edited = Advised.followed(yaml, advice);
        if (edited.isEmpty()) {
            return advice.contains("would do") ? Result.TOLD_NOTHING_WOULD_DO : Result.MISSED;
        }
        try {
            return check(edited.get(), broken).passes() ? Result.CURED : Result.MISSED;
        } catch (SpecException refusal) {
            return Result.MISSED;
        }
    }

    /** One limit lies 10 to 50 % beyond its figure, and the others as far within theirs. */
    private static String failing(GateSpec spec, int broken, Random random) {
        List<ResponseCheck> checks = GateSpec.checks(spec.yaml() + spec.looseLimits());
        List<Double> limitsDb = IntStream.range(0, checks.size())
                .mapToObj(limit -> {
                    double factor = random.nextDouble(1.1, 1.5);
                    boolean raised = (limit == broken) == (checks.get(limit).bound() == Check.Bound.AT_LEAST);
                    return Printed.rounded(checks.get(limit).value() * (raised ? factor : 1 / factor));
                })
                .toList();
        return spec.yaml()
                + spec.limits(limitsDb)
                + (broken == YIELD ? "  yield: 90 %\ntolerances: {samples: 200}\n" : "");
    }

    private static Check check(String yaml, int index) {
        return Judge.judge(Specs.design(yaml)).checks().get(index);
    }
}
