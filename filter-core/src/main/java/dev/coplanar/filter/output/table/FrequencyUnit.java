package dev.coplanar.filter.output.table;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.text.Decimals;

/** The one unit in which a design's frequencies are printed. */
public record FrequencyUnit(String symbol, double hertz) {
    public static FrequencyUnit suiting(FilterSpec spec) {
        return suiting(spec.centerHz());
    }

    public static FrequencyUnit suiting(double frequencyHz) {
        return frequencyHz < 1e9 ? new FrequencyUnit("MHz", 1e6) : new FrequencyUnit("GHz", 1e9);
    }

    public double of(double frequencyHz) {
        return frequencyHz / hertz;
    }

    public String quantity(double frequencyHz) {
        return number(frequencyHz) + "\u00a0" + symbol;
    }

    public String range(Band band) {
        return (band.widthHz() > 0 ? number(band.fromHz()) + "–" : "") + quantity(band.toHz());
    }

    private String number(double frequencyHz) {
        return Decimals.significant(of(frequencyHz), 5);
    }
}
