package dev.coplanar.filter.support.quantity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.coplanar.filter.support.input.Fuzzing;
import dev.coplanar.filter.support.input.PlainText;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class QuantityFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of(
                        "0.78 GHz",
                        "25 µm",
                        "10 mil",
                        "17.7 %",
                        "0.2 dB",
                        "50 Ω",
                        "4.1e7 S/m",
                        "1 1/2 oz",
                        "1/32\"",
                        "5.8×10⁷ MS/m",
                        "1 000.5 kHz",
                        "１０㎓",
                        "5 Âµm",
                        "2000 Å",
                        "1e-4",
                        "401",
                        "1,500 MHz",
                        "9 to 11 GHz",
                        "20 dBc",
                        "+5/-3 um")
                .map(text -> text.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void isInRangeOrRefusedWithACause(byte[] bytes) throws Refusal {
        String text = PlainText.of(bytes);
        try {
            assertThat(Numbers.decimal(text, -1e9, 1e9)).isBetween(-1e9, 1e9);
            assertThat((double) Numbers.whole(text, 0, 1000)).isEqualTo(Numbers.decimal(text, 0, 1000));
        } catch (Refusal refusal) {
            Fuzzing.assertExplained(refusal.reason(), refusal.remedy());
        }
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
