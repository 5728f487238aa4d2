package dev.coplanar.filter.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.output.Rendered;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FabricationNoteTest {
    private static final String GAP = """
            geometry: {gaps: [{type: simple, length: 0.2 mm}]}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            sweep: {from: 6 GHz, to: 6.1 GHz}
            accuracy: draft
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            silicon | niobium, thickness: 150 nm | MMIC       | superconducting bond wires | false
            alumina | gold, thickness: 5 um      | thin film  | No passivation             | false
            alumina | copper, thickness: 5 um    | thin film  | No passivation             | false
            RO3003  | copper, thickness: 1 oz    | fine board | No nickel under gold       | true
            """)
    void itsAdviceFitsTheProcess(String substrate, String metal, String process, String words, boolean isBoard) {
        String note = note("substrate: {material: %s, thickness: 0.5 mm}\nmetal: {material: %s}\nprocess: %s\n"
                .formatted(substrate, metal, process));

        assertThat(note)
                .contains(
                        words,
                        substrate,
                        metal.substring(0, metal.indexOf(',')),
                        "not locked, mask ",
                        "None was studied");
        for (String ofBoards : List.of("solder", "OSP", "HASL", "thieving", "legend")) {
            assertThat(note.contains(ofBoards)).as(ofBoards).isEqualTo(isBoard);
        }
    }

    @Test
    void itGivesTheTolerancesOfTheYieldAndTheBias() {
        String note = note("""
                substrate: {permittivity: 3, lossTangent: 0.001, thickness: 0.5 mm}
                metal: {material: copper, thickness: 1 oz}
                process: {preset: fine board, etchBias: 8 um}
                tolerances: {permittivity: 1 %, etch: 4 um, substrateThickness: 0, metalThickness: 0, samples: 20}
                limits: {stopbands: [{from: 6 GHz, to: 6.1 GHz, attenuation: 3 dB}]}
                """);

        assertThat(note)
                .contains(
                        "The yield of 100.0 % rests on εr ± 1 %",
                        "each edge ± 4 µm", "drawn 8 µm outside its finished place")
                .contains("184.0 µm as drawn", "no material named")
                .doesNotContain("no allowance");
    }

    private static String note(String yaml) {
        return Jsoup.parse(new String(
                        Rendered.files("f", Judge.judge(Specs.design(GAP + yaml)))
                                .get(OutputNames.NOTE),
                        StandardCharsets.UTF_8))
                .text();
    }
}
