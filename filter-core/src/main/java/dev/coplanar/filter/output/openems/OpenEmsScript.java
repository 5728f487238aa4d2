package dev.coplanar.filter.output.openems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.mask.FeedShape;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.ViaRow;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.ReferencePlanes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A Python script that solves a structure with openEMS: its data, and the resources in {@code openems/}. */
public final class OpenEmsScript {
    /** They share one namespace, and each uses only the data and the parts before it. */
    private static final List<String> PARTS =
            List.of("scales", "pattern", "mesh", "metal", "layers", "covers", "simulation", "waves", "results", "main");

    private static final String NONE = "None";

    private OpenEmsScript() {}

    /**
     * What a mask adds to its circuit.
     *
     * @param ends the feeds, if the response is that of the whole part
     */
    private record Made(Mask mask, Optional<FeedShape> ends, Optional<ProcessRules> process) {}

    /** The script's text, with the edges that the mask has. */
    public static String render(FilterDesign design, Mask mask) {
        FilterSpec spec = design.spec();
        Made made = new Made(
                mask,
                Optional.of(mask.feed()).filter(any -> spec.referencePlanes() == ReferencePlanes.ENDS),
                spec.process());
        return script(data(design.circuit(), spec.sweep(), spec.centerHz(), design.ports(), Optional.of(made)));
    }

    /**
     * The same between endless grounds.
     *
     * @param centerHz where layers that change with frequency are taken
     */
    public static String render(Circuit circuit, Sweep sweep, double centerHz, Ports ports) {
        return script(data(circuit, sweep, centerHz, ports, Optional.empty()));
    }

    private static String script(String data) {
        return Stream.concat(Stream.of(part("preamble"), data), PARTS.stream().map(OpenEmsScript::part))
                .collect(joining("\n\n"));
    }

    private static String data(Circuit circuit, Sweep sweep, double centerHz, Ports ports, Optional<Made> made) {
        Optional<FeedShape> ends = made.flatMap(Made::ends);
        Stackup stackup = circuit.stackup().at(centerHz);
        Metal metal = stackup.metal();
        Pattern pattern = circuit.pattern();
        OptionalDouble lidM = stackup.ceilingM();
        return String.join(
                "\n",
                "# ---- The structure (generated) ----",
                "",
                "FROM_HZ = " + number(sweep.band().fromHz()),
                "TO_HZ = " + number(sweep.band().toHz()),
                "POINTS = " + sweep.points(),
                "# None: the line's own impedance.",
                "PORT_OHM = "
                        + (ports.impedanceOhm().isPresent()
                                ? number(ports.impedanceOhm().getAsDouble())
                                : NONE),
                "# From each reference plane to its port.",
                "FEED_MM = " + millimetres(ends.isPresent() ? 0 : ports.feedM()),
                "# For the whole part, each feed from the outer gap to its end: distance, strip's edge, ground's edge.",
                "ENDS_MM = " + list(ends.stream().flatMap(OpenEmsScript::flanks)),
                "# From the centre line to the edge of the grounds, and of the substrate. None: endless.",
                "EDGES_MM = "
                        + made.map(Made::mask)
                                .filter(any -> stackup.housing().isEmpty())
                                .map(mask ->
                                        tuple(mask.outline().topM(), mask.edge().topM()))
                                .orElse(NONE),
                "# From the centre line to a housing's wall, and the air under the substrate.",
                "HOUSING_MM = "
                        + stackup.housing()
                                .map(channel ->
                                        tuple(channel.widthM() / 2, stackup.depthM() - stackup.substrateThicknessM()))
                                .orElse(NONE),
                "COATING = " + stackup.coating().map(OpenEmsScript::layer).orElse(NONE),
                "# The top one first, as they are at the centre frequency.",
                "LAYERS = " + list(stackup.layers().stream().map(OpenEmsScript::layer)),
                "LID_MM = " + (lidM.isPresent() ? millimetres(lidM.getAsDouble()) : NONE),
                "BACKED = " + truth(stackup.backed()),
                "# Two rows of vias, at y = +-row_mm and at whole pitches from x = middle_mm.",
                "FENCE = " + stackup.fence().map(fence -> fence(fence, circuit)).orElse(NONE),
                "# Where cuts move the row, its holes: x from middle_mm, and y beyond row_mm.",
                "MOVED_VIAS_MM = "
                        + list(stackup.fence().stream()
                                .flatMap(fence -> ViaRow.of(fence, made.flatMap(Made::process)).moved(circuit).stream())
                                .map(place -> tuple((double) place.fromMiddleNm() / Mask.NM_PER_M, place.outwardsM()))),
                "# None: a perfect conductor.",
                "CONDUCTIVITY_S_PER_M = "
                        + (Double.isInfinite(metal.conductivitySPerM()) ? NONE : number(metal.conductivitySPerM())),
                "SUPERCONDUCTS = " + truth(metal.superconductor().isPresent()),
                "# A plated face's surface resistance over a bare one's, at the centre frequency.",
                "FINISH_RATIO = "
                        + number(
                                metal.finish().isEmpty()
                                        ? 1
                                        : metal.faceDepthM(metal.finish(), centerHz)
                                                        .getImaginary()
                                                / metal.faceDepthM(List.of(), centerHz)
                                                        .getImaginary()),
                "METAL_THICKNESS_MM = " + millimetres(metal.thicknessM()),
                "ROUGHNESS_MM = " + millimetres(metal.roughnessM()),
                "STRIP_MM = " + millimetres(circuit.line().stripM()),
                "SLOT_MM = " + millimetres(circuit.line().slotM()),
                "LENGTH_MM = " + millimetres(pattern.lengthM()),
                "RESONATORS = " + Math.max(0, pattern.gaps().size() - 1),
                "SYMMETRIC = " + truth(isSymmetric(circuit)),
                "# The centre conductor between the reference planes: left, right, bottom, top.",
                "METAL_MM = " + list(pattern.metal(circuit.line()).stream().map(OpenEmsScript::rectangle)),
                "# Above the centre line: straps from the strip to the ground, and cuts into the ground.",
                "STRAPS_MM = " + list(pattern.ties(circuit.line()).stream().map(OpenEmsScript::rectangle)),
                "CUTS_MM = " + list(pattern.cuts(circuit.line()).stream().map(OpenEmsScript::rectangle)),
                "# Both are centred on the line, with heights from the metal's upper face.",
                "OVERLAYS = " + list(pattern.patches(circuit.line()).stream().map(OpenEmsScript::overlay)),
                "PLANES = " + list(circuit.planes().stream().map(plane -> plane(plane, circuit))),
                "");
    }

