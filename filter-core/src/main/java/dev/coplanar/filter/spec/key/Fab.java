package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.Optional;

/** Holds a line's given sizes against the process, so that no filter is sized on a line that cannot be made. */
public record Fab(Optional<ProcessRules> rules) {

    /** A size of metal. */
    Optional<Double> widthM(Value value) {
        return atLeast(value, rules.map(ProcessRules::minWidthM), "minWidth");
    }

    /** A size of bare substrate. */
    Optional<Double> spacingM(Value value) {
        return atLeast(value, rules.map(ProcessRules::minSpacingM), "minSpacing");
    }

    private static Optional<Double> atLeast(Value value, Optional<Double> leastM, String rule) {
        return value.positive(Dimension.LENGTH)
                .flatMap(sizeM -> ProcessRules.reaches(sizeM, leastM.orElse(0.0))
                        ? Optional.of(sizeM)
                        : value.refuse("is below `process." + rule + "`", "enlarge it, or choose a finer process"));
    }
}
