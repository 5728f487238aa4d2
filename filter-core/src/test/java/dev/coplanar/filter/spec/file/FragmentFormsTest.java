package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fragment is typed and saved as freely as the spec that extends it. */
class FragmentFormsTest extends SpecFixture {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void keysMergeInAnyLetterCaseAndEncoding(String charset) throws IOException {
        Path base = Files.write(folder.resolve("base.yaml"), """
                --- # ±2 °C\r
                RESPONSE: {ORDER: 5, Return_Loss: 20 dB, Centre: 10 GHz, Bandwidth: 10 %}\r
                Metal: {Material: Gold, Thickness: 5\u00a0µm}\r
                """.getBytes(Charset.forName(charset)));

        assertSameFilter("Extends: base.yaml\nresponse: {order: 3, RIPPLE: 0.2 dB}\n" + SUBSTRATE, DESIGNED);
        Path spec = Files.writeString(folder.resolve("spec.yaml"), "EXTENDS: base.yaml");
        assertThat(Fragments.among(List.of(base, spec))).containsOnlyKeys(base);
    }

    @Test
    void anotherNameOfAMaterialKeepsTheFiguresThatItInherits() throws IOException {
        String plated = changed(DESIGNED, "metal: {material: gold, conductivity: 30 MS/m, thickness: 5 um}");
        Files.writeString(folder.resolve("base.yaml"), plated);

        assertSameFilter("extends: base.yaml\nmetal: {material: Au}", plated);
    }

    @ParameterizedTest
    @CsvSource({
        "our fab (2026).yaml, our fab (2026).yaml",
        "процесс.yaml, .\\процесс.yaml",
        "共通\u3000設定.yaml, 共通\u3000設定.yaml",
        "proce\u0301de\u0301.yaml, proc\u00e9d\u00e9.yaml"
    })
    void aPathMayHoldSpacesAndAnyScript(String name, String typed) throws IOException {
        assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(name),
                "the locale cannot name the file");
        Files.writeString(folder.resolve(name), DESIGNED);

        assertSameFilter("extends: " + typed, DESIGNED);
    }
}
