package dev.coplanar.filter.em.kernel;

import dev.coplanar.filter.em.quadrature.Region;
import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
    private final Side below;
    private final Side above;
    private final double vacuumSquaredPerM2;

    /** @param layers from the metal outwards; beyond them is more air, or a conductor if it is closed */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Side(Layer[] layers, boolean closed) {}

    /** A frequency of zero gives the static kernels. */
    public SpectralAdmittance(Stackup stackup, double frequencyHz) {
        this.stackup = stackup;
        this.below = new Side(stackup.layersToFloor().toArray(new Layer[0]), stackup.hasFloor());
        double coatingM = stackup.coating().map(Layer::thicknessM).orElse(0.0);
        Stream<Layer> air = stackup.ceilingM().stream().mapToObj(heightM -> new Layer(1, 0, heightM - coatingM));
        this.above = new Side(
                Stream.concat(stackup.coating().stream(), air).toArray(Layer[]::new),
                stackup.ceilingM().isPresent());
        this.vacuumSquaredPerM2 = Math.pow(Vacuum.wavenumberPerM(frequencyHz), 2);
    }

    public double vacuumSquaredPerM2() {
        return vacuumSquaredPerM2;
    }

    /** From the metal to the floor. */
    public double depthM() {
        return stackup.depthM();
    }

    /** Of the wave between those two, in layers that are thin beside it: k0^2 h / sum(h / er). */
    public Complex plateSquaredPerM2() {
        Complex seriesM = Complex.ZERO;
        for (Layer layer : below.layers) {
            seriesM = seriesM.add(new Complex(layer.thicknessM() / layer.permittivity())
                    .divide(new Complex(1, -layer.lossTangent())));
        }
        return new Complex(vacuumSquaredPerM2 * depthM()).divide(seriesM);
    }

    public OptionalDouble ceilingM() {
        return stackup.ceilingM();
    }

    /**
     * What lies between the walls of a slot, across which the field is taken as constant, counts as above.
     *
     * @param slotWallsM their height times the permittivity between them
     */
    public Kernels kernels(Region.Part part, Complex slotWallsM, Complex alongSquaredPerM2, List<Complex> acrossPerM) {
        Kernels kernels = new Kernels(new Spectrum(acrossPerM.size()), new Spectrum(acrossPerM.size()));
        double wallsM = part == Region.Part.BELOW ? 0 : stackup.metal().thicknessM();
        Complex filledM = part == Region.Part.BELOW ? Complex.ZERO : slotWallsM;
        Wave wave = new Wave();
        for (int sample = 0; sample < acrossPerM.size(); sample++) {
            wave.meet(part, alongSquaredPerM2, acrossPerM.get(sample));
            double electricRe = vacuumSquaredPerM2 * wave.tm.re;
            double electricIm = vacuumSquaredPerM2 * wave.tm.im;
            wave.te.set(wave.te.re + electricRe, wave.te.im + electricIm).divide(wave.squared);
            kernels.electric.set(
                    sample,
                    electricRe + vacuumSquaredPerM2 * filledM.getReal(),
                    electricIm + vacuumSquaredPerM2 * filledM.getImaginary());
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
        private final MutableComplex sideTm = new MutableComplex();
        private final MutableComplex sideTe = new MutableComplex();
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
                add(below);
            }
            if (part != Region.Part.BELOW) {
                add(above);
            }
        }

        /**
         * In a uniaxial layer gamma^2 = k^2 - et k0^2 for TE, and k^2 et / ez - et k0^2 for TM, whose admittance is et
         * / gamma.
         */
        private void add(Side side) {
            sideTm.set(1, 0).divide(air);
            sideTe.set(air.re, air.im);
            for (int index = side.layers.length - 1; index >= 0; index--) {
                Layer layer = side.layers[index];
                double re = layer.inPlanePermittivity();
                double im = -re * layer.lossTangent();
                boolean onMetal = side.closed && index == side.layers.length - 1;
                load(1, re, im, layer.thicknessM());
                through(sideTe, onMetal);
                if (layer.anisotropy() != 1) {
                    load(layer.anisotropy(), re, im, layer.thicknessM());
                }
                scratch.set(re, im).divide(own);
                own.set(scratch.re, scratch.im);
                through(sideTm, onMetal);
            }
            tm.add(sideTm);
            te.add(sideTe);
        }

        private void load(double stretch, double permittivityRe, double permittivityIm, double thicknessM) {
            own.set(
                            stretch * squared.re - permittivityRe * vacuumSquaredPerM2,
                            stretch * squared.im - permittivityIm * vacuumSquaredPerM2)
                    .root();
            tanh(own, thicknessM);
        }

        /** Carries an admittance towards the metal through the layer whose own admittance and tanh are loaded. */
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
            if (2 * decayPerM.re * thicknessM > OPAQUE_NEPERS) {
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
