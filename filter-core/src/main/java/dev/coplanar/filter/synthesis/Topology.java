package dev.coplanar.filter.synthesis;

import java.util.List;
import java.util.stream.IntStream;

/** The kind of resonator that a filter is made of. */
public enum Topology {
    /** Open at both ends, between admittance inverters (Williams and Schwarz 1983). */
    HALF_WAVE("halfWave", "half-wave", Math.PI, 2),
    /** Open at a gap and shorted at a strap (Matthaei, IRE National Convention Record, 1958). */
    QUARTER_WAVE("quarterWave", "quarter-wave", Math.PI / 2, 3),
    /**
     * The same, narrowed towards the short. Two parts of theta each, with impedances in the ratio 1 / tan^2(theta),
     * pass again at pi / theta - 1 times the centre (Makimoto and Yamashita, IEEE Trans. MTT 28, 1980).
     */
    STEPPED("stepped", "stepped", 2 * Math.PI / 5.5, 4.5);

    private final String word;
    private final String adjective;
    private final double lengthRad;
    private final double nextPassbandRatio;

    Topology(String word, String adjective, double lengthRad, double nextPassbandRatio) {
        this.adjective = adjective;
        this.nextPassbandRatio = nextPassbandRatio;
        this.word = word;
        this.lengthRad = lengthRad;
    }

    /** As a spec and design.json write it. */
    public String word() {
        return word;
    }

    /** As it stands before "resonators". */
    public String adjective() {
        return adjective;
    }

    /** Over the centre frequency, between ideal inverters. */
    public double nextPassbandRatio() {
        return nextPassbandRatio;
    }

    /** From this multiple of the centre frequency on, the resonators approach their next resonance. */
    public double secondPassbandRatio() {
        return 1 + 0.6 * (nextPassbandRatio - 1);
    }

    /** A resonator's electrical length between ideal inverters. */
    public double lengthRad() {
        return lengthRad;
    }

    /** b / Y0 = (w0 / 2 Y0) dB/dw, which for a uniform line, or one of two equal parts, is half of its length. */
    public double slopeParameter() {
        return lengthRad / 2;
    }

    /**
     * J / Y0 or K / Z0 for each of the order + 1 couplings: sqrt(w b / g0 g1) at the ends, and w b / sqrt(g(k) g(k +
     * 1)) between them, for a fractional width w (Williams and Schwarz 1983, eq. 5 and 6).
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
