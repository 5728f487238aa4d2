package dev.coplanar.filter.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A kind of quantity: its units, and the range outside which a value can only be a slip. */
public enum Dimension {
    FREQUENCY("a frequency", "Hz, kHz, MHz, GHz or THz", "1 kHz", "10 THz", "hz=1 khz=1e3 mhz=1e6 ghz=1e9 thz=1e12"),
    LENGTH(
            "a length",
            "nm, um, mm, cm, m, mil or in",
            "1 nm",
            "100 m",
            "nm=1e-9 um=1e-6 μm=1e-6 micron=1e-6 microns=1e-6 mm=1e-3 cm=1e-2 m=1"
                    + " mil=25.4e-6 mils=25.4e-6 in=0.0254 inch=0.0254 inches=0.0254"),
    /** As the thickness of foil that is sold by this weight per square foot. */
    COPPER_WEIGHT("a weight of copper", "oz", "0.01 oz", "30 oz", "oz=35e-6 ounce=35e-6 ounces=35e-6"),
    FRACTION("a percentage", "%", "0.001 %", "100 %", "%=0.01"),
    LOSS("a loss", "dB", "0.000001 dB", "200 dB", "db=1"),
    IMPEDANCE("an impedance", "ohm", "1 ohm", "1000 ohm", "ohm=1 ohms=1 ω=1"),
    CONDUCTIVITY("a conductivity", "S/m or MS/m", "0.01 MS/m", "1e9 MS/m", "s/m=1 ms/m=1e6");

    public final String noun;
    public final String unitNames;
    public final String least;
    public final String most;
    private final String factors;

    Dimension(String noun, String unitNames, String least, String most, String factors) {
        this.noun = noun;
        this.unitNames = unitNames;
        this.least = least;
        this.most = most;
        this.factors = factors;
    }

    /** The unit's size in SI, if it measures this dimension. */
    public Optional<BigDecimal> factor(String unit) {
        // Normalising makes one letter of the two micro signs, and one of the two omegas.
        String prefix = Normalizer.normalize(unit, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT) + "=";
        return Arrays.stream(factors.split(" "))
                .filter(factor -> factor.startsWith(prefix))
                .map(factor -> new BigDecimal(factor.substring(prefix.length())))
                .findFirst();
    }
}
