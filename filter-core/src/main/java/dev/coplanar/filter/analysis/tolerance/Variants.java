package dev.coplanar.filter.analysis.tolerance;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.spec.FaultyKeys;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The structures that one drawing may become within its tolerances. */
public record Variants(Circuit drawn, Tolerances tolerances) {
    /** Metal or a space that keeps less than this share of itself is as good as gone, and cannot be meshed. */
    private static final double LEAST_LEFT = 0.02;

    /** What a relative tolerance is a share of: for etch, the finest width or space. */
    public double nominal(Cause cause) {
        return cause == Cause.ETCH ? drawn.finestM() : cause.nominal(drawn.stackup());
    }

    /** The tolerance, in SI units. */
    public double reach(Cause cause) {
        return tolerances.of(cause).around(nominal(cause));
    }

    /** Those with a tolerance above zero. */
    public List<Cause> causes() {
        return Arrays.stream(Cause.values()).filter(cause -> reach(cause) > 0).toList();
    }

    public Circuit made(Deviation deviation) {
        double permittivity = factor(Cause.PERMITTIVITY, deviation);
        double etchM = deviation.share(Cause.ETCH) * reach(Cause.ETCH);
        double thickness = factor(Cause.SUBSTRATE_THICKNESS, deviation);
        Metal metal = drawn.stackup().metal();
        return drawn.on(drawn.stackup()
                        .withPermittivityTimes(permittivity)
                        .withLayers(layer -> layer.scaled(1, thickness))
                        .with(metal.withThickness(metal.thicknessM() * factor(Cause.METAL_THICKNESS, deviation))
                                .withSuperconductor(
                                        film -> film.withDepthTimes(factor(Cause.PENETRATION_DEPTH, deviation))))
                        .withCoating(drawn.stackup()
                                .coating()
                                .map(coating -> coating.scaled(1, factor(Cause.COATING_THICKNESS, deviation)))))
                .etchedAroundVias(etchM);
    }

    /** Throws if an end of a tolerance is no longer the structure that was drawn. */
    public void requireBuildable() {
        if (made(Deviation.NONE.with(Cause.PERMITTIVITY, -1)).stackup().layers().stream()
                .anyMatch(layer -> Math.min(layer.permittivity(), layer.inPlanePermittivity()) < 1)) {
            throw new NumericalException(
                    "the tolerance takes a layer's permittivity below 1",
                    "give a smaller `tolerances.permittivity`",
                    new FaultyKeys(Cause.PERMITTIVITY.specKey()));
        }
        Map<String, Double> drawnM = featuresM(drawn);
        for (int end : new int[] {-1, 1}) {
            featuresM(made(Deviation.NONE.with(Cause.ETCH, end))).forEach((harm, sizeM) -> {
                double wasM = drawnM.getOrDefault(harm, sizeM);
                if (sizeM <= LEAST_LEFT * wasM) {
                    throw new NumericalException(
                            "an etch of " + Printed.length(reach(Cause.ETCH)) + " on each edge " + harm + " ("
                                    + Printed.length(wasM) + " as drawn)",
                            "give a `tolerances.etch` well below "
                                    + Printed.length(Math.min(wasM, nominal(Cause.ETCH)) / 2)
                                    + ", or coarser rules in `process`",
                            new FaultyKeys(Cause.ETCH.specKey()));
                }
            });
        }
    }

    /** Every size that etch changes, by what its loss would be called. */
    private static Map<String, Double> featuresM(Circuit circuit) {
        Line line = circuit.line();
        Pattern pattern = circuit.pattern();
        Map<String, Double> sizesM = new LinkedHashMap<>();
        sizesM.put("removes the strip", line.stripM());
        sizesM.put("closes the slots", line.slotM());
        for (int index = 0; index < pattern.gaps().size(); index++) {
            Element gap = pattern.gaps().get(index);
            String name = "gap " + (index + 1);
            Optional<Element.Trace> trace = gap.narrowestTrace(line);
            trace.ifPresent(metal -> sizesM.put("removes " + metal.noun() + " of " + name, metal.widthM()));
            gap.narrowestSpace()
                    .ifPresent(space ->
                            sizesM.put((trace.isPresent() ? "closes a space of " : "closes ") + name, space.widthM()));
        }
        for (int index = 0; index < pattern.stripsM().size(); index++) {
            Strip strip = pattern.strips().get(index);
            for (Strip.Section section : strip.sections()) {
                String name = (strip.isPlain() ? "strip " : "a section of strip ") + (index + 1);
                sizesM.merge(
                        "removes " + name,
                        Math.min(section.lengthM(), section.widthM().orElse(Double.MAX_VALUE)),
                        Math::min);
            }
        }
        circuit.stackup().fence().ifPresent(fence -> sizesM.put("uncovers the vias", fence.offsetM()));
        return sizesM;
    }

    private double factor(Cause cause, Deviation deviation) {
        return reach(cause) == 0 ? 1 : 1 + deviation.share(cause) * reach(cause) / nominal(cause);
    }
}
