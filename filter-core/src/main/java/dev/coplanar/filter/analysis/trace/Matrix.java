package dev.coplanar.filter.analysis.trace;

import org.apache.commons.math3.complex.Complex;

/** The parameters of any two-port. A measured one is never exactly reciprocal. */
public record Matrix(Complex m11, Complex m12, Complex m21, Complex m22) {
    /** Instruments write 9.9e37 for infinity and 9.91e37 for no number. */
    private static final double NO_READING = 9e37;

    public static final Matrix IDENTITY = diagonal(Complex.ONE, Complex.ONE);

    public static Matrix diagonal(Complex first, Complex second) {
        return new Matrix(first, Complex.ZERO, Complex.ZERO, second);
    }

    public Matrix plus(Matrix other, double factor) {
        return new Matrix(
                m11.add(other.m11.multiply(factor)),
                m12.add(other.m12.multiply(factor)),
                m21.add(other.m21.multiply(factor)),
                m22.add(other.m22.multiply(factor)));
    }

    public Matrix times(Matrix right) {
        return new Matrix(
                m11.multiply(right.m11).add(m12.multiply(right.m21)),
                m11.multiply(right.m12).add(m12.multiply(right.m22)),
                m21.multiply(right.m11).add(m22.multiply(right.m21)),
                m21.multiply(right.m12).add(m22.multiply(right.m22)));
    }

    /** Not finite if there is none. */
    public Matrix inverse() {
        Complex determinant = m11.multiply(m22).subtract(m12.multiply(m21));
        return new Matrix(
                m22.divide(determinant),
                m12.negate().divide(determinant),
                m21.negate().divide(determinant),
                m11.divide(determinant));
    }

    /** Of S: the power out for a unit into one port. Unlike a singular value, it does not rest on the phases. */
    double largestColumnPower() {
        return Math.pow(Math.max(Math.hypot(m11.abs(), m21.abs()), Math.hypot(m12.abs(), m22.abs())), 2);
    }

    public boolean isFinite() {
        return m11.abs() + m12.abs() + m21.abs() + m22.abs() < NO_READING;
    }
}
