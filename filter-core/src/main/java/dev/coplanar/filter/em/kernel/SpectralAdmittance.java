package dev.coplanar.filter.em.kernel;

import dev.coplanar.filter.em.quadrature.Region;
import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * The stack-up as the metal plane sees it, by transmission-line recursion for each tangential wavenumber (Itoh, IEEE
 * Trans. MTT 28, 1980). A field E in the plane draws the reaction
 * {@code j / (w mu0) (electric |E|^2 - magnetic |curl E|^2)}.
 *
 * <p>This is the solver's innermost work, so it keeps to plain doubles.
 */
public final class SpectralAdmittance {
    public record Kernels(Spectrum electric, Spectrum magnetic) {}

    /** Beyond this many nepers there and back, nothing returns from a layer's far side. */
    private static final double OPAQUE_NEPERS = 36;

    private final Stackup stackup;
    private final Layer[] layers;
    private final double vacuumSquaredPerM2;

    /** A frequency of zero gives the static kernels. */
    public SpectralAdmittance(Stackup stackup, double frequencyHz) {
        this.stackup = stackup;
        this.layers = stackup.layers().toArray(new Layer[0]);
        this.vacuumSquaredPerM2 = Math.pow(Vacuum.wavenumberPerM(frequencyHz), 2);
    }

    public double vacuumSquaredPerM2() {
        return vacuumSquaredPerM2;
    }

    public OptionalDouble lidHeightM() {
        return stackup.lidHeightM();
    }

    /** The air between the metal's walls, across which the field is taken as constant, counts as above. */
    public Kernels kernels(Region.Part part, Complex alongSquaredPerM2, List<Complex> acrossPerM) {
        Kernels kernels = new Kernels(new Spectrum(acrossPerM.size()), new Spectrum(acrossPerM.size()));
        double wallsM = part == Region.Part.BELOW ? 0 : stackup.metal().thicknessM();
        Wave wave = new Wave();
        for (int sample = 0; sample < acrossPerM.size(); sample++) {
            wave.meet(part, alongSquaredPerM2, acrossPerM.get(sample));
            double electricRe = vacuumSquaredPerM2 * wave.tm.re;
            double electricIm = vacuumSquaredPerM2 * wave.tm.im;
            wave.te.set(wave.te.re + electricRe, wave.te.im + electricIm).divide(wave.squared);
            kernels.electric.set(sample, electricRe + vacuumSquaredPerM2 * wallsM, electricIm);
            kernels.magnetic.set(sample, wave.te.re + wallsM, wave.te.im);
        }
        return kernels;
    }

    /** The TM admittance over j w eps0, for a field that does not vary along the line. */
    public Spectrum capacitance(Region.Part part, List<Complex> acrossPerM) {
        Spectrum samples = new Spectrum(acrossPerM.size());
        Wave wave = new Wave();
        for (int sample = 0; sample < acrossPerM.size(); sample++) {
            wave.meet(part, Complex.ZERO, acrossPerM.get(sample));
            samples.set(sample, wave.tm.re, wave.tm.im);
        }
        return samples;
    }

    /** One plane wave after another: its TM admittance over j w eps0, and its TE admittance times j w mu0. */
    private final class Wave {
        private final MutableComplex squared = new MutableComplex();
        private final MutableComplex tm = new MutableComplex();
        private final MutableComplex te = new MutableComplex();
        private final MutableComplex air = new MutableComplex();
        private final MutableComplex own = new MutableComplex();
        private final MutableComplex tanh = new MutableComplex();
        private final MutableComplex scratch = new MutableComplex();

        void meet(Region.Part part, Complex alongSquared, Complex across) {
            double re = across.getReal();
            double im = across.getImaginary();
            squared.set(alongSquared.getReal() + re * re - im * im, alongSquared.getImaginary() + 2 * re * im);
            air.set(squared.re - vacuumSquaredPerM2, squared.im).root();
            tm.set(0, 0);
            te.set(0, 0);
            if (part != Region.Part.ABOVE) {
                below();
            }
            if (part != Region.Part.BELOW) {
                tanh(air, stackup.lidHeightM().orElse(Double.POSITIVE_INFINITY));
                tm.add(scratch.set(1, 0).divide(air).divide(tanh));
                te.add(air.divide(tanh));
            }
        }

        private void below() {
            tm.set(1, 0).divide(air);
            te.set(air.re, air.im);
            for (int index = layers.length - 1; index >= 0; index--) {
                double re = layers[index].permittivity();
                double im = -re * layers[index].lossTangent();
                boolean onMetal = stackup.backed() && index == layers.length - 1;
                own.set(squared.re - re * vacuumSquaredPerM2, squared.im - im * vacuumSquaredPerM2)
                        .root();
                tanh(own, layers[index].thicknessM());
                through(te, onMetal);
                scratch.set(re, im).divide(own);
                own.set(scratch.re, scratch.im);
                through(tm, onMetal);
            }
        }

        /** Carries an admittance up through the layer whose own admittance and tanh are loaded. */
        private void through(MutableComplex load, boolean onMetal) {
            if (onMetal) {
                load.set(own.re, own.im).divide(tanh);
            } else {
                load.divide(own);
                scratch.set(load.re, load.im).multiply(tanh).re += 1;
                load.add(tanh).divide(scratch).multiply(own);
            }
        }

        private void tanh(MutableComplex decayPerM, double thicknessM) {
            if (thicknessM == Double.POSITIVE_INFINITY || 2 * decayPerM.re * thicknessM > OPAQUE_NEPERS) {
                tanh.set(1, 0);
            } else {
                double size = Math.exp(-2 * decayPerM.re * thicknessM);
                double echoRe = size * Math.cos(2 * decayPerM.im * thicknessM);
                double echoIm = -size * Math.sin(2 * decayPerM.im * thicknessM);
                tanh.set(1 - echoRe, -echoIm).divide(scratch.set(1 + echoRe, echoIm));
            }
        }
    }
}
