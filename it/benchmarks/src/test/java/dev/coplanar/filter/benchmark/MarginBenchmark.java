package dev.coplanar.filter.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.loader.Extensions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets limits so near their values that only a finer solve can judge them, and judges the same metal at the finest. */
class MarginBenchmark {
    private static final long SEED = 11;
    private static final int SPECS = 20;

    /** Remedies are no part of a verdict, so none is designed. */
    private static final Workbench NO_TRIALS = new Workbench() {
        @Override
        public ChainModel solve(Circuit circuit, Resolution resolution, Band band) {
            return ChainSolver.afresh(circuit, resolution, band);
        }

        @Override
        public FilterDesign trial(FilterSpec spec) {
            throw new SpecException(List.of(spec.source().fault("limits", "no trial", "none")));
        }
    };

    private record Result(ResponseCheck first, ResponseCheck judged, ResponseCheck fine) {

        boolean passesUnflagged() {
            return judged.passes() && !judged.marginal();
        }

        double movedDb() {
            return Math.abs(first.value() - fine.value());
        }
    }

    @Test
    void noLimitPassesUnflaggedThatBreaksAtFine() throws IOException {
        Random random = new Random(SEED);
        ManualTable table = new ManualTable(
                "margins",
                "accuracy",
                "limits",
                "met at that accuracy, broken at `fine`",
                "pass unflagged",
                "of those, broken at `fine`",
                "still marginal",
                "moved by more than 2 errors + 0.05 dB");
        long falsePasses = 0;
        for (String accuracy : List.of("draft", "normal")) {
            List<Result> results = new ArrayList<>();
            for (int spec = 0; spec < SPECS; spec++) {
                results.addAll(results(GateSpec.draw(random), accuracy, random));
            }
            Function<Predicate<Result>, Long> count =
                    which -> results.stream().filter(which).count();
            long wrong = count.apply(result -> result.passesUnflagged() && result.fine.margin() < 0);
            falsePasses += wrong;
            table.row(
                    "`" + accuracy + "`",
                    "" + results.size(),
                    ""
                            + count.apply(result -> result.fine.margin() < 0
                                    && result.fine.bound().margin(result.first.value(), result.fine.limit()) >= 0),
                    "" + count.apply(Result::passesUnflagged),
                    "" + wrong,
                    "" + count.apply(result -> result.judged.marginal()),
                    ""
                            + count.apply(result -> result.movedDb()
                                    > 2 * result.first.uncertainty().numerical() + 0.05));
        }
        table.write();

        assertThat(falsePasses).isZero();
    }

    /** Each limit is judged alone, so that no other one brings on the finer solve. */
    private static List<Result> results(GateSpec spec, String accuracy, Random random) {
        FilterDesign design = Specs.design(spec.yaml() + spec.looseLimits() + "accuracy: " + accuracy);
        List<ResponseCheck> first = Judge.judge(design).responseChecks();
        String drawn = spec.yaml() + Specs.drawn(design.circuit()) + "feed: {length: " + design.feedM() + " m}\n";
        List<Double> limitsDb = first.stream()
                .map(check -> check.value() + random.nextDouble(-1, 1) * Math.ceil(100 * check.error()) / 100)
                .toList();
        List<ResponseCheck> fine = checks(drawn + spec.limits(limitsDb) + "accuracy: fine");
        return IntStream.range(0, first.size())
                .mapToObj(limit -> {
                    List<Double> aloneDb = new ArrayList<>(
                            first.stream().map(ResponseCheck::limit).toList());
                    aloneDb.set(limit, limitsDb.get(limit));
                    return new Result(
                            first.get(limit),
                            checks(drawn + spec.limits(aloneDb) + "accuracy: " + accuracy)
                                    .get(limit),
                            fine.get(limit));
                })
                .toList();
    }

    private static List<ResponseCheck> checks(String yaml) {
        return Judge.judge(Specs.design(yaml), Extensions.installed(), NO_TRIALS)
                .responseChecks();
    }
}
