package dev.coplanar.filter.network;

import org.apache.commons.math3.complex.Complex;

/** The scattering parameters of a reciprocal two-port, for exp(+j w t). S12 equals S21. */
public record TwoPort(Complex s11, Complex s21, Complex s22) {
    public static final TwoPort NOTHING = new TwoPort(Complex.ZERO, Complex.ZERO, Complex.ZERO);

    public static final TwoPort THROUGH = new TwoPort(Complex.ZERO, Complex.ONE, Complex.ZERO);

    private static final double LEAST_MAGNITUDE = 1e-15;

    /** Loss in decibels, finite even at a null. */
    public static double lossDb(Complex s) {
        return -20 * Math.log10(Math.max(s.abs(), LEAST_MAGNITUDE));
    }

    public double insertionLossDb() {
        return lossDb(s21);
    }

    /** The phase of S21 less that of another's, within half a turn. */
    public double turnRadFrom(TwoPort other) {
        return s21.multiply(other.s21.conjugate()).getArgument();
    }

    /** At the worse of the two ports. */
    public double returnLossDb() {
        return Math.min(lossDb(s11), lossDb(s22));
    }

    /** What the worse port's reflection alone takes from the transmission. */
    public double mismatchLossDb() {
        return -10 * Math.log10(Math.max(LEAST_MAGNITUDE, 1 - Math.pow(Math.max(s11.abs(), s22.abs()), 2)));
    }

    /** The most that any pair of incident waves gains: the largest singular value. Never above 0 if passive. */
    public double largestGainDb() {
        return 20 * Math.log10(largestGain());
    }

    private double largestGain() {
        double through = Math.pow(s21.abs(), 2);
        double left = Math.pow(s11.abs(), 2) + through;
        double right = Math.pow(s22.abs(), 2) + through;
        double cross =
                s11.conjugate().multiply(s21).add(s21.conjugate().multiply(s22)).abs();
        return Math.sqrt((left + right) / 2 + Math.hypot((left - right) / 2, cross));
    }

    /** The nearest passive network: each singular value above 1 is cut back to it. */
    public TwoPort passive() {
        double largest = largestGain();
        if (!(largest > 1)) {
            return this;
        }
        Complex determinant = s11.multiply(s22).subtract(s21.multiply(s21));
        double least = determinant.abs() / largest;
        if (largest - least < 1e-9) {
            return scaled(1 / largest, 1 / largest);
        }
        // The adjugate's conjugate, turned by the determinant's phase, has the two singular values exchanged.
        Complex turn = Complex.I.multiply(determinant.getArgument()).exp();
        TwoPort exchanged = new TwoPort(
                s22.conjugate().multiply(turn),
                s21.conjugate().multiply(turn).negate(),
                s11.conjugate().multiply(turn));
        double kept = Math.min(1, least);
        double spread = largest * largest - least * least;
        TwoPort cut = NOTHING.plus(this, (largest - least * kept) / spread)
                .plus(exchanged, (largest * kept - least) / spread);
        // Where the two values nearly meet, rounding leaves a little gain.
        double left = Math.max(1, cut.largestGain());
        return cut.scaled(1 / left, 1 / left);
    }

    /** This plus a multiple of another, entry by entry. */
    public TwoPort plus(TwoPort other, double factor) {
        return new TwoPort(
                s11.add(other.s11.multiply(factor)),
                s21.add(other.s21.multiply(factor)),
                s22.add(other.s22.multiply(factor)));
    }

    public TwoPort scaled(double reflections, double transmission) {
        return new TwoPort(s11.multiply(reflections), s21.multiply(transmission), s22.multiply(reflections));
    }

    public TwoPort times(Complex factor) {
        return new TwoPort(s11.multiply(factor), s21.multiply(factor), s22.multiply(factor));
    }

    /** The share of the power into the worse port that comes out of neither. */
    public double lostPower() {
        return Math.max(0, 1 - Math.pow(s21.abs(), 2) - Math.pow(Math.min(s11.abs(), s22.abs()), 2));
    }

    /** With another joined to its port 2. Both have the same reference. */
    public TwoPort followedBy(TwoPort next) {
        Complex loop = loopWith(next);
        return new TwoPort(
                s11.add(s21.multiply(s21).multiply(next.s11).divide(loop)),
                s21.multiply(next.s21).divide(loop),
                next.s22.add(next.s21.multiply(next.s21).multiply(s22).divide(loop)));
    }

    /** The common denominator of that. */
    Complex loopWith(TwoPort next) {
        return Complex.ONE.subtract(s22.multiply(next.s11));
    }

    public TwoPort mirrored() {
        return new TwoPort(s22, s21, s11);
    }

    /** The same network seen from ports of another impedance. */
    public TwoPort renormalized(Complex fromOhm, double toOhm) {
        Complex mismatch = mismatch(fromOhm, toOhm);
        Complex loop = mismatchLoop(fromOhm, toOhm);
        Complex across = mismatch.multiply(s21).multiply(s21);
        return new TwoPort(
                s11.subtract(mismatch)
                        .multiply(Complex.ONE.subtract(mismatch.multiply(s22)))
                        .add(across)
                        .divide(loop),
                s21.multiply(Complex.ONE.subtract(mismatch.multiply(mismatch))).divide(loop),
                s22.subtract(mismatch)
                        .multiply(Complex.ONE.subtract(mismatch.multiply(s11)))
                        .add(across)
                        .divide(loop));
    }

    /** The common denominator of the renormalized parameters. */
    Complex mismatchLoop(Complex fromOhm, double toOhm) {
        Complex mismatch = mismatch(fromOhm, toOhm);
        Complex across = mismatch.multiply(s21);
        return Complex.ONE
                .subtract(mismatch.multiply(s11))
                .multiply(Complex.ONE.subtract(mismatch.multiply(s22)))
                .subtract(across.multiply(across));
    }

    private static Complex mismatch(Complex fromOhm, double toOhm) {
        return new Complex(toOhm).subtract(fromOhm).divide(fromOhm.add(toOhm));
    }
}
