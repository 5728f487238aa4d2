package dev.coplanar.filter.support.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', textBlock = """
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
            CONDUCTIVITY, 5.8 x 10^7 S/m, 5.8e7
            CONDUCTIVITY, 5.8*10**7 S / m, 5.8e7
            CONDUCTIVITY, 5.8×10⁷ S/m, 5.8e7
            CONDUCTIVITY, 10^7 S/m, 1e7
            FREQUENCY, 10 GHZ, 1e10
            FREQUENCY, 1.5e9Hz, 1.5e9
            FREQUENCY, 1 000 MHz, 1e9
            FREQUENCY, 1_000 MHz, 1e9
            FREQUENCY, 1'500'000.5 kHz, 1500000500
            FREQUENCY, 10³ MHz, 1e9
            FREQUENCY, 2.4 gigahertz, 2.4e9
            FREQUENCY, １０．５ＧＨｚ, 10.5e9
            FREQUENCY, 10㎓, 1e10
            LENGTH, 25 mils, 0.635e-3
            LENGTH, 25-mil, 0.635e-3
            LENGTH, 25 MİL, 0.635e-3
            LENGTH, 25 thou, 0.635e-3
            LENGTH, 0.025", 0.635e-3
            LENGTH, .025”, 0.635e-3
            LENGTH, 0.025″, 0.635e-3
            LENGTH, 0.025'', 0.635e-3
            LENGTH, 0.025 in., 0.635e-3
            LENGTH, 1/32 in, 0.79375e-3
            LENGTH, 1-1/4", 31.75e-3
            LENGTH, 100 µin, 2.54e-6
            LENGTH, 2000 Å, 0.2e-6
            LENGTH, 0.635 millimeters, 0.635e-3
            LENGTH, 6.35e–4 m, 0.635e-3
            LENGTH, 6.35·10⁻⁴ m, 0.635e-3
            LENGTH, 635 Âµm, 0.635e-3
            LENGTH, 635Â Î¼m, 0.635e-3
            COPPER_WEIGHT, 1/2 oz, 17.5e-6
            COPPER_WEIGHT, ½ oz., 17.5e-6
            COPPER_WEIGHT, 1½ oz, 52.5e-6
            COPPER_WEIGHT, 1 oz/ft², 35e-6
            FRACTION, 10 percent, 0.1
            FRACTION, 10 per cent, 0.1
            FRACTION, 10％, 0.1
            IMPEDANCE, 50R, 50
            IMPEDANCE, 50 Î©, 50
            """)
    void isTheNearestDouble(Dimension dimension, String text, double si) throws Refusal {
        assertThat(Quantity.parse(text, dimension).positive().si()).isEqualTo(si);
    }

    @Test
    void zeroHasNoSign() throws Refusal {
        assertThat(Quantity.parse("-1e-999 um", Dimension.LENGTH)).isEqualTo(Quantity.parse("0 um", Dimension.LENGTH));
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
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FREQUENCY | 10 | has no unit
            FREQUENCY | 1e10 | has no unit
            FREQUENCY | 1,500 MHz | has a comma
            FREQUENCY | 1.500,5 MHz | has a comma
            FREQUENCY | 1 50 MHz | has a separator inside its number
            FREQUENCY | 1.500.000 kHz | has a separator inside its number
            FREQUENCY | 9-11 GHz | is a range
            FREQUENCY | 9 GHz – 11 GHz | is a range
            FREQUENCY | 9 to 11 GHz | is a range
            FREQUENCY | ~10 GHz | has a comparison or a qualifier
            FREQUENCY | ${center} | names a property
            FREQUENCY | 10 GHz# X band | runs on into a comment
            FREQUENCY | 10 GHz; | has a ;
            FREQUENCY | 10 \u041cHz | U+041C (cyrillic capital letter em)
            FREQUENCY | 1\u00ad0 GHz | U+00AD (soft hyphen)
            FREQUENCY | ±500 MHz | has a ± sign
            FREQUENCY | 10 GHz (X band) | has more than a number and its unit
            FREQUENCY | größer? | is not a number with a unit
            FREQUENCY | 780 M | has a prefix but no unit
            LENGTH | 5u | has a prefix but no unit
            LENGTH | 5 ?m | has lost a character
            LENGTH | 5 \ufffdm | has lost a character
            LENGTH | 25 mil ± 1 mil | holds a tolerance
            LENGTH | +5/-3 um | strays by two amounts
            LENGTH | 10/20 mil | is a fraction or a pair
            LENGTH | 1/0 in | is a fraction or a pair
            LENGTH | 1 ft | has an unknown unit
            COPPER_WEIGHT | 2/1 oz | is a fraction or a pair
            CONDUCTIVITY | 5.8 x 107 S/m | has a power of ten with no ^
            LOSS | ≥ 12 dB | has a comparison
            LOSS | 2 dB max | has a comparison
            LOSS | –20 dB | is negative
            LOSS | 20 dBc | is relative to the passband's level
            FREQUENCY | NaN GHz | is not a number with a unit
            FREQUENCY | Infinity Hz | is not a number with a unit
            FREQUENCY | 780 mHz | means milli
            FREQUENCY | 10 G | has a prefix but no unit
            FREQUENCY | 10 mm | is a length, not a frequency
            FREQUENCY | 1e999 Hz | is out of range
            FREQUENCY | 0 GHz | is out of range
            LENGTH | -1 mm | is negative
            LENGTH | 1e-999 m | is out of range
            LENGTH | 0xA0 mm | is not a number with a unit
            LOSS | -12 dB | is negative
            LOSS | 12 dBm | is a power
            CONDUCTIVITY | 41 mS/m | means milli
            CONDUCTIVITY | 41 S/m | is out of range
            """)
    void isRefused(Dimension dimension, String text, String reason) {
        assertThatThrownBy(() -> Quantity.parse(text, dimension).positive())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
