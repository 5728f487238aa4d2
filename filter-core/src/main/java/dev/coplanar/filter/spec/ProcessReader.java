package dev.coplanar.filter.spec;

import dev.coplanar.filter.input.Dimension;
import dev.coplanar.filter.input.Node;
import dev.coplanar.filter.input.Optionals;
import dev.coplanar.filter.input.Section;
import dev.coplanar.filter.input.Value;
import java.util.Optional;

/** The key {@code process}: a preset's name, rules, or a preset with some rules changed. */
final class ProcessReader {

    private ProcessReader() {}

    static Optional<ProcessRules> read(Value value) {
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
