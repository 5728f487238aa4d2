package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.Optional;

/** The key {@code process}: a preset's name, rules, or a preset with some rules changed. */
public final class ProcessReader {

    private ProcessReader() {}

    public static Optional<ProcessRules> read(Value value) {
        return value.node() instanceof Node.Scalar
                ? value.scalar(ProcessPreset::named)
                : value.section("preset", "minWidth", "minSpacing", "minDrill", "minDrillToEdge", "minDrillToDrill")
                        .flatMap(ProcessReader::rules);
    }

    private static Optional<ProcessRules> rules(Section process) {
        Optional<ProcessRules> base = process.has("preset")
                ? process.optional("preset").flatMap(name -> name.scalar(ProcessPreset::named))
                : Optionals.both(
                        process.requiredPositive("minWidth", Dimension.LENGTH, "40 um"),
                        process.requiredPositive("minSpacing", Dimension.LENGTH, "40 um"),
                        ProcessRules::new);
        Optional<Double> widthM = process.length("minWidth");
        Optional<Double> spacingM = process.length("minSpacing");
        Optional<Double> drillM = process.length("minDrill");
        Optional<Double> drillToEdgeM = process.length("minDrillToEdge");
        Optional<Double> drillToDrillM = process.length("minDrillToDrill");
        return base.map(rules -> new ProcessRules(
                widthM.orElse(rules.minWidthM()),
                spacingM.orElse(rules.minSpacingM()),
                drillM.orElse(rules.minDrillM()),
                drillToEdgeM.orElse(rules.minDrillToEdgeM()),
                drillToDrillM.orElse(rules.minDrillToDrillM())));
    }
}
