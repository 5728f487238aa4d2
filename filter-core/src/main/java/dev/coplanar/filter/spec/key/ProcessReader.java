package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.Optional;

/** The key {@code process}: a preset's name, rules, or a preset with some rules changed. */
public final class ProcessReader {

    private ProcessReader() {}

    /** The rules, and how far each edge recedes from the mask. */
    public record Reading(ProcessRules rules, double etchBiasM) {}

    public static Optional<Reading> read(Value value) {
        return value.node() instanceof Node.Scalar
                ? value.scalar(ProcessPreset::named).map(rules -> new Reading(rules, 0))
                : value.section(
                                "preset",
                                "minWidth",
                                "minSpacing",
                                "minDrill",
                                "minDrillToEdge",
                                "minDrillToDrill",
                                "etchBias")
                        .flatMap(ProcessReader::process);
    }

    private static Optional<Reading> process(Section keys) {
        Optional<ProcessRules> rules = rules(keys);
        double mostM = rules.map(given -> Math.min(given.minWidthM(), given.minSpacingM()) / 2)
                .orElse(Double.POSITIVE_INFINITY);
        Optional<Double> biasM = keys.orDefault(
                "etchBias",
                value -> value.signed(Dimension.LENGTH)
                        .flatMap(sizeM -> Math.abs(sizeM) <= mostM
                                ? Optional.of(sizeM)
                                : value.refuse(
                                        "would take away the finest metal or close the finest space",
                                        "give how far one edge recedes, which is at most " + Printed.length(mostM))),
                Optional.of(0.0));
        return Optionals.both(rules, biasM, Reading::new);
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
