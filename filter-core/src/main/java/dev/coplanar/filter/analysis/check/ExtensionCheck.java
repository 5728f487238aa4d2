package dev.coplanar.filter.analysis.check;

import java.util.Optional;

/**
 * One figure of an added extension, judged.
 *
 * @param name starts with {@code extensions.}, so that no later check of ours can take it
 * @param uncertainty from the doubts about the response where the extension read it; the rest is unknown
 */
public record ExtensionCheck(
        String name,
        Bound bound,
        double limit,
        double value,
        Uncertainty uncertainty,
        String unit,
        Optional<String> cure)
        implements Check {

    /** No key sets the limit, so this stands for the spec's first line. */
    @Override
    public String specKey() {
        return name;
    }
}
