package dev.coplanar.filter.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.coplanar.filter.geometry.Layer;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.InputText;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.input.YamlTree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and editors write them, and YAML's own traps. */
class YamlFormsTest extends SpecFixture {

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void anyUsualEncoding(String charset, boolean marked) {
        String text =
                (marked ? "\uFEFF" : "") + DESIGNED.replace("5 um", "5\u00a0µm").replace("\n", " # ±2 °C\r\n");

        assertThat(read(text.getBytes(Charset.forName(charset)))).isEqualTo(read(DESIGNED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"---\n%s", "%%YAML 1.1\n---\n%s...\n", "%s---\n", "%s\n\n# the end"})
    void documentMarkers(String frame) {
        assertSameFilter(frame.formatted(DESIGNED), DESIGNED);
    }

    @Test
    void quotesBlockStyleAndLetterCase() {
        assertSameFilter("""
                "response":
                    type: Chebyshev
                    order: "3"
                    ripple: '0.2 DB'
                    center: 10   ghz
                    bandwidth: 10%
                substrate: {material: ALUMINA, thickness: 0.025 inch, backing: None}
                metal: {material: Gold, thickness: 5e3 nm}
                refine: Yes
                """, DESIGNED);
    }

    @Test
    void anAliasStandsForItsAnchorsValue() {
        assertThat(designed("process: {minWidth: &rule 40 um, minSpacing: *rule}")
                        .process())
                .contains(new ProcessRules(40e-6, 40e-6));
    }

    @Test
    void ownKeysWinOverMergedOnesAndEarlierSourcesOverLater() {
        FilterSpec spec = read(RESPONSE + "\n" + METAL + "\n" + """
                substrate:
                  layers:
                    - &a {permittivity: 2, lossTangent: 0.1, thickness: 1 mm}
                    - &b {thickness: 2 mm, <<: *a, permittivity: 3}
                    - {<<: [*b, *a], lossTangent: 0.2}
                    - *a
                """);

        assertThat(spec.stackup().layers())
                .containsExactly(
                        new Layer(2, 0.1, 1e-3),
                        new Layer(3, 0.1, 2e-3),
                        new Layer(3, 0.2, 2e-3),
                        new Layer(2, 0.1, 1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            metal: {material: copper, thickness: 5 um} | 4 | `metal` is already given on line 3
            lid: {height: 1 mm, height: 2 mm} | 4 | `height` is already given on line 4
            ---\\nrefine: false | 5 | a second YAML document
            lid: {height: *h} | 4 | the alias `*h` has no anchor
            lid: &lid {height: *lid} | 4 | the alias `*lid` has no anchor
            lid: {<<: *box} | 4 | the alias `*box` has no anchor
            lid: {<<: 3 mm} | 4 | `<<` can only merge keys
            lid: {height: !length 3 mm} | 4 | the YAML tag
            lid:\\n  height: | 5 | `lid.height` is empty
            lid: {height: ~} | 4 | `lid.height` is empty
            limits: | 4 | `limits` is empty
            lid:\\n\\theight: 3 mm | 5 | no tab
            lid: {height: 3 mm\\nrefine: false | 4 | is not closed properly
            lid: {height: "3 mm} | 4 | is not closed properly
            refine false\\naccuracy: fine | 4 | not of the form `key: value`
            lid:\\n  height: 3 mm\\n refine: false | 6 | not valid YAML
            lid: {height:3 mm} | 4 | put a space after the colon
            lid: {[a, b]: 3 mm} | 4 | plain keys and values
            lid: [3 mm] | 4 | `lid` is a list
            lid: 3 mm | 4 | `lid` is the text `3 mm`
            lid: {height: {of: 3 mm}} | 4 | `lid.height` holds keys
            lid: {height: "3\\n\\n  km"} | 4 | has an unknown unit
            \\n# a\7b | 5 | U+0007
            """)
    void isRefused(String added, int line, String words) {
        assertOneFault(DESIGNED + added.replace("\\n", "\n").replace("\\t", "\t") + "\n", line, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", "# nothing yet\n", "---\n"})
    void anEmptyFileIsRefused(String text) {
        assertOneFault(text, 1, "the spec is empty");
    }

    @Test
    void aDecimalCommaBetweenBracesIsNotReadAsTheDigitsBeforeIt() {
        assertOneFault(
                changed(DESIGNED, "substrate: {permittivity: 9,8, lossTangent: 0, thickness: 1 mm}"),
                1,
                "write a decimal point");
    }

    @Test
    void statedLimitsAreRefusedByName() {
        assertOneFault("#".repeat(InputText.MOST_BYTES + 1), 1, "256 KiB");
        assertOneFault("lid: " + "[".repeat(5000), 1, "deeper than 16 levels");
        assertOneFault("lid: [&a x" + ", *a".repeat(YamlTree.MOST_ALIASES + 1) + "]", 1, "more than 100 aliases");
    }

    @Test
    void aMissingFileIsAFault() {
        assertThatThrownBy(() -> SpecReader.read(folder.resolve("absent.yaml")))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("absent.yaml:1: the file cannot be read");
    }

    @Test
    void everyFaultIsReportedInTheOrderOfItsLine() {
        List<Fault> faults = faults("""
                limits: {excesLoss: 1 dB}
                metal: {material: golf, thickness: 5 um}
                substrate:
                  material: alumina
                  thickness: 25
                response: {order: 3.7, ripple: 0.2 dB, center: 10 mm, bandwidth: 10 %}
                """);

        assertThat(faults)
                .extracting(Fault::line, Fault::cause, Fault::remedy)
                .containsExactly(
                        tuple(1, "`excesLoss` is not a key of `limits`", "did you mean `excessLoss`?"),
                        tuple(2, "`metal.material: golf` is not built in", "did you mean `gold`?"),
                        tuple(5, "`substrate.thickness: 25` has no unit", "add nm, um, mm, cm, m, mil or in"),
                        tuple(
                                6,
                                "`response.center: 10 mm` is a length, not a frequency",
                                "give it in Hz, kHz, MHz, GHz or THz"),
                        tuple(
                                6,
                                "`response.order: 3.7` is not a whole number",
                                "give one from 1 to 15, in digits alone"));
    }

    @Property(seed = "1983", tries = 500)
    void aDamagedSpecIsReadOrRefusedAtOneOfItsLines(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                random.nextBoolean() ? DRAWN : Files.readString(Path.of("../src/main/filters/alumina-10ghz.yaml")));
        String slips = "{}[]:,-&*!|>'\"#%?~. \n\t019e";
        for (int slip = random.nextInt(3); slip >= 0; slip--) {
            int at = random.nextInt(text.length() - 8);
            text.replace(at, at + random.nextInt(8), String.valueOf(slips.charAt(random.nextInt(slips.length()))));
        }
        Path file = Files.createTempFile("damaged", ".yaml");
        try {
            assertThat(SpecReader.read(Files.writeString(file, text)).band().widthHz())
                    .isPositive();
        } catch (SpecException refusal) {
            int lines = (int) text.toString().lines().count();
            assertThat(refusal.faults())
                    .isNotEmpty()
                    .allSatisfy(fault -> assertThat(fault.line()).isBetween(1, lines));
        } finally {
            Files.delete(file);
        }
    }

    private void assertSameFilter(String text, String plain) {
        assertThat(read(text))
                .usingRecursiveComparison()
                .ignoringFields("source")
                .isEqualTo(read(plain));
    }
}
