package dev.coplanar.filter.analysis.verdict;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ExtensionCheck;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.check.SizeCheck;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.rule.RuleCheck;
import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.analysis.tolerance.YieldCheck;
import dev.coplanar.filter.analysis.tolerance.YieldText;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.support.input.Fault;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A design with its mask and all of its checks. Whatever shows a check's result asks {@link #passes(Check)} and
 * {@link #advice}, which know of {@code failOnMarginal}.
 */
public record Verdict(
        FilterDesign design,
        Mask mask,
        List<ResponseCheck> responseChecks,
        List<RuleCheck> ruleChecks,
        List<Fault> layoutWarnings,
        Measurements measurements,
        List<MeasuredCheck> measuredChecks,
        List<ExtensionCheck> extensionChecks,
        Optional<Yield> underTolerances,
        boolean failOnMarginal) {
    private static final String MARGINAL_ADVICE =
            "failOnMarginal is true, so widen the margin until it exceeds the error";

    public Verdict {
        responseChecks = List.copyOf(responseChecks);
        ruleChecks = List.copyOf(ruleChecks);
        layoutWarnings = List.copyOf(layoutWarnings);
        measuredChecks = List.copyOf(measuredChecks);
        extensionChecks = List.copyOf(extensionChecks);
    }

    Verdict withMeasured(Measurements measured, List<MeasuredCheck> checks) {
        return with(layoutWarnings, measured, checks, failOnMarginal);
    }

    public Verdict withFailOnMarginal(boolean fail) {
        return with(layoutWarnings, measurements, measuredChecks, fail);
    }

    /** With more warnings of its mask. */
    public Verdict warnedOf(List<Fault> more) {
        return with(
                Stream.concat(layoutWarnings.stream(), more.stream()).toList(),
                measurements,
                measuredChecks,
                failOnMarginal);
    }

    private Verdict with(List<Fault> ofLayout, Measurements measured, List<MeasuredCheck> checks, boolean fail) {
        return new Verdict(
                design,
                mask,
                responseChecks,
                ruleChecks,
                ofLayout,
                measured,
                checks,
                extensionChecks,
                underTolerances,
                fail);
    }

    /** The limit on the yield, if the spec has one. */
    public Optional<YieldCheck> yieldCheck() {
        OptionalDouble leastShare = design.spec().limits().leastYield();
        return underTolerances
                .filter(found -> leastShare.isPresent())
                .map(found -> YieldCheck.of(leastShare.getAsDouble(), found));
    }

    public List<SizeCheck> sizeChecks() {
        return SizeCheck.of(mask, design.spec().limits());
    }

    /**
     * Those of the response, of its yield, of the size, of the design rules, of the measurements, then of added
     * extensions.
     */
    public List<Check> checks() {
        return Stream.of(limitChecks(), ruleChecks, measuredChecks, extensionChecks)
                .<Check>flatMap(List::stream)
                .toList();
    }

    /** The design's, the layout's, the yield's, then the measurements'. */
    public List<Fault> warnings() {
        List<Fault> doubts = underTolerances
                .flatMap(found -> YieldText.warning(found, design.spec().source()))
                .stream()
                .toList();
        return Stream.of(design.warnings(), layoutWarnings, doubts, measurements.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** Every place on the mask that breaks a rule. */
    public List<Spot> ruleFaults() {
        return ruleChecks.stream().flatMap(check -> check.faults().stream()).toList();
    }

    public boolean passes() {
        return checks().stream().allMatch(this::passes);
    }

    public boolean passes(Check check) {
        return check.passes() && !(failOnMarginal && check.marginal());
    }

    /** For a failure, its largest cause and what would cure it. */
    public Optional<String> advice(Check check) {
        if (check.passes() && !passes(check)) {
            return Optional.of(
                    MARGINAL_ADVICE + check.advice().map(own -> "; " + own).orElse(""));
        }
        Optional<String> ofSearch = design.search()
                .flatMap(found -> found.advice(design.spec()))
                .filter(advice -> !check.passes() && isLimit(check));
        // Advice on the size or the yield takes the design as given, and a search has already tried others.
        Optional<String> own = check.advice()
                .filter(advice -> !advice.isEmpty())
                .filter(advice -> ofSearch.isEmpty() || check instanceof ResponseCheck || !check.trusted());
        return Stream.concat(own.stream(), ofSearch.stream()).reduce((cause, cure) -> cause + "; " + cure);
    }

    /** The checks of the spec's limits on the prediction: of the response, of its yield, and of the size. */
    public List<Check> limitChecks() {
        return Stream.of(responseChecks, yieldCheck().stream().toList(), sizeChecks())
                .<Check>flatMap(List::stream)
                .toList();
    }

    private boolean isLimit(Check check) {
        return limitChecks().contains(check);
    }

    /** Whether a check's value is Cohn's estimate from the spec's own Q, which no curve shows. */
    public boolean isEstimate(Check check) {
        return check instanceof ResponseCheck && ResponseLimit.isEstimated(check.name(), design.spec());
    }
}