    private static boolean isSymmetric(Circuit circuit) {
        Pattern pattern = circuit.pattern();
        int last = pattern.stripsM().size() - 1;
        return pattern.equals(pattern.mirrored())
                && circuit.planes().stream()
                        .map(plane -> new TuningPlane(
                                last - plane.resonator(), plane.heightM(), plane.lengthM(), plane.widthM()))
                        .allMatch(circuit.planes()::contains);
    }

    private static String overlay(Pattern.Patch patch) {
        Overlay overlay = patch.overlay();
        return "{%s, \"permittivity\": %s, \"loss_tangent\": %s}"
                .formatted(
                        cover(patch.area(), overlay.thicknessM()),
                        number(overlay.permittivity()),
                        number(overlay.lossTangent()));
    }

    private static String plane(TuningPlane plane, Circuit circuit) {
        return "{" + cover(plane.plate(circuit.line(), circuit.pattern()), plane.heightM()) + "}";
    }

    private static String cover(Rectangle area, double heightM) {
        return "\"left_mm\": %s, \"right_mm\": %s, \"half_width_mm\": %s, \"height_mm\": %s"
                .formatted(
                        millimetres(area.leftM()),
                        millimetres(area.rightM()),
                        millimetres(area.topM()),
                        millimetres(heightM));
    }

    private static String layer(Layer layer) {
        return "{\"permittivity\": %s, \"loss_tangent\": %s, \"thickness_mm\": %s%s}"
                .formatted(
                        number(layer.permittivity()),
                        number(layer.lossTangent()),
                        millimetres(layer.thicknessM()),
                        layer.anisotropy() == 1 ? "" : ", \"in_plane\": " + number(layer.inPlanePermittivity()));
    }

    private static Stream<String> flanks(FeedShape feed) {
        return Stream.of(List.of(0.0), feed.bendsM(), List.of(feed.lengthM()))
                .flatMap(List::stream)
                .distinct()
                .map(alongM -> tuple(
                        alongM,
                        feed.crossSection(alongM).stripM() / 2,
                        feed.crossSection(alongM).widthM() / 2));
    }

    /** The holes that the mask has along the filter and its uniform feeds. The script's feeds have no end. */
    private static String fence(ViaFence fence, Circuit circuit) {
        return "{\"middle_mm\": %s, \"row_mm\": %s, \"pitch_mm\": %s, \"drill_mm\": %s}"
                .formatted(
                        millimetres(circuit.pattern().lengthM() / 2),
                        millimetres(fence.rowM(circuit.line())),
                        millimetres(fence.pitchM()),
                        millimetres(fence.drillM()));
    }

    private static String truth(boolean value) {
        return value ? "True" : "False";
    }

    private static String rectangle(Rectangle piece) {
        return tuple(piece.leftM(), piece.rightM(), piece.bottomM(), piece.topM());
    }

    private static String tuple(double... lengthsM) {
        return Arrays.stream(lengthsM).mapToObj(OpenEmsScript::millimetres).collect(joining(", ", "(", ")"));
    }

    private static String list(Stream<String> items) {
        return items.map(item -> "    " + item + ",\n").collect(joining("", "[\n", "]"));
    }

    /** Rounded to a picometre, which drops the noise of the arithmetic that placed it. */
    private static String millimetres(double lengthM) {
        return plain(BigDecimal.valueOf(lengthM).movePointRight(3).setScale(9, RoundingMode.HALF_EVEN));
    }

    private static String number(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static String part(String name) {
        String path = name + ".py";
        try (InputStream resource = requireNonNull(OpenEmsScript.class.getResourceAsStream(path), path)) {
            return new String(resource.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
