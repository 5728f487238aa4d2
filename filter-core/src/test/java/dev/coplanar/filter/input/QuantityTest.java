package dev.coplanar.filter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            FREQUENCY, 0.78 GHz, 0.78e9
            FREQUENCY, 780MHz, 0.78e9
            FREQUENCY, 7.8E+8 Hz, 0.78e9
            FREQUENCY, 780000 khz, 0.78e9
            FREQUENCY, .00078THZ, 0.78e9
            LENGTH, 0.635 mm, 0.635e-3
            LENGTH, 25 mil, 0.635e-3
            LENGTH, 0.025in, 0.635e-3
            LENGTH, 635 um, 0.635e-3
            LENGTH, 635 \u00b5m, 0.635e-3
            LENGTH, 635 \u03bcm, 0.635e-3
            LENGTH, 635 \u039cM, 0.635e-3
            LENGTH, 635000 nm, 0.635e-3
            LENGTH, +0.0635 cm, 0.635e-3
            LENGTH, 6.35e-4m, 0.635e-3
            LENGTH, 010 mm, 0.01
            FRACTION, 17.7 %, 0.177
            FRACTION, 4.7%, 0.047
            LOSS, 0.2 dB, 0.2
            IMPEDANCE, 50 Ohms, 50
            IMPEDANCE, 50\u03a9, 50
            IMPEDANCE, 50 \u2126, 50
            CONDUCTIVITY, 4.1e7 S/m, 4.1e7
            CONDUCTIVITY, 41 MS/m, 4.1e7
            """)
    void isTheNearestDouble(Dimension dimension, String text, double si) throws Refusal {
        assertThat(Quantity.parse(text, dimension).positive().si()).isEqualTo(si);
    }

    @Property(seed = "1983")
    void isTheSameInEveryUnit(@ForAll @IntRange(min = 1, max = 99_999_999) int nanometres) throws Refusal {
        double expectedM = Double.parseDouble(nanometres + "e-9");

        assertThat(Quantity.parse(BigDecimal.valueOf(nanometres, 6).toPlainString() + " mm", Dimension.LENGTH)
                        .si())
                .isEqualTo(expectedM);
        assertThat(Quantity.parse(BigDecimal.valueOf(nanometres, 3) + "um", Dimension.LENGTH)
                        .si())
                .isEqualTo(expectedM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQUENCY | 10 | has no unit
            FREQUENCY | 1e10 | has no unit
            FREQUENCY | 1,500 MHz | has a comma
            FREQUENCY | 1 500 MHz | is not a number with a unit
            FREQUENCY | 10³ MHz | is not a number with a unit
            FREQUENCY | 9-11 GHz | is not a number with a unit
            FREQUENCY | NaN GHz | is not a number with a unit
            FREQUENCY | Infinity Hz | is not a number with a unit
            FREQUENCY | 780 mHz | means milli
            FREQUENCY | 10 G | has an unknown unit
            FREQUENCY | 10 mm | is a length, not a frequency
            FREQUENCY | 1e999 Hz | is out of range
            FREQUENCY | 0 GHz | is out of range
            LENGTH | -1 mm | is negative
            LENGTH | 1e-999 m | is out of range
            LENGTH | 0x10 mm | is not a number with a unit
            LOSS | -12 dB | is negative
            LOSS | 12 dBm | has an unknown unit
            CONDUCTIVITY | 41 mS/m | means milli
            CONDUCTIVITY | 41 S/m | is out of range
            """)
    void isRefused(Dimension dimension, String text, String reason) {
        assertThatThrownBy(() -> Quantity.parse(text, dimension).positive())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
