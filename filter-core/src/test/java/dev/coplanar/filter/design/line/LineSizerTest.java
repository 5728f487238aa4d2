package dev.coplanar.filter.design.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.spec.FilterSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSizerTest {
    private static final String PLAIN = """
            substrate: {permittivity: 9.8, lossTangent: 0, thickness: 0.635 mm}
            metal: {material: perfect, thickness: 5 um}
            geometry: {gaps: [], strips: [5 mm]}
            sweep: {from: 1.44 GHz, to: 1.76 GHz, points: 3}
            """;

    /** Finite differences give 50.15 ohm for a strip of 0.5 mm and slots of 0.21 mm. */
    @ParameterizedTest
    @ValueSource(strings = {"strip: 0.5 mm", "slot: 0.21 mm"})
    void findsTheOtherWidth(String given) {
        FilterDesign design = Specs.design(PLAIN + "line: {impedance: 50.15 ohm, " + given + "}");

        assertThat(design.line().impedanceOhm()).isCloseTo(50.15, within(0.02));
        assertThat(design.circuit().line().stripM()).isCloseTo(0.5e-3, withinPercentage(1.5));
        assertThat(design.circuit().line().slotM()).isCloseTo(0.21e-3, withinPercentage(1.5));
    }

    @Test
    void anImpedanceAloneGetsALineThatTheProcessCanMake() {
        FilterDesign design =
                Specs.design(PLAIN.replace("9.8", "3").replace("1.44", "5").replace("1.76", "6")
                        + "process: {minWidth: 0.1 mm, minSpacing: 0.1 mm}");

        assertThat(design.line().impedanceOhm()).isCloseTo(50, within(0.02));
        assertThat(design.circuit().line().slotM()).isEqualTo(0.1e-3);
    }

    @Test
    void anImpedanceOutOfReachSaysHowNearItCame() {
        assertThatThrownBy(() -> Specs.design(PLAIN + "line: {impedance: 400 ohm, strip: 0.5 mm}"))
                .hasMessageContainingAll(":5: no line with such a strip has 400 ohm", "give a narrower strip");
    }

    @Test
    void aSolvedWidthThatIsFinerThanTheProcessIsRefused() {
        String process = "process: {minWidth: 0.1 mm, minSpacing: 0.1 mm}\n";
        String fingers = PLAIN.replace(
                "[], strips: [5 mm]", "[{type: interdigital, fingers: 3, spacing: 0.2 mm, overlap: 1 mm}], strips: []");

        assertThatThrownBy(() -> Specs.design(
                        PLAIN.replaceFirst("geometry:.*\n", Specs.THREE_POLES) + process + "line: {strip: 0.1 mm}"))
                .hasMessageContainingAll(":6: the slot comes out at", "under process.minSpacing of 100 um");
        assertThatThrownBy(() -> Specs.design(fingers + "line: {slot: 0.1 mm}"))
                .hasMessageContaining(":3: the gap does not fit a strip of");
    }

    @Test
    void aFreeStripMakesRoomForThreeFingers() {
        FilterSpec spec = Specs.read("""
        response: {order: 4, ripple: 0.1 dB, center: 24 GHz, bandwidth: 6 %}
        substrate: {material: RO3003, thickness: 10 mil, backing: metal}
        metal: {material: copper, thickness: 17 um}
        process: {minWidth: 0.1 mm, minSpacing: 0.1 mm}
        """);

        assertThat(LineSizer.size(spec, new Resolution(2)).stripM()).isCloseTo(0.5e-3, within(1e-9));
    }
}
