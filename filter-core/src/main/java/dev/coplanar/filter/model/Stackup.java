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

    public Stackup with(Metal other) {
        return new Stackup(layers, other, lidHeightM, backed, fence);
    }

    public Stackup withPerfectMetal() {
        return with(Metal.perfect(metal.thicknessM()));
    }

    public Stackup withoutFence() {
        return new Stackup(layers, metal, lidHeightM, backed, Optional.empty());
    }

    /** With any via fence this much further from the slots. */
    public Stackup withFenceMoved(double outwardsM) {
        return new Stackup(
                layers,
                metal,
                lidHeightM,
                backed,
                fence.map(row -> new ViaFence(row.offsetM() + outwardsM, row.pitchM(), row.drillM())));
    }

    /** With no dielectric, and with any lid and any backing this much further from the top metal. */
    public Stackup inAir(double toLidM, double toBackingM) {
        return new Stackup(
                List.of(new Layer(1, 0, substrateThicknessM() + toBackingM)),
                metal,
                lidHeightM.stream().map(heightM -> heightM + toLidM).findAny(),
                backed,
                fence);
    }

    /** The first TE surface wave is cut off where the sum of h sqrt(er - 1) is a quarter of a wavelength. */
    public double teCutOffHz() {
        return Vacuum.LIGHT_M_PER_S
                / (4
                        * layers.stream()
                                .mapToDouble(layer -> layer.thicknessM() * Math.sqrt(layer.permittivity() - 1))
                                .sum());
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
