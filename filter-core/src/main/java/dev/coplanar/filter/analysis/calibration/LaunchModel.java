package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.trace.Window;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * All that lies between an analyser's port and a reference plane, over one band: t = exp(-a - j phi) sqrt(1 - |r|^2)
 * passes, r is reflected inwards, and -conj(r + e) exp(-2 j phi) outwards, which needs e = 0 if nothing is lost. Each
 * of a, phi, r and e is a sum of terms with unknown weights, and a weight of 1 is as large as such a term usually is.
 *
 * @param longestEchoS the round trip from the reference plane to the furthest mismatch
 */
record LaunchModel(Band band, double longestEchoS) {

    /** A launch at one frequency is so many numbers: phi, a, and the two parts of r and of e. */
    static final int FIGURES = 6;

    static final int PHASE = 0;
    static final int ATTENUATION = 1;
    static final int INNER = 2;
    static final int OUTER = 4;

    private static final double ANY_PHASE_RAD = 100;
    private static final double DISPERSION_RAD = 0.03;
    private static final double LOSS_NEPERS = 0.1;
    private static final double MISMATCH = 0.1;
    private static final double LOSSY_MISMATCH = 0.03;

    /** How two launches of one kind differ: in their delay as a share of it, and otherwise by these amounts. */
    private static final double REPEATED_DELAY = 0.01;

    private static final double REPEATED_PHASE_RAD = 0.005;
    private static final double REPEATED_LOSS_NEPERS = 0.005;
    private static final double REPEATED_MISMATCH = 0.02;

    /** The turn from the middle of the band to its edge that any mismatch may have, and the most that is modelled. */
    private static final double LEAST_TURN_RAD = 0.5;

    private static final double MOST_TURN_RAD = 5;

    /** A smaller term is left out. */
    private static final double LEAST_REFLECTION = 1e-4;

    /** The terms that all files of a board share. Each is its change of the figures. */
    List<double[]> shared(double frequencyHz) {
        double x = position(frequencyHz);
        List<double[]> terms = new ArrayList<>(List.of(
                term(PHASE, ANY_PHASE_RAD),
                term(PHASE, ANY_PHASE_RAD * x),
                term(PHASE, DISPERSION_RAD * Math.pow(band.fractionalWidth() / 2, 2) * (2 * x * x - 1)),
                term(ATTENUATION, LOSS_NEPERS),
                term(ATTENUATION, LOSS_NEPERS * band.widthHz() / band.toHz() * x),
                term(ATTENUATION, LOSS_NEPERS / 4 * Math.pow(band.widthHz() / band.toHz(), 2) * (2 * x * x - 1))));
        terms.addAll(echoes(INNER, MISMATCH, frequencyHz));
        terms.addAll(echoes(OUTER, LOSSY_MISMATCH, frequencyHz));
        return terms;
    }

    /**
     * What the first of those add to the phase at zero frequency, along its tangent, beyond what causality gives a
     * loss:
     * f da/df for skin effect, and 2 / pi of that for a dielectric.
     */
    double[] interceptsRad() {
        double twiceCenterHz = band.fromHz() + band.toHz();
        double causalShare = (1 + 2 / Math.PI) / 2;
        return new double[] {
            ANY_PHASE_RAD,
            -ANY_PHASE_RAD * twiceCenterHz / band.widthHz(),
            0,
            0,
            -causalShare * LOSS_NEPERS * twiceCenterHz / band.toHz()
        };
    }

    /** What each shared term adds to a figure and the next, as one number, at a place in the band from -1 to 1. */
    List<Complex> pairs(int figure, double x) {
        return shared(band.atFraction((x + 1) / 2)).stream()
                .map(term -> new Complex(term[figure], term[figure + 1]))
                .toList();
    }

    /** Those by which one file's launch differs from the others'. The first is its delay. */
    List<double[]> repeated(double frequencyHz, double delayS) {
        List<double[]> terms = new ArrayList<>(List.of(
                term(
                        PHASE,
                        frequencyHz
                                * Math.hypot(2 * Math.PI * REPEATED_DELAY * delayS, REPEATED_PHASE_RAD / band.toHz())),
                term(PHASE, REPEATED_PHASE_RAD),
                term(ATTENUATION, REPEATED_LOSS_NEPERS)));
        terms.addAll(echoes(INNER, REPEATED_MISMATCH, frequencyHz));
        return terms;
    }

    /** With port 1 outside. */
    static TwoPort scattering(double[] figures) {
        Complex inner = new Complex(figures[INNER], figures[INNER + 1]);
        double passed = Math.sqrt(
                Math.max(0.01, 1 - figures[INNER] * figures[INNER] - figures[INNER + 1] * figures[INNER + 1]));
        Complex turn = Window.turn(-figures[PHASE]);
        return new TwoPort(
                new Complex(-figures[OUTER] - figures[INNER], figures[OUTER + 1] + figures[INNER + 1])
                        .multiply(turn)
                        .multiply(turn),
                turn.multiply(passed * Math.exp(-figures[ATTENUATION])),
                inner);
    }

    /**
     * Any echoes up to the longest. About the middle one, each is exp(-j c x), whose Chebyshev term k has the size
     * 2 J_k(c), at most 2 (c / 2)^k / k! (Jacobi and Anger); and c lies anywhere up to that of the longest.
     */
    private List<double[]> echoes(int figure, double size, double frequencyHz) {
        double x = position(frequencyHz);
        double middleRad = Math.min(MOST_TURN_RAD, Math.PI * band.widthHz() * longestEchoS / 2);
        double turnRad = middleRad + LEAST_TURN_RAD;
        List<double[]> terms = new ArrayList<>();
        double bound = 2;
        for (int order = 0; size * bound > LEAST_REFLECTION * Math.sqrt(2 * order + 1.0); order++) {
            double share = Math.min(bound / Math.sqrt(2 * order + 1.0), 1 / Math.sqrt(1 + turnRad));
            Complex wave = Window.turn(-middleRad * x).multiply(size * share * Math.cos(order * Math.acos(x)));
            for (Complex part : List.of(wave, wave.multiply(Complex.I))) {
                double[] term = term(figure, part.getReal());
                term[figure + 1] = part.getImaginary();
                terms.add(term);
            }
            bound *= turnRad / 2 / (order + 1);
        }
        return terms;
    }

    /** From -1 to 1 over the band. */
    private double position(double frequencyHz) {
        return Math.max(-1, Math.min(1, 2 * (frequencyHz - band.fromHz()) / band.widthHz() - 1));
    }

    private static double[] term(int figure, double size) {
        double[] term = new double[FIGURES];
        term[figure] = size;
        return term;
    }
}
