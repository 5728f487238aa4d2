package dev.coplanar.filter.em.kernel;

/** A complex number that is changed in place, for loops in which one object for each result would cost most. */
final class MutableComplex {
    double re;
    double im;

    MutableComplex set(double real, double imaginary) {
        re = real;
        im = imaginary;
        return this;
    }

    MutableComplex add(MutableComplex other) {
        return set(re + other.re, im + other.im);
    }

    MutableComplex multiply(MutableComplex other) {
        return set(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    MutableComplex divide(MutableComplex other) {
        double scale = 1 / (other.re * other.re + other.im * other.im);
        return set((re * other.re + im * other.im) * scale, (im * other.re - re * other.im) * scale);
    }

    /** The square root with no negative real part: a field that decays, or travels, away from the metal. */
    MutableComplex root() {
        double larger = Math.sqrt((Math.abs(re) + Math.sqrt(re * re + im * im)) / 2);
        double smaller = im / (2 * larger);
        return re >= 0 ? set(larger, smaller) : set(Math.abs(smaller), Math.copySign(larger, im));
    }
}
