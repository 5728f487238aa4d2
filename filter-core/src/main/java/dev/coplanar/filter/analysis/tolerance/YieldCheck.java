package dev.coplanar.filter.analysis.tolerance;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Uncertainty;
import java.util.Optional;

/**
 * The limit on the yield, judged. Every figure is in per cent.
 *
 * @param uncertainty from the value to that end of its interval which faces the limit
 */
public record YieldCheck(double limit, double value, Uncertainty uncertainty, Optional<String> cure) implements Check {

    public static final String NAME = "yield";

    public static YieldCheck of(double leastShare, Yield found) {
        Yield.Estimate estimate = found.estimate().orElseThrow();
        Uncertainty uncertainty = estimate.uncertainty(leastShare);
        YieldCheck check = new YieldCheck(
                100 * leastShare,
                100 * estimate.share(),
                found.trusted() ? uncertainty : uncertainty.plus(Uncertainty.unbounded(YieldText.distrust(found))),
                Optional.empty());
        return check.passes()
                ? check
                : new YieldCheck(check.limit, check.value, check.uncertainty, Optional.of(YieldText.advice(found)));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String specKey() {
        return "limits.yield";
    }

    @Override
    public boolean isComputed() {
        return true;
    }

    @Override
    public String unit() {
        return "%";
    }

    @Override
    public Bound bound() {
        return Bound.AT_LEAST;
    }
}
