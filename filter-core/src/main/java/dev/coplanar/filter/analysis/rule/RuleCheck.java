package dev.coplanar.filter.analysis.rule;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.mask.Spot;
import java.util.List;
import java.util.Optional;

/**
 * One rule of the process, measured on the mask.
 *
 * @param name the rule's key, such as {@code minWidth}
 * @param valueM the least size that was found, at {@code worst}
 * @param faults every place that breaks the rule, the worst first
 */
public record RuleCheck(String name, double limitM, double valueM, Spot worst, List<Spot> faults, Optional<String> cure)
        implements Check {
    private static final double UM_PER_M = 1e6;

    public RuleCheck {
        faults = List.copyOf(faults);
    }

    @Override
    public String specKey() {
        return "process." + name;
    }

    @Override
    public String unit() {
        return "um";
    }

    @Override
    public Bound bound() {
        return Bound.AT_LEAST;
    }

    @Override
    public double limit() {
        return limitM * UM_PER_M;
    }

    @Override
    public double value() {
        return valueM * UM_PER_M;
    }
}
