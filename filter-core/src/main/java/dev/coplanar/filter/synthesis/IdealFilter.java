package dev.coplanar.filter.synthesis;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A lossless prototype mapped to a passband, and the inverters that realise it. Equations: Williams and Schwarz (1983).
 *
 * @param predistort whether a lossy filter is to keep this one's shape; its inverters are then a
 *     {@link Predistortion}'s
 */
public record IdealFilter(Prototype prototype, Band passband, boolean predistort, Topology topology) {
    /** 10 / ln 10, the 4.343 of eq. 10. */
    private static final double DB_PER_NEPER_OF_POWER = 10 / Math.log(10);

    /** Of half waves. */
    public IdealFilter(Prototype prototype, Band passband, boolean predistort) {
        this(prototype, passband, predistort, Topology.HALF_WAVE);
    }

    public IdealFilter(Prototype prototype, Band passband) {
        this(prototype, passband, false);
    }

    public int order() {
        return prototype.order();
    }

    public IdealFilter of(Topology other) {
        return new IdealFilter(prototype, passband, predistort, other);
    }

    public IdealFilter ofOrder(int order) {
        return new IdealFilter(
                new Prototype(prototype.type(), order, prototype.rippleDb()), passband, predistort, topology);
    }

    public double centerHz() {
        return passband.centerHz();
    }

    /** J over the line's admittance, or K over its impedance, for each of the order + 1 couplings (eq. 5 and 6). */
    public List<Double> inverters() {
        return topology().inverters(prototype.ladder(), passband.fractionalWidth());
    }

    /** The prototype's frequency for a real one (eq. 1). */
    public double omega(double frequencyHz) {
        return (frequencyHz / centerHz() - centerHz() / frequencyHz) / passband.fractionalWidth();
    }

    public double insertionLossDb(double frequencyHz) {
        return prototype.lossDb(omega(frequencyHz));
    }

    /** The most that it loses in a band, taking that to hold a whole ripple. */
    public double worstLossDb(Band band) {
        return band.equals(passband)
                ? prototype.worstLossDb()
                : Math.max(
                        prototype.worstLossDb(),
                        Math.max(insertionLossDb(band.fromHz()), insertionLossDb(band.toHz())));
    }

    /** Finite even at a reflection zero. */
    public double returnLossDb(double frequencyHz) {
        double ratio = prototype.characteristic(omega(frequencyHz));
        return TwoPort.lossDb(new Complex(ratio / Math.hypot(1, ratio)));
    }

    public Band halfPowerBand() {
        return Band.around(centerHz(), passband.fractionalWidth() * prototype.halfPowerOmega());
    }

    /** Cohn's estimate of the loss that one resonator, counted from 0, adds at the centre (eq. 10 and 11). */
    public double excessLossDb(int resonator, double unloadedQ) {
        return DB_PER_NEPER_OF_POWER * prototype.g().get(resonator + 1) / (passband.fractionalWidth() * unloadedQ);
    }

    /** The Q that, shared by all resonators, gives this loss in Cohn's estimate. */
    public double uniformQ(double excessLossDb) {
        return IntStream.range(0, order())
                        .mapToDouble(resonator -> excessLossDb(resonator, 1))
                        .sum()
                / excessLossDb;
    }

    /** Uniform loss moves the prototype's frequency off the real axis by 1 / (w Q). */
    public Complex lossyOmega(double frequencyHz, double unloadedQ) {
        return new Complex(omega(frequencyHz), -1 / (passband.fractionalWidth() * unloadedQ));
    }

    /** The Q of a resonator between two different gaps (eq. 17). */
    public static double resonatorQ(double leftGapQ, double rightGapQ) {
        return 2 / (1 / leftGapQ + 1 / rightGapQ);
    }
}
