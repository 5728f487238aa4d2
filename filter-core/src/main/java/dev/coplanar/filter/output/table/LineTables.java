package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.Doubt;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.ResonatorFigures;
import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.mask.GroundEdges;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.spec.Temperature;
import dev.coplanar.filter.support.text.Decimals;
import java.util.ArrayList;
import java.util.List;

/** The tables of the uniform line and of what it is made of. */
public record LineTables(FilterDesign design, LengthUnit unit) {
    public Table line() {
        LineFigures line = design.line();
        return new Table(
                List.of(),
                List.of(
                        List.of("Strip", unit.quantity(design.circuit().line().stripM())),
                        List.of("Slot", unit.quantity(design.circuit().line().slotM())),
                        List.of("Impedance", Decimals.fixed(line.impedanceOhm(), 2) + " Ω"),
                        List.of("Effective permittivity", Decimals.fixed(line.effectivePermittivity(), 3)),
                        List.of("Guided wavelength", unit.quantity(line.wavelengthM())),
                        List.of("Conductor loss", perMm(line.conductorDbPerM())),
                        List.of("Dielectric loss", perMm(line.dielectricDbPerM())),
                        List.of("Leakage", perMm(line.leakageDbPerM()))));
    }

    public Table resonator(ResonatorFigures found, Mask mask) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Frequency", Decimals.significant(found.frequencyHz() / 1e9, 7) + " GHz"),
                List.of("Loaded Q", Decimals.significant(found.loadedQ(), 4)),
                List.of(
                        "External Q",
                        Decimals.significant(found.externalQ(), 4) + " (left gap "
                                + Decimals.significant(found.leftQ(), 4) + ", right gap "
                                + Decimals.significant(found.rightQ(), 4) + ")"),
                List.of(
                        "Internal Q",
                        Double.isFinite(found.internalQ())
                                ? Decimals.significant(found.internalQ(), 3)
                                : "above 10⁷")));
        Stackup stackup = design.circuit().stackup();
        if (stackup.hasOpenEdges()) {
            double edges = GroundEdges.of(
                            stackup,
                            mask.line(),
                            design.line().impedanceOhm(),
                            mask.outline().topM())
                    .inverseQ(found.frequencyHz());
            double echoed = 1
                    + 2 * Doubt.Echo.ofSurfaceWave(stackup, found.frequencyHz()).reflection();
            rows.add(List.of(
                    "The same with the grounds’ real edges",
                    "at least " + Decimals.significant(1 / (echoed / found.internalQ() + edges), 3)));
        }
        return new Table(List.of(), rows);
    }

    /** From the top down, with each layer as it is at the centre frequency. */
    public Table stackup() {
        Stackup stackup = design.circuit().stackup();
        double centerHz = design.spec().centerHz();
        List<List<String>> rows = new ArrayList<>();
        StackupText text = new StackupText(stackup.at(centerHz), design.spec().materials(), LineTables::thickness);
        design.spec()
                .temperature()
                .ifPresent(given -> rows.add(List.of("Temperature", Temperature.printed(given.nominalK()))));
        rows.add(text.housing()
                .map(channel -> List.of("Housing", channel))
                .orElseGet(() -> List.of(
                        "Above",
                        stackup.lidHeightM().isPresent()
                                ? "a lid over " + thickness(stackup.lidHeightM().getAsDouble()) + " of air"
                                : "air")));
        text.coating().ifPresent(coating -> rows.add(List.of("Coating", coating)));
        text.finish().ifPresent(finish -> rows.add(List.of("Finish", finish)));
        rows.add(List.of("Metal", metal(stackup.metal(), text)));
        text.adhesion().ifPresent(film -> rows.add(List.of("Adhesion layer", film)));
        if (stackup.metal().roughnessM() > 0) {
            rows.add(List.of("Roughness", thickness(stackup.metal().roughnessM()) + " rms"));
        }
        for (int index = 0; index < stackup.layers().size(); index++) {
            Layer layer = stackup.layers().get(index).at(centerHz);
            rows.add(List.of(
                    stackup.layers().size() == 1 ? "Substrate" : "Layer " + (index + 1),
                    thickness(layer.thicknessM()) + ", εr " + Decimals.significant(layer.permittivity(), 5)
                            + StackupText.inPlane(layer) + ", tan δ "
                            + Decimals.significant(layer.lossTangent(), 4)
                            + (stackup.layers().get(index).statedAtHz().isPresent()
                                    ? " at "
                                            + FrequencyUnit.suiting(design.spec())
                                                    .quantity(centerHz)
                                    : "")));
        }
        rows.add(List.of(
                "Below",
                stackup.backed()
                        ? "a backing of the same metal"
                        : stackup.liesOnMetal() ? "the housing’s floor" : "air"));
        stackup.fence().ifPresent(fence -> {
            rows.add(List.of("Via fence", thickness(fence.drillM()) + " holes every " + thickness(fence.pitchM())));
            rows.add(List.of("Slot to holes", thickness(fence.offsetM())));
        });
        design.spec().fabRules().ifPresent(process -> {
            rows.add(List.of("Least width", thickness(process.minWidthM())));
            rows.add(List.of("Least spacing", thickness(process.minSpacingM())));
            if (design.spec().etchBiasM() != 0) {
                rows.add(List.of("Etch bias", Decimals.significant(design.spec().etchBiasM() * 1e6, 3) + "\u00a0µm"));
            }
            if (stackup.fence().isPresent()) {
                rows.add(List.of("Least drill", thickness(process.minDrillM())));
                rows.add(List.of("Least drill to edge", thickness(process.minDrillToEdgeM())));
                rows.add(List.of("Least drill to drill", thickness(process.minDrillToDrillM())));
            }
        });
        return new Table(List.of(), rows);
    }

    private static String metal(Metal metal, StackupText text) {
        return (metal.thicknessM() > 0 ? thickness(metal.thicknessM()) : "no thickness") + ", "
                + (metal.isPerfect() ? "perfect conductor" : text.conduction(4));
    }

    private static String thickness(double lengthM) {
        return lengthM < 1e-3
                ? Decimals.significant(lengthM * 1e6, 6) + " µm"
                : Decimals.significant(lengthM * 1e3, 6) + " mm";
    }

    private static String perMm(double dbPerM) {
        return Decimals.significant(dbPerM / 1e3, 3) + " dB/mm";
    }
}
