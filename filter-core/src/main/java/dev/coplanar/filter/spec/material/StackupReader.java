package dev.coplanar.filter.spec.material;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The keys {@code substrate}, {@code metal} and {@code lid}. */
public final class StackupReader {

    private static final int MOST_LAYERS = 16;

    private enum Backing {
        NONE,
        METAL
    }

    private final Map<MaterialNote, List<Integer>> layersByMaterial = new LinkedHashMap<>();
    private final Optional<Double> centerHz;
    private int layersRead;

    /** @param centerHz where a material's figures are taken; empty after a fault elsewhere */
    public StackupReader(Optional<Double> centerHz) {
        this.centerHz = centerHz;
    }

    public Optional<Stackup> read(Section spec) {
        Optional<Section> substrate = spec.required("substrate", "{material: alumina, thickness: 25 mil}")
                .flatMap(value -> value.section(
                        Stream.concat(LayerReader.KEYS.stream(), Stream.of("layers", "backing", "viaFence"))
                                .toArray(String[]::new)));
        Optional<List<Layer>> layers = substrate.flatMap(this::layers);
        Optional<Backing> backing = substrate.flatMap(
                keys -> keys.orDefault("backing", value -> value.choice(Backing.class), Optional.of(Backing.NONE)));
        boolean backed = backing.equals(Optional.of(Backing.METAL));
        Optional<ViaFence> fence = substrate
                .flatMap(keys -> keys.optional("viaFence"))
                .flatMap(value -> backing.equals(Optional.of(Backing.NONE))
                        ? value.refuse("has no metal below to reach", "add `backing: metal`, or remove the fence")
                        : value.section("offset", "pitch", "drill").flatMap(StackupReader::fence))
                .filter(read -> backed);
        Optional<Metal> metal = spec.required("metal", "{material: gold, thickness: 5 um}")
                .flatMap(value -> MetalReader.read(value, note -> layersByMaterial.put(note, List.of())));
        OptionalDouble lidHeightM = Optionals.unboxed(spec.optional("lid")
                .flatMap(value -> value.section("height"))
                .flatMap(lid -> lid.requiredPositive("height", Dimension.LENGTH, "3 mm")));
        return Optionals.both(layers, metal, (below, top) -> new Stackup(below, top, lidHeightM, backed, fence));
    }

    /** The materials that {@link #read} found named. */
    public List<MaterialNote> notes() {
        return layersByMaterial.entrySet().stream()
                .map(entry ->
                        new MaterialNote(entry.getKey().name(), entry.getKey().source(), entry.getValue()))
                .toList();
    }

    private Optional<Layer> nextLayer(Section layer) {
        int index = layersRead++;
        return new LayerReader(
                        centerHz,
                        note -> layersByMaterial
                                .computeIfAbsent(note, first -> new ArrayList<>())
                                .add(index))
                .read(layer);
    }

    private Optional<List<Layer>> layers(Section substrate) {
        Optional<Value> layers = substrate.optional("layers");
        if (layers.isEmpty()) {
            return nextLayer(substrate).map(List::of);
        }
        substrate.forbid(LayerReader.KEYS, "stands beside `layers`", "move it into a layer");
        return layers.get()
                .list(
                        MOST_LAYERS,
                        item -> item.section(LayerReader.KEYS.toArray(String[]::new))
                                .flatMap(this::nextLayer))
                .flatMap(list -> list.isEmpty()
                        ? layers.get().refuse("is empty", "give at least one layer")
                        : Optional.of(list));
    }

    private static Optional<ViaFence> fence(Section fence) {
        Optional<Double> offsetM = fence.requiredPositive("offset", Dimension.LENGTH, "0.3 mm");
        Optional<Double> pitchM = fence.requiredPositive("pitch", Dimension.LENGTH, "1 mm");
        Optional<Double> drillM = fence.requiredPositive("drill", Dimension.LENGTH, "0.3 mm");
        return offsetM.flatMap(
                        offset -> Optionals.both(pitchM, drillM, (pitch, drill) -> new ViaFence(offset, pitch, drill)))
                .flatMap(read -> read.pitchM() > read.drillM()
                        ? Optional.of(read)
                        : fence.refuse(
                                "has holes that run into each other",
                                "make `pitch`, which runs from centre to centre, larger than `drill`"));
    }
}
