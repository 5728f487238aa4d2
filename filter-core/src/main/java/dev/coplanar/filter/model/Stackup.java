package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The metal, what it lies on and what covers it. Air fills the rest.
 *
 * @param layers the top one first
 * @param lidHeightM of a perfectly conducting plane above the metal's top face; never with a housing
 * @param backed whether the same metal covers the underside of the last layer
 * @param fence only with a backing
 * @param coating equally thick on the metal's top, its walls and the floor of every space
 */
public record Stackup(
        List<Layer> layers,
        Metal metal,
        OptionalDouble lidHeightM,
        boolean backed,
        Optional<ViaFence> fence,
        Optional<Layer> coating,
        Optional<Housing> housing) {
    public Stackup {
        layers = List.copyOf(layers);
        if (fence.isPresent() && !backed) {
            throw new IllegalArgumentException("a via fence needs a backing");
        }
        if (housing.isPresent() && lidHeightM.isPresent()) {
            throw new IllegalArgumentException("a housing has a lid of its own");
        }
    }

    /** With no coating and no housing. */
    public Stackup(
            List<Layer> layers, Metal metal, OptionalDouble lidHeightM, boolean backed, Optional<ViaFence> fence) {
        this(layers, metal, lidHeightM, backed, fence, Optional.empty(), Optional.empty());
    }

    /** The same, with air below. */
    public Stackup(List<Layer> layers, Metal metal, OptionalDouble lidHeightM) {
        this(layers, metal, lidHeightM, false, Optional.empty());
    }

    /** Of any layer or the coating, in any direction. */
    public double highestPermittivity() {
        return Stream.concat(layers.stream(), coating.stream())
                .mapToDouble(layer -> Math.max(layer.permittivity(), layer.inPlanePermittivity()))
                .max()
                .orElse(1);
    }

    /** The highest of the substrate's own, through its thickness. */
    public double substratePermittivity() {
        return layers.stream().mapToDouble(Layer::permittivity).max().orElse(1);
    }

    /** The thickest that is not air, if any is not. */
    public Layer mainLayer() {
        return Collections.max(layers, Comparator.comparingDouble(layer -> layer.isAir() ? 0 : layer.thicknessM()));
    }

    /** Of a plane wave in the densest layer. */
    public double slowestSpeedMPerS() {
        return Vacuum.LIGHT_M_PER_S / Math.sqrt(highestPermittivity());
    }

    public double substrateThicknessM() {
        return layers.stream().mapToDouble(Layer::thicknessM).sum();
    }

    /** From the metal's top face to the lid, or to that of the housing. */
    public OptionalDouble ceilingM() {
        return housing.isPresent() ? OptionalDouble.of(housing.get().aboveM()) : lidHeightM;
    }

    /** Of a bridge or a tuning plane. Its own field is solved in air, so a coating must be a small part of its height. */
    public double lowestCoverM() {
        return 20 * coating.map(Layer::thicknessM).orElse(0.0);
    }

    /** Whether a backing or a housing closes the space below. */
    public boolean hasFloor() {
        return backed || housing.isPresent();
    }

    /** Whether that floor touches the last layer. */
    public boolean liesOnMetal() {
        return hasFloor() && airBelowM() == 0;
    }

    /** With any air between the substrate and the floor as one more. */
    public List<Layer> layersToFloor() {
        return airBelowM() == 0
                ? layers
                : Stream.concat(layers.stream(), Stream.of(new Layer(1, 0, airBelowM())))
                        .toList();
    }

    /** From the metal's lower face to the floor or, with none, to the end of the substrate. */
    public double depthM() {
        return substrateThicknessM() + airBelowM();
    }

    /** Whether the grounds end in the open, with no fence or wall before their edges. */
    public boolean hasOpenEdges() {
        return fence.isEmpty() && housing.isEmpty();
    }

    /** Whether the line feeds the parallel-plate wave at every frequency. */
    public boolean hasUnfencedBacking() {
        return backed && hasOpenEdges();
    }

    public Stackup with(Metal other) {
        return new Stackup(layers, other, lidHeightM, backed, fence, coating, housing);
    }

    public Stackup withLosslessMetal() {
        return with(metal.lossless());
    }

    public Stackup withCoating(Optional<Layer> other) {
        return new Stackup(layers, metal, lidHeightM, backed, fence, other, housing);
    }

    public Stackup withHousing(Optional<Housing> other) {
        return new Stackup(layers, metal, lidHeightM, backed, fence, coating, other);
    }

    public Stackup withFence(Optional<ViaFence> other) {
        return new Stackup(layers, metal, lidHeightM, backed, other, coating, housing);
    }

    public Stackup withoutFence() {
        return withFence(Optional.empty());
    }

    /** With any via fence this much further from the slots. */
    public Stackup withFenceMoved(double outwardsM) {
        return withFence(fence.map(row -> new ViaFence(row.offsetM() + outwardsM, row.pitchM(), row.drillM())));
    }

    /** With no dielectric, and with any ceiling and any floor this much further from the top metal. */
    public Stackup inAir(double toCeilingM, double toFloorM) {
        return new Stackup(
                List.of(new Layer(1, 0, depthM() + toFloorM)),
                metal,
                lidHeightM.stream().map(heightM -> heightM + toCeilingM).findAny(),
                backed,
                fence,
                Optional.empty(),
                housing.map(channel -> new Housing(channel.widthM(), channel.aboveM() + toCeilingM, 0)));
    }

    /** The first TE surface wave is cut off where the sum of h sqrt(er - 1) is a quarter of a wavelength. */
    public double teCutOffHz() {
        return Vacuum.LIGHT_M_PER_S
                / (4
                        * layers.stream()
                                .mapToDouble(layer -> layer.thicknessM() * Math.sqrt(layer.inPlanePermittivity() - 1))
                                .sum());
    }

    /** Williams and Schwarz saw that wave from a thickness of 0.066 wavelengths, where its cut-off lay at 0.077. */
    public double teOnsetHz() {
        return 0.066 / 0.077 * teCutOffHz();
    }

    /**
     * The share of a slot's radiation that the TM0 surface wave takes, below that cut-off. With t = k0 h sqrt(er - 1), its
     * pole holds x = (3 pi / 4) sqrt(er - 1) tan(t) / (er cos^2 t) times the power of one half space, to first order in its
     * decay into the air. That overstates it on a thick substrate.
     */
    public double surfaceWaveShare(double frequencyHz) {
        double depthRad = Math.PI / 2 * Math.min(1, frequencyHz / teCutOffHz());
        double permittivity = highestPermittivity();
        double guided = 3
                * Math.PI
                / 4
                * Math.sqrt(permittivity - 1)
                / permittivity
                * Math.tan(depthRad)
                / Math.pow(Math.cos(depthRad), 2);
        return guided / (guided + 2);
    }

    /** Those of the substrate. */
    public Stackup withLayers(UnaryOperator<Layer> change) {
        return withLayers(layers.stream().map(change).toList());
    }

    public Stackup withLayers(List<Layer> others) {
        return new Stackup(others, metal, lidHeightM, backed, fence, coating, housing);
    }

    /** With every dielectric's figures as they are at one frequency. */
    public Stackup at(double frequencyHz) {
        return withDielectrics(layer -> layer.at(frequencyHz));
    }

    /** With every layer but air changed by the same share. */
    public Stackup withPermittivityTimes(double factor) {
        return withLayers(layer -> layer.scaled(layer.isAir() ? 1 : factor, 1));
    }

    /** On each loss tangent, and on the surface resistance, which goes as the root of the resistivity. */
    public Stackup withLossTimes(double factor) {
        return withDielectrics(layer -> layer.withLossTimes(factor)).with(metal.withResistivityTimes(factor * factor));
    }

    /** The coating too. */
    public Stackup withLosslessLayers() {
        return withDielectrics(Layer::lossless);
    }

    private Stackup withDielectrics(UnaryOperator<Layer> change) {
        return withLayers(change).withCoating(coating.map(change));
    }

    private double airBelowM() {
        return backed || housing.isEmpty() ? 0 : housing.get().belowM();
    }
}
