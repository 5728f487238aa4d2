package dev.coplanar.filter.output.openems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Sweep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The generated block of data. {@link OpenEmsRunTest} runs the script. */
class OpenEmsScriptTest {
    private static final Line LINE = new Line(0.5e-3, 0.21e-3);
    private static final Sweep SWEEP = new Sweep(new Band(9.5e9, 10.5e9), 11);
    private static final FingerGap FINGERS = new FingerGap(3, 40e-6, 0.3e-3, Side.LEFT);
    private static final Stackup BARE =
            new Stackup(List.of(new Layer(9.8, 0, 0.635e-3)), Metal.perfect(0), OptionalDouble.empty());

    private static String render(Pattern pattern) {
        return render(pattern, List.of());
    }

    private static String render(Pattern pattern, List<TuningPlane> planes) {
        return OpenEmsScript.render(new Circuit(BARE, LINE, pattern, planes), SWEEP, 10e9, Ports.OF_THE_LINE);
    }

    private static TuningPlane plane(int resonator, double heightM) {
        return new TuningPlane(resonator, heightM, OptionalDouble.empty(), OptionalDouble.empty());
    }

    @Test
    void holdsTheStackupAndTheSweep() {
        Stackup covered = new Stackup(
                List.of(new Layer(3.9, 1e-4, 2e-6), new Layer(11.9, 0.004, 0.3e-3)),
                new Metal(4.1e7, 5e-6),
                OptionalDouble.of(3e-3));

        String script = OpenEmsScript.render(
                new Circuit(covered, LINE, Pattern.of(FINGERS)), SWEEP, 10e9, new Ports(OptionalDouble.of(75), 2e-3));

        assertThat(script.lines())
                .containsSubsequence(
                        "FROM_HZ = 9500000000",
                        "TO_HZ = 10500000000",
                        "POINTS = 11",
                        "PORT_OHM = 75",
                        "FEED_MM = 2",
                        "    {\"permittivity\": 3.9, \"loss_tangent\": 0.0001, \"thickness_mm\": 0.002},",
                        "    {\"permittivity\": 11.9, \"loss_tangent\": 0.004, \"thickness_mm\": 0.3},",
                        "LID_MM = 3",
                        "CONDUCTIVITY_S_PER_M = 41000000",
                        "METAL_THICKNESS_MM = 0.005",
                        "STRIP_MM = 0.5",
                        "SLOT_MM = 0.21");
    }

    @Test
    void writesNoneForWhatIsAbsent() {
        assertThat(render(Pattern.of(FINGERS)).lines())
                .startsWith("#!/usr/bin/python3")
                .contains(
                        "PORT_OHM = None",
                        "LID_MM = None",
                        "BACKED = False",
                        "FENCE = None",
                        "CONDUCTIVITY_S_PER_M = None");
    }

    @Test
    void holdsACausalLayerAsItIsAtTheCentreFrequency() {
        Stackup causal = BARE.withLayers(layer -> new Layer(4.4, 0.02, 1e-3, OptionalDouble.of(0.95e9)));

        String script =
                OpenEmsScript.render(new Circuit(causal, LINE, Pattern.of(FINGERS)), SWEEP, 9.5e9, Ports.OF_THE_LINE);

        // A decade higher it has fallen by 4.4 * 0.02 * (2 / pi) * ln 10 = 0.129.
        assertThat(script).containsPattern("\"permittivity\": 4\\.27[01]\\d*, \"loss_tangent\": 0\\.020[45]");
    }

    @Test
    void holdsEveryPieceOfMetal() {
        assertThat(render(Pattern.of(FINGERS))).contains("LENGTH_MM = 0.38\n", """
                METAL_MM = [
                    (0, 0.34, -0.25, -0.11),
                    (0.04, 0.38, -0.07, 0.07),
                    (0, 0.34, 0.11, 0.25),
                ]
                """);
    }

    @Test
    void holdsOverlaysAndPlanes() {
        Element overlaid = FINGERS.under(Optional.of(new Overlay(20e-6, 7.3, 0.002, 0.5e-3)));

        String script = render(Pattern.of(List.of(overlaid, FINGERS), List.of(5e-3)), List.of(plane(0, 0.4e-3)));

        assertThat(script).contains("""
                OVERLAYS = [
                    {"left_mm": -0.06, "right_mm": 0.44, "half_width_mm": 0.565, "height_mm": 0.02, \
                "permittivity": 7.3, "loss_tangent": 0.002},
                ]
                PLANES = [
                    {"left_mm": 0.88, "right_mm": 4.88, "half_width_mm": 1.38, "height_mm": 0.4},
                ]
                """);
    }

    @Test
    void planesMustBeMirrorImagesToo() {
        Pattern twoPoles = Pattern.of(List.of(FINGERS, new SimpleGap(0.1e-3), FINGERS.mirrored()), List.of(6e-3, 6e-3));

        assertThat(render(twoPoles, List.of(plane(0, 1e-3), plane(1, 1e-3)))).contains("SYMMETRIC = True");
        assertThat(render(twoPoles, List.of(plane(0, 1e-3), plane(1, 2e-3)))).contains("SYMMETRIC = False");
        assertThat(render(twoPoles, List.of(plane(1, 1e-3)))).contains("SYMMETRIC = False");
    }

    @Test
    void onlyAMirrorImageSavesTheSecondExcitation() {
        assertThat(render(Pattern.of(List.of(FINGERS, FINGERS.mirrored()), List.of(6e-3)))
                        .lines())
                .contains("SYMMETRIC = True", "RESONATORS = 1");
        assertThat(render(Pattern.of(List.of(FINGERS, FINGERS), List.of(6e-3))).lines())
                .contains("SYMMETRIC = False");
    }
}
