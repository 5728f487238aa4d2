package dev.coplanar.filter.spec.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.SchemaTest;
import dev.coplanar.filter.support.input.Fuzzing;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.provider.MethodSource;

class SpecFuzz {

    @BeforeAll
    static void writeTheFilesThatSeedsName() {
        Fuzzing.file("base.yaml", SpecFixture.DESIGNED.getBytes(UTF_8));
        Fuzzing.file("r.s2p", new byte[0]);
    }

    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(
                Files.readAllBytes(LockFileTest.FIXTURE),
                SpecFixture.DESIGNED.getBytes(UTF_8),
                SpecFixture.DRAWN.getBytes(UTF_8),
                """
                %YAML 1.2
                ---
                Extends: [base.yaml]
                description: >
                  “A” filter
                response: {type: minimum loss, returnLoss: 3 dB, passband: [9 GHz,10 GHz]}
                substrate:
                  layers: [&a {material: Si, thickness: 1/32"}, {<<: *a, permittivity: !!float 4, frequency: 1 GHz}]
                tolerances: {etch: ±2 µm, permittivity: 2 %, metalThickness: 1 um, samples: 1_000, distribution: uniform}
                limits: {yield: 90 %, returnLoss: 9 dB}
                givenQ: {gaps: [660,160,160,660], ohmic: 3.5 x 10^2}
                gdsLayers: {metal: 10/2}
                feed: {end: connector, padWidth: 1 mm, groundWidth: 2 mm}
                measurements: [{file: r.s2p, of: gap, near: 2 GHz, length: 1 mm}]
                ...
                """.getBytes(UTF_8)));
        for (Path example : SchemaTest.examples().toList()) {
            // Comments would take most of the mutations.
            seeds.add(Files.readString(example).replaceAll(" *#.*", "").getBytes(UTF_8));
        }
        return seeds;
    }

    @MethodSource("seeds")
    @FuzzTest
    void isSoundOrRefusedAtALine(byte[] bytes) {
        try {
            SpecReader.readDocument(Fuzzing.file("spec.yaml", bytes)).filter().ifPresent(SpecFuzz::assertSound);
        } catch (SpecException refusal) {
            Fuzzing.assertLocated(refusal);
        }
    }

    static void assertSound(FilterSpec spec) {
        assertThat(List.of(
                                spec.ideal(),
                                spec.drawn(),
                                spec.line(),
                                spec.sweep(),
                                spec.limits(),
                                spec.feed(),
                                spec.process(),
                                spec.stackup().layers(),
                                spec.tolerances())
                        .toString())
                .doesNotContain("NaN", "Infinity", "=-", "[-");
        assertThat(spec.sweep().band().widthHz()).isPositive();
        assertThat(spec.stackup().metal().conductivitySPerM()).isPositive();
        assertThat(spec.stackup().layers()).allMatch(layer -> layer.permittivity() >= 1 && layer.thicknessM() > 0);
        spec.ideal().ifPresent(ideal -> assertThat(ideal.passband().widthHz()).isPositive());
    }
}
