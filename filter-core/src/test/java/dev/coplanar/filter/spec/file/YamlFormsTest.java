package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyUsualEncoding(String charset, boolean marked) {
        String text =
                (marked ? "\uFEFF" : "") + DESIGNED.replace("5 um", "5\u00a0µm").replace("\n", " # ±2 °C\r\n");

        assertThat(read(text.getBytes(Charset.forName(charset)))).isEqualTo(read(DESIGNED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\n%s",
                "%%YAML 1.1\n---\n%s...\n",
                "%s---\n",
                "%s\n\n# the end",
                "%%YAML 1.2\n--- # a filter\n%s...\n...\n",
                "ï»¿%s",
                "%s\t\n\t# the end"
            })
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
            lid:\\n  height: 3 mm\\n refine: false | 6 | is not indented as any line above it
            lid:\\n  height: 3 mm\\n\\twidth: 1 mm | 6 | no tab as indentation
            lid:\\n  height: 3 mm\\n   width: 1 mm | 6 | as if it went on with the line above
            feed\\n  length: 3 mm | 4 | not of the form `key: value`
            feed:\\n  length 3 mm\\n  end: probe | 5 | not of the form `key: value`
            ``` | 4 | the fence of a Markdown code block
            lid:\\n  height: - 3 mm | 5 | starts with a sign of YAML's own
            tuning:\\n  correct: [1, 2] % | 5 | each item needs its own unit
            lid: height: 3 mm | 4 | a second colon
            lid:\\n  height:3 mm | 4 | put a space after the colon
            feed:\\n  length:3 mm\\n  end: probe | 5 | put a space after the colon
            refine = false | 4 | has = in place of a colon
            refine： false | 4 | a full-width colon
            // lid: {height: 3 mm} | 4 | start it with #
            _lid: {height: 3 mm} | 4 | is not a key
            LID: {height: 1 mm}\\nLid: {height: 2 mm} | 5 | `Lid` is already given on line 4
            lid: {height: 1 mm, Height: 2 mm} | 4 | `Height` is already given on line 4
            limits:\\n  returnLoss: > 12 dB | 5 | has a comparison
            limits:\\n  insertionLoss: < 2 dB | 5 | has a comparison
            limits:\\n  stopbands:\\n    – from: 12 GHz\\n      to: 14 GHz | 6 | in place of the hyphen of a list
            lid: {height: ${lid}} | 4 | names a property
            gapTable: "data\\gaps.csv" | 4 | a backslash between double quotes
            gapTable: "data\\rows.csv" | 4 | a backslash makes between double quotes
            ...\\nrefine: false | 5 | outside the YAML document
            \\n# a\uFFFEb | 5 | U+FFFE
            sweep: {from: 1,500 MHz} | 4 | `sweep.from: 1,500 MHz` has a comma
            sweep: {from: 1,500,000 kHz, points: 11} | 4 | `sweep.from: 1,500,000 kHz` has a comma
            sweep:\\n  from: 1,5 GHz | 5 | has a comma
            sweep: {points: 1,001} | 4 | has a comma
            sweep: {from: 1.500 MHz} | 4 | write 1500 MHz or 1500 kHz
            givenQ: {gaps: [1,200, 160, 660]} | 4 | `givenQ.gaps[0]: 1,200` has a comma
            tuning: {correct: [1,5 %]} | 4 | `tuning.correct[0]: 1,5 %` has a comma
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            response: {order | RESPONSE: {Order
            center | centre
            center | ｃｅｎｔｅｒ
            order: 3, | order: 3.0, type: chebychev,
            order: 3, | order: ３, type: Tchebyscheff,
            order: 3, | order: !!int "3", type: TSCHEBYSCHEFF,
            0.2 dB | “0.2 dB”
            ripple | ‘ripple’
            10 GHz | 10\u202f000\u00a0MHz\u200b
            `: ` | `:\\t`
            } | }\\t# ±2 °C
            25 mil} | 0.025"}
            alumina | ALUMİNA
            5 um | 5 \u039cM
            metal: {material: gold, thickness: 5 um} | metal:\\n  material: >\\n    Au\\n  thickness: >-\\n    5\\n    um
            metal: {material: gold, thickness: 5 um} | metal: {<<: {Thickness: 9 um, MATERIAL: gold}, thickness: 5 um}
            """)
    void anotherSpellingIsTheSameFilter(String clean, String typed) {
        assertThat(DESIGNED).contains(clean);
        assertSameFilter(DESIGNED.replace(clean, typed.replace("\\n", "\n").replace("\\t", "\t")), DESIGNED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep: {points: 1001} | sweep: {points: 1_001}
            sweep: {points: 1000} | sweep: {points: 1e3}
            sweep: {from: 780.5 MHz} | sweep: {from: 780.500 MHz}
            portImpedance: 75 ohm | Port Impedance: 75 Ohms
            gapShapes: lowRadiation | gap_shapes: low radiation
            givenQ: {gaps: [660, 160, 160, 660]} | givenq: {gaps: [660,160,160,660]}
            tuning: {correct: -1 %} | tuning: {correct: \u22121 %}
            tuning: {correct: -1 %} | tuning: {correct: –1 %}
            tolerances: {etch: 5 um, permittivity: 2 %} | tolerances: {etch: ±5 µm, permittivity: +/- 2 percent}
            tolerances: {etch: 5 um, permittivity: 0.2} | tolerances: {etch: Â±5 Âµm, permittivity: +-2e-1}
            metal: {material: aluminum, thickness: 2 um} | metal: {material: Aluminium, thickness: 2 microns}
            substrate: {material: FR-4, lossTangent: 0.0001, thickness: 1 mm} | substrate: {material: FR–4, loss-tangent: 1e-4, thickness: 1 mm}
            """)
    void anotherSpellingOfAnOptionIsTheSameFilter(String clean, String typed) {
        assertSameFilter(changed(DESIGNED, typed), changed(DESIGNED, clean));
    }

    @Test
    void threeDecimalsOfABandwidthAreRefusedOnlyWhereTheyCouldBeThousands() {
        assertSameFilter(DESIGNED.replace("10 %", "36.660 MHz"), DESIGNED.replace("10 %", "36.66 MHz"));
        assertOneFault(DESIGNED.replace("10 %", "1.000 MHz"), 1, "could mark decimals or thousands");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Полосовой", "Shift_JIS, フィルタ", "GBK, 带通滤波器", "EUC-KR, 대역 통과 필터"})
    void anotherCodePageIsRefusedUnlessItHoldsOnlyComments(String charset, String words) {
        assertThat(read((DESIGNED + "# " + words).getBytes(Charset.forName(charset))))
                .isEqualTo(read(DESIGNED));
        assertThatThrownBy(() -> read((DESIGNED + "description: " + words).getBytes(Charset.forName(charset))))
                .hasMessageContaining("spec.yaml:4: the line is neither UTF-8 nor Windows-1252");
    }

    @Test
    void westernTextIsNoOtherCodePage() throws IOException {
        String words = "Größe ±5 µm, “créée” à 20 °C";
        byte[] bytes = (DESIGNED + "description: " + words).getBytes(Charset.forName("windows-1252"));

        assertThat(SpecReader.readDocument(Files.write(folder.resolve("spec.yaml"), bytes))
                        .description())
                .contains(words);
    }

    @Test
    void aTurkishLocaleChangesNothing() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertSameFilter(DESIGNED.toUpperCase(Locale.ROOT), DESIGNED);
            assertSameFilter(DESIGNED.toUpperCase(Locale.getDefault()), DESIGNED);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "# "})
    void aCharacterOfTwoHalvesMayStandAnywhere(String comment) {
        assertSameFilter(comment + "📡".repeat(2000) + "\n" + DESIGNED, DESIGNED);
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
}
