package dev.coplanar.filter.synthesis;

import java.util.List;
import java.util.stream.IntStream;

/** The kind of resonator that a filter is made of. */
public enum Topology {
    /** Open at both ends, between admittance inverters (Williams and Schwarz 1983). */
    HALF_WAVE("halfWave", Math.PI);

    private final String word;
    private final double lengthRad;

    Topology(String word, double lengthRad) {
        this.word = word;
        this.lengthRad = lengthRad;
    }

    /** As design.json writes it. */
    public String word() {
        return word;
    }

    /**
     * From this multiple of the centre frequency on, the resonators approach their next resonance, half a wave further.
     */
    public double secondPassbandRatio() {
        return 1 + 0.6 * Math.PI / lengthRad;
    }

    /** A resonator's electrical length between ideal inverters. */
    public double lengthRad() {
        return lengthRad;
    }

    /** b / Y0 = (w0 / 2 Y0) dB/dw, which for a uniform line is half of its length. */
    public double slopeParameter() {
        return lengthRad / 2;
    }

    /**
     * J / Y0 for each of the order + 1 couplings: sqrt(w b / g0 g1) at the ends, and w b / sqrt(g(k) g(k + 1)) between
     * them, for a fractional width w (Williams and Schwarz 1983, eq. 5 and 6).
     */
    List<Double> inverters(Ladder ladder, double fractionalWidth) {
        double slope = slopeParameter() * fractionalWidth;
        List<Double> g = ladder.g();
        return IntStream.rangeClosed(0, ladder.order())
                .mapToObj(k ->
                        (k == 0 || k == ladder.order() ? Math.sqrt(slope) : slope) / Math.sqrt(g.get(k) * g.get(k + 1)))
                .toList();
    }
}
