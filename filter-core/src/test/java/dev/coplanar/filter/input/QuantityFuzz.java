package dev.coplanar.filter.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class QuantityFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of("0.78 GHz", "25 µm", "10 mil", "17.7 %", "0.2 dB", "50 Ω", "4.1e7 S/m", "1 oz")
                .map(text -> text.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void isInRangeOrRefusedWithACause(byte[] bytes) throws Refusal {
        String text = PlainText.of(bytes);
        for (Dimension dimension : Dimension.values()) {
            double si;
            try {
                si = Quantity.parse(text, dimension).positive().si();
            } catch (Refusal refusal) {
                Fuzzing.assertExplained(refusal.reason(), refusal.remedy());
                continue;
            }
            assertThat(si)
                    .isBetween(
                            Quantity.parse(dimension.least, dimension).si(),
                            Quantity.parse(dimension.most, dimension).si());
        }
    }
}
