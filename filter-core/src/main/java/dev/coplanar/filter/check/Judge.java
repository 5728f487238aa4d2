package dev.coplanar.filter.check;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.layout.Mask;
import dev.coplanar.filter.loader.Extensions;
import dev.coplanar.filter.measurement.Measurements;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.tolerance.ChainSolver;
import java.util.List;
import java.util.stream.Stream;

/** Judges every limit on the response itself, so that no sweep is too coarse to show a spike; then the mask. */
public final class Judge {
    private final FilterDesign design;
    private final Advice advice;

    private Judge(FilterDesign design) {
        this.design = design;
        this.advice = new Advice(design);
    }

    public static Verdict judge(FilterDesign design) {
        return judge(design, Extensions.installed());
    }

    public static Verdict judge(FilterDesign design, Extensions extensions) {
        return judge(design, extensions, ChainSolver::afresh);
    }

    /** The solver is asked for the variants that a yield rests on. */
    public static Verdict judge(FilterDesign design, Extensions extensions, ChainSolver field) {
        Mask mask = Mask.of(design.structure(), design.spec());
        List<Check> checks = Inspection.of(design, mask, extensions);
        return new Verdict(
                design,
                mask,
                only(ResponseCheck.class, checks),
                only(RuleCheck.class, checks),
                Stream.concat(
                                FeedReview.warnings(mask, design.spec()).stream(),
                                SlotModeReview.warning(mask, design).stream())
                        .toList(),
                Measurements.NONE,
                List.of(),
                only(ExtensionCheck.class, checks),
                YieldStudy.of(design, only(ResponseCheck.class, checks), field),
                false);
    }

    static List<ResponseCheck> limits(FilterDesign design) {
        Judge judge = new Judge(design);
        return ResponseLimit.of(design.spec()).stream()
                .map(judge::check)
                .map(check -> check.passes() ? check : check.withAdvice(judge.cure(check)))
                .toList();
    }

    private static <C extends Check> List<C> only(Class<C> kind, List<Check> checks) {
        return checks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private ResponseCheck check(ResponseLimit limit) {
        if (limit.name().equals(ResponseLimit.EXCESS_LOSS)
                && design.spec().givenQ().isPresent()) {
            double estimateDb = design.budget().orElseThrow().excessLossDb();
            return limit.judged(new Extremes.Extreme(limit.band().fromHz(), estimateDb), 0);
        }
        Extremes.Extreme worst = limit.worst().apply(design.response());
        double errorDb = design.response().convergedOver(limit.band())
                ? Math.abs(worst.valueDb()
                                - limit.worst().apply(design.coarseResponse()).valueDb())
                        + design.response().portErrorDb(worst.frequencyHz())
                : Double.POSITIVE_INFINITY;
        return limit.judged(worst, errorDb);
    }

    private String cure(ResponseCheck check) {
        if (!Double.isFinite(check.valueDb() + check.errorDb())) {
            return Advice.UNTRUSTED;
        }
        return switch (check.name()) {
            case ResponseLimit.EXCESS_LOSS ->
                advice.excessLoss(design.spec().ideal().orElseThrow(), check);
            case ResponseLimit.INSERTION_LOSS ->
                advice.insertionLoss(design.spec().ideal().orElseThrow(), check);
            case ResponseLimit.RETURN_LOSS ->
                advice.returnLoss(design.spec().ideal().orElseThrow(), check);
            default -> advice.stopband(check);
        };
    }
}
