package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * The metal, what it lies on and what covers it. Air fills the rest.
 *
 * @param layers the top one first
 * @param lidHeightM of a perfectly conducting plane above the metal's top face
 * @param backed whether the same metal covers the underside of the last layer
 * @param fence only with a backing
 */
public record Stackup(
        List<Layer> layers, Metal metal, OptionalDouble lidHeightM, boolean backed, Optional<ViaFence> fence) {
    public Stackup {
        layers = List.copyOf(layers);
        if (fence.isPresent() && !backed) {
            throw new IllegalArgumentException("a via fence needs a backing");
        }
    }

    /** With air below. */
    public Stackup(List<Layer> layers, Metal metal, OptionalDouble lidHeightM) {
        this(layers, metal, lidHeightM, false, Optional.empty());
    }

    public double highestPermittivity() {
        return layers.stream().mapToDouble(Layer::permittivity).max().orElse(1);
    }

    /** Of a plane wave in the densest layer. */
    public double slowestSpeedMPerS() {
        return Vacuum.LIGHT_M_PER_S / Math.sqrt(highestPermittivity());
    }

    public double substrateThicknessM() {
        return layers.stream().mapToDouble(Layer::thicknessM).sum();
    }

    public Stackup withPerfectMetal() {
        return new Stackup(layers, Metal.perfect(metal.thicknessM()), lidHeightM, backed, fence);
    }

    public Stackup withoutFence() {
        return new Stackup(layers, metal, lidHeightM, backed, Optional.empty());
    }

    public Stackup withLayers(UnaryOperator<Layer> change) {
        return new Stackup(layers.stream().map(change).toList(), metal, lidHeightM, backed, fence);
    }

    /** With every layer's figures as they are at one frequency. */
    public Stackup at(double frequencyHz) {
        return withLayers(layer -> layer.at(frequencyHz));
    }

    public Stackup withLosslessLayers() {
        return withLayers(layer -> new Layer(layer.permittivity(), 0, layer.thicknessM()));
    }
}
