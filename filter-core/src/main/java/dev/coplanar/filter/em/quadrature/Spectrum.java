package dev.coplanar.filter.em.quadrature;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Complex values at a rule's wavenumbers, side by side for fast sums. */
public final class Spectrum {
    private final double[] parts;

    public Spectrum(int count) {
        parts = new double[2 * count];
    }

    public static Spectrum of(List<Complex> values) {
        Spectrum samples = new Spectrum(values.size());
        for (int sample = 0; sample < values.size(); sample++) {
            samples.set(sample, values.get(sample).getReal(), values.get(sample).getImaginary());
        }
        return samples;
    }

    double real(int sample) {
        return parts[2 * sample];
    }

    double imaginary(int sample) {
        return parts[2 * sample + 1];
    }

    public void set(int sample, double re, double im) {
        parts[2 * sample] = re;
        parts[2 * sample + 1] = im;
    }

    /** The sum of products, without conjugation. */
    public Complex dot(Spectrum other) {
        double[] others = other.parts;
        double re = 0;
        double im = 0;
        for (int i = 0; i < parts.length; i += 2) {
            re += parts[i] * others[i] - parts[i + 1] * others[i + 1];
            im += parts[i] * others[i + 1] + parts[i + 1] * others[i];
        }
        return new Complex(re, im);
    }
}
