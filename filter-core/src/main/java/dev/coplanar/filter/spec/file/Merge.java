package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.material.LayerReader;
import dev.coplanar.filter.spec.material.Materials;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.quantity.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lays a file's keys over those that it inherits: mappings key by key, and anything else whole. */
final class Merge {

    /** Two ways of saying one thing, of which the later file's stands. */
    private record Alternatives(String section, List<String> these, List<String> those) {}

    /** Keys that qualify one choice, and would silently spoil another. */
    private record Qualifiers(String section, String choice, List<String> keys) {}

    private static final List<Alternatives> ALTERNATIVES = List.of(
            new Alternatives("response", List.of("ripple"), List.of("returnLoss")),
            new Alternatives("response", List.of("passband"), List.of("center", "bandwidth")),
            new Alternatives("", List.of("lid"), List.of("housing")),
            new Alternatives("metal", List.of("penetrationDepth"), List.of("sheetInductance")),
            new Alternatives("tolerances", List.of("penetrationDepth"), List.of("sheetInductance")),
            new Alternatives("substrate", List.of("layers"), LayerReader.KEYS));

    private static final List<String> DIELECTRIC_FIGURES = LayerReader.KEYS.stream()
            .filter(key -> !List.of("material", "thickness").contains(key))
            .toList();

    private static final List<Qualifiers> QUALIFIERS = List.of(
            new Qualifiers("substrate", "material", DIELECTRIC_FIGURES),
            new Qualifiers("substrate", "permittivity", List.of("inPlanePermittivity")),
            new Qualifiers("coating", "material", DIELECTRIC_FIGURES),
            new Qualifiers("substrate", "backing", List.of("viaFence")),
            new Qualifiers(
                    "metal",
                    "material",
                    List.of(
                            "conductivity",
                            "resistivityDrift",
                            "penetrationDepth",
                            "sheetInductance",
                            "criticalTemperature")),
            new Qualifiers("metal.adhesion", "material", List.of("conductivity", "permeability")),
            new Qualifiers("metal.finish", "material", List.of("conductivity", "permeability")),
            new Qualifiers(
                    "process",
                    "preset",
                    List.of("minWidth", "minSpacing", "minDrill", "minDrillToEdge", "minDrillToDrill", "etchBias")),
            new Qualifiers("feed", "end", List.of("pitch", "padWidth", "padLength")));

    private static final List<String> LINE_KEYS = List.of("strip", "slot", "impedance");

    private Merge() {}

    static Node.Mapping of(Node.Mapping inherited, Node.Mapping own) {
        return merged("", inherited, own);
    }

    /** Gives {@code process: thin film} as {@code process: {preset: thin film}}, and anything else as it is. */
    static Node spelledOut(String key, Node.Located value) {
        return key.equals("process") && value.node() instanceof Node.Scalar
                ? new Node.Mapping(Map.of("preset", value))
                : value.node();
    }

    private static Node.Mapping merged(String section, Node.Mapping inherited, Node.Mapping own) {
        Map<String, Node.Located> entries = new LinkedHashMap<>(inherited.entries());
        displaced(section, inherited, own).forEach(entries::remove);
        own.entries()
                .forEach((name, value) -> entries.merge(name, value, (earlier, later) -> {
                    String key = section.isEmpty() ? name : section + "." + name;
                    return spelledOut(key, earlier) instanceof Node.Mapping below
                                    && spelledOut(key, later) instanceof Node.Mapping above
                            ? later.with(merged(key, below, above))
                            : later;
                }));
        return new Node.Mapping(entries);
    }

    private static List<String> displaced(String section, Node.Mapping inherited, Node.Mapping own) {
        if (section.equals("line")) {
            return count(own, LINE_KEYS) >= 2 ? LINE_KEYS : List.of();
        }
        Stream<String> rivals = ALTERNATIVES.stream()
                .filter(rule -> rule.section.equals(section))
                .flatMap(rule -> Stream.concat(
                        count(own, rule.these) > 0 ? rule.those.stream() : Stream.empty(),
                        count(own, rule.those) > 0 ? rule.these.stream() : Stream.empty()));
        Stream<String> orphans = QUALIFIERS.stream()
                .filter(rule -> rule.section.equals(section)
                        && word(own, rule.choice).isPresent()
                        && !word(own, rule.choice).equals(word(inherited, rule.choice)))
                .flatMap(rule -> rule.keys.stream());
        return Stream.concat(rivals, orphans).toList();
    }

    private static long count(Node.Mapping mapping, List<String> keys) {
        return keys.stream().filter(mapping.entries()::containsKey).count();
    }

    private static Optional<String> word(Node.Mapping mapping, String key) {
        return Optional.ofNullable(mapping.entries().get(key))
                .map(located -> located.node() instanceof Node.Scalar scalar ? scalar.text() : "")
                .map(text -> Spelling.fold(
                        key.equals("material") ? Materials.installed().usualName(text) : text));
    }
}
