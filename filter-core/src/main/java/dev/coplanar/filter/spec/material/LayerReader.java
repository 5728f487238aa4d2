package dev.coplanar.filter.spec.material;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The keys of one dielectric layer.
 *
 * @param centerHz where figures hold that name no {@code frequency}; empty after a fault elsewhere
 * @param notes is told of the material, if one is named
 */
public record LayerReader(Optional<Double> centerHz, Consumer<MaterialNote> notes) {

    public static final List<String> KEYS =
            List.of("material", "permittivity", "lossTangent", "frequency", "thickness");

    /** Above the causal law's last relaxation, where the permittivity is least. */
    private static final double OPTICAL_HZ = 1e14;

    Optional<Layer> read(Section layer) {
        Optional<Materials.Dielectric> material = material(layer);
        Optional<Double> statedAtHz =
                layer.orDefault("frequency", value -> value.positive(Dimension.FREQUENCY), centerHz);
        Optional<Double> thicknessM = layer.requiredPositive("thickness", Dimension.LENGTH, "0.635 mm");
        Optional<Layer> builtIn = material.flatMap(named -> Optionals.both(thicknessM, statedAtHz, named::layer));
        Optional<Double> permittivity =
                layer.orDefault("permittivity", value -> value.number(1, 1000), builtIn.map(Layer::permittivity));
        Optional<Double> lossTangent =
                layer.orDefault("lossTangent", value -> value.number(0, 1), builtIn.map(Layer::lossTangent));
        boolean causal = layer.has("frequency")
                || material.filter(named -> named.statedAtHz().isPresent()).isPresent();
        OptionalDouble causalFromHz = Optionals.unboxed(statedAtHz.filter(stated -> causal));
        return thicknessM
                .flatMap(thickness -> Optionals.both(
                        permittivity,
                        lossTangent,
                        (real, tangent) -> new Layer(real, tangent, thickness, causalFromHz)))
                .flatMap(
                        read -> read.at(OPTICAL_HZ).permittivity() >= 1
                                ? Optional.of(read)
                                : layer.refuse(
                                        "has more loss than a causal dielectric of its permittivity can have",
                                        "check both, or give them with no `material` and no `frequency` to hold them constant"));
    }

    private Optional<Materials.Dielectric> material(Section layer) {
        List<String> given =
                Stream.of("permittivity", "lossTangent").filter(layer::has).toList();
        if (!layer.has("material") && !layer.has("permittivity")) {
            layer.refuse("has neither `material` nor `permittivity`", "add one, as in `material: alumina`");
        } else if (!layer.has("material") && !layer.has("lossTangent")) {
            layer.refuse(
                    "has a `permittivity` but no `lossTangent`",
                    "add it, and write `lossTangent: 0` if you mean no loss");
        } else if (given.isEmpty()) {
            layer.forbid(
                    List.of("frequency"),
                    "says where `permittivity` and `lossTangent` hold, and neither is given",
                    "add one of them, or remove it");
        }
        Optional<Materials.Dielectric> material =
                layer.optional("material").flatMap(value -> value.scalar(Materials.installed()::dielectric));
        material.ifPresent(used -> notes.accept(used.note(given)));
        return material;
    }
}
