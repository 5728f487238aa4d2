package dev.coplanar.filter.spec.material;

import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The key {@code metal}. */
final class MetalReader {

    private MetalReader() {}

    /** @param notes is told of the material, if one is named */
    static Optional<Metal> read(Value value, Consumer<MaterialNote> notes) {
        return value.section("material", "conductivity", "thickness", "roughness")
                .flatMap(metal -> read(metal, notes));
    }

    private static Optional<Metal> read(Section metal, Consumer<MaterialNote> notes) {
        Optional<Materials.Conductor> material =
                metal.optional("material").flatMap(value -> value.scalar(Materials.installed()::conductor));
        List<String> given = metal.has("conductivity") ? List.of("conductivity") : List.of();
        material.ifPresent(used -> notes.accept(used.note(given)));
        if (given.isEmpty() && !metal.has("material")) {
            metal.refuse("has neither `material` nor `conductivity`", "add one, as in `material: gold`");
        }
        Optional<Double> conductivitySPerM = metal.orDefault(
                "conductivity",
                value -> value.positive(Dimension.CONDUCTIVITY),
                material.map(Materials.Conductor::conductivitySPerM));
        Optional<Double> thicknessM = metal.orDefault(
                "thickness", value -> value.scalar(text -> thicknessM(text, material)), Optional.of(0.0));
        return metal.orDefault("roughness", value -> value.positiveOrZero(Dimension.LENGTH), Optional.of(0.0))
                .flatMap(roughnessM -> Optionals.both(
                        conductivitySPerM,
                        thicknessM,
                        (conductivity, thickness) -> new Metal(conductivity, thickness, roughnessM)))
                .flatMap(read -> checked(read, metal));
    }

    private static double thicknessM(String text, Optional<Materials.Conductor> material) throws Refusal {
        Quantity thickness = Quantity.parse(text, Dimension.LENGTH, Dimension.COPPER_WEIGHT);
        boolean otherMetal = material.filter(named -> Double.isFinite(named.conductivitySPerM())
                        && !named.names().contains("copper"))
                .isPresent();
        if (thickness.dimension() == Dimension.COPPER_WEIGHT && otherMetal) {
            throw new Refusal("is a weight of copper foil, and the metal is not copper", "give a length, as in 5 um");
        }
        return thickness.positiveOrZero().si();
    }

    private static Optional<Metal> checked(Metal read, Section metal) {
        if (read.isPerfect()) {
            return read.roughnessM() == 0
                    ? Optional.of(read)
                    : metal.refuse(
                            "is perfect, so its `roughness` would add no loss", "remove it, or name a real metal");
        }
        if (read.thicknessM() == 0) {
            return metal.refuse(
                    "has no thickness, which its loss depends on",
                    "give one above zero, as in `thickness: 5 um`, or use `material: perfect`");
        }
        return read.roughnessM() < read.thicknessM()
                ? Optional.of(read)
                : metal.refuse(
                        "is rougher than it is thick", "give the surface's root-mean-square height as `roughness`");
    }
}
