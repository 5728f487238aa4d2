package dev.coplanar.filter.analysis.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.spec.FaultyKeys;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
    private static final Line LINE = new Line(500e-6, 200e-6);
    private static final String SIMPLE = "{type: simple, length: 40 um}";

    @Test
    void eachCauseMovesItsOwnSizeAndLeavesAirAndViasAlone() {
        Circuit made = variants(
                        SIMPLE, "permittivity: 2 %, substrateThickness: 60 um, metalThickness: 1 um, etch: 10 %")
                .made(new Deviation(List.of(-1.0, 1.0, 0.5, 1.0)));

        assertThat(made.stackup().layers()).extracting(Layer::permittivity).containsExactly(9.8, 1.0);
        assertThat(made.stackup().substrateThicknessM()).isCloseTo(660e-6, within(1e-12));
        assertThat(made.stackup().metal().thicknessM()).isCloseTo(5.5e-6, within(1e-12));
        assertThat(made.line().stripM()).isCloseTo(492e-6, within(1e-12));
        assertThat(made.pattern().gaps().get(0).lengthM()).isCloseTo(48e-6, within(1e-12));
        assertThat(made.stackup().fence().orElseThrow().rowM(made.line())).isCloseTo(650e-6, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: simple, length: 40 um}                                      | 20 um  | closes gap 1 (40 um as drawn)
            {type: interdigital, fingers: 3, spacing: 30 um, overlap: 0.1 mm}  | 16 um  | closes a space of gap 1
            {type: interdigital, fingers: 5, spacing: 100 um, overlap: 0.1 mm} | 10 um  | removes a finger of gap 1
            {type: simple, length: 1 mm}                                       | 100 um | closes the slots
            """)
    void anEtchMustLeaveEveryFeature(String gap, String etch, String words) {
        assertThatExceptionOfType(NumericalException.class)
                .isThrownBy(variants(gap, "etch: " + etch)::requireBuildable)
                .withMessageContaining(words)
                .extracting(failure -> failure.subject().orElseThrow())
                .isEqualTo(new FaultyKeys("tolerances.etch"));
    }

    private static Variants variants(String gap, String tolerances) {
        FilterSpec spec = Specs.read("""
                substrate:
                  layers:
                    - {permittivity: 10, lossTangent: 0, thickness: 0.5 mm}
                    - {permittivity: 1, lossTangent: 0, thickness: 0.1 mm}
                  backing: metal
                  viaFence: {offset: 0.1 mm, pitch: 0.5 mm, drill: 0.2 mm}
                metal: {material: gold, thickness: 5 um}
                line: {strip: 0.5 mm, slot: 0.2 mm}
                sweep: {from: 9 GHz, to: 11 GHz}
                geometry: {gaps: [%s]}
                tolerances: {%s}
                """.formatted(gap, tolerances));
        return new Variants(
                new Circuit(spec.stackup(), LINE, spec.drawn().orElseThrow()),
                spec.tolerances().orElseThrow());
    }
}
