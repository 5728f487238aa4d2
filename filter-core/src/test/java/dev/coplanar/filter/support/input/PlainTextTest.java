package dev.coplanar.filter.support.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {

    private static final String TEXT = "a: 5 µm ±2 °C\nb: 1\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeWithOrWithoutItsMark(String charset) {
        assertThat(PlainText.of(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
        assertThat(PlainText.of(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ï»¿"})
    void whatIsNoUtf8IsWindows1252HoweverLateItShows(String mark) {
        String text = "#".repeat(5000) + TEXT + "“–”";

        assertThat(PlainText.of((mark + text).getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void paddingGoesOnlyAtTheEnd(String charset) {
        byte[] bytes = "5 \u001Am\u001A".getBytes(Charset.forName(charset));

        assertThat(PlainText.of(Arrays.copyOf(bytes, bytes.length + 5))).isEqualTo("5 \u001Am");
    }

    @Test
    void spacesLineEndsAndTheMinusSignAreThoseOfAscii() throws IOException {
        byte[] bytes = "a\u00A0\u2009\u202F\u3000\u22121\u200B\u200D\u20602\r\nb\rc\u2028\r\n".getBytes(UTF_8);
        StringBuilder oneByOne = new StringBuilder();
        try (Reader reader = PlainText.reader(bytes)) {
            for (int character = reader.read(); character >= 0; character = reader.read()) {
                oneByOne.append((char) character);
            }
        }

        assertThat(PlainText.of(bytes)).isEqualTo("a    -12\nb\nc\n\n").isEqualTo(oneByOne.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "フィルター\u3000共通.yaml", "صافی\u200Cها.yaml", "👩\u200D🔬", "1\u00AD2"})
    void whatMayMatterStays(String text) {
        assertThat(PlainText.of(text.getBytes(UTF_8))).isEqualTo(text);
    }
}
