package dev.coplanar.filter.check;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.layout.Mask;
import dev.coplanar.filter.loader.Extensions;
import dev.coplanar.filter.measurement.Measurements;
import dev.coplanar.filter.numerics.Once;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Judges every limit on the response itself, so that no sweep is too coarse to show a spike; then the mask. The metal
 * stays as it is, and is solved finer until each verdict is clear.
 */
public final class Judge {

    private Judge() {}

    public static Verdict judge(FilterDesign design) {
        return judge(design, Extensions.installed());
    }

    public static Verdict judge(FilterDesign design, Extensions extensions) {
        return judge(design, extensions, Workbench.AFRESH);
    }

    public static Verdict judge(FilterDesign design, Extensions extensions, Workbench bench) {
        Mask mask = Mask.of(design.circuit(), design.layoutSpec());
        Decision decision = decided(new Prediction(design, mask, bench), bench);
        Prediction prediction = decision.prediction;
        List<ExtensionCheck> added = Inspection.of(prediction, mask, extensions);
        return new Verdict(
                prediction.design(),
                mask,
                new Advisor(prediction.design(), prediction.checks(), bench).advised(),
                DesignRules.check(mask, design.spec()),
                Stream.concat(
                                FeedReview.warnings(mask, design.spec()).stream(),
                                SlotModeReview.warning(mask, design).stream())
                        .toList(),
                Measurements.NONE,
                List.of(),
                added,
                decision.study.map(YieldStudy::result),
                false);
    }

    private record Decision(Prediction prediction, Optional<YieldStudy> study) {}

    /** A yield is dear, so it is not studied on a solve that the limits alone will replace. */
    private static Decision decided(Prediction prediction, Workbench bench) {
        Supplier<Optional<YieldStudy>> study =
                Once.of(() -> YieldStudy.of(prediction.design(), prediction.checks(), bench));
        boolean clear = prediction.decidesEveryLimit()
                && study.get().filter(YieldStudy::needsAFinerSolve).isEmpty();
        return (clear ? Optional.<Prediction>empty() : prediction.finer(bench::progress))
                .map(finer -> decided(finer, bench))
                .orElseGet(() -> new Decision(prediction, study.get()));
    }
}
