package dev.coplanar.filter.model;

import java.util.function.ToDoubleFunction;

/** A structure as it may come out of the works. */
public final class Perturbations {
    private Perturbations() {}

    /** With each layer's permittivity times a factor of its own. */
    public static Circuit withPermittivityTimes(Circuit drawn, ToDoubleFunction<Layer> factor) {
        return on(
                drawn.stackup()
                        .withLayers(layer -> new Layer(
                                layer.permittivity() * factor.applyAsDouble(layer),
                                layer.lossTangent(),
                                layer.thicknessM(),
                                layer.statedAtHz())),
                drawn);
    }

    /** With every layer thicker by one factor, and the metal by another. */
    public static Circuit withThicknessesTimes(Circuit drawn, double layerFactor, double metalFactor) {
        Stackup stackup = drawn.stackup()
                .withLayers(layer -> new Layer(
                        layer.permittivity(),
                        layer.lossTangent(),
                        layer.thicknessM() * layerFactor,
                        layer.statedAtHz()));
        Metal metal = stackup.metal();
        return on(
                new Stackup(
                        stackup.layers(),
                        new Metal(metal.conductivitySPerM(), metal.thicknessM() * metalFactor, metal.roughnessM()),
                        stackup.lidHeightM(),
                        stackup.backed(),
                        stackup.fence()),
                drawn);
    }

    /** With any via fence this much further from the slots. Holes stay where they are drilled as an edge recedes. */
    public static Circuit withFenceMoved(Circuit drawn, double outwardsM) {
        Stackup stackup = drawn.stackup();
        return on(
                new Stackup(
                        stackup.layers(),
                        stackup.metal(),
                        stackup.lidHeightM(),
                        stackup.backed(),
                        stackup.fence()
                                .map(row -> new ViaFence(row.offsetM() + outwardsM, row.pitchM(), row.drillM()))),
                drawn);
    }

    /** With every edge of the metal moved back by this much. */
    public static Circuit etched(Circuit drawn, double etchM) {
        double bothEdgesM = 2 * etchM;
        Pattern pattern = drawn.pattern();
        return new Circuit(
                drawn.stackup(),
                new Line(drawn.line().stripM() - bothEdgesM, drawn.line().slotM() + bothEdgesM),
                new Pattern(
                        pattern.gaps().stream().map(gap -> gap.etched(etchM)).toList(),
                        pattern.stripsM().stream()
                                .map(stripM -> stripM - bothEdgesM)
                                .toList()),
                drawn.planes());
    }

    /** The least width of metal or of a space. */
    public static double finestM(Circuit drawn) {
        Line line = drawn.line();
        return drawn.pattern().gaps().stream()
                .mapToDouble(gap -> gap.finestM(line))
                .reduce(Math.min(line.stripM(), line.slotM()), Math::min);
    }

    private static Circuit on(Stackup stackup, Circuit drawn) {
        return new Circuit(stackup, drawn.line(), drawn.pattern(), drawn.planes());
    }
}
