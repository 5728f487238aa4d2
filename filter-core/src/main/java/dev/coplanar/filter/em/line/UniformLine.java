package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.kernel.SpectralAdmittance;
import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The uniform line at one frequency. Its slots are endless, so their field is eliminated exactly, wavenumber by
 * wavenumber: no unknowns are spent on strips or feeds, and the ports are the residues of the line's own pole.
 */
public final class UniformLine {
    private static final int MOST_SECANT_STEPS = 40;
    private static final double SECANT_TOLERANCE = 1e-10;
    private static final double DERIVATIVE_STEP = 1e-5;

    /** The largest share of the line's wavenumber by which the mode is looked at from off the real axis. */
    private static final double LARGEST_BLUR = 0.08;

    /**
     * The coplanar mode.
     *
     * @param stripDrive a column: its current on the strip, tested with the strip's variables and scaled so that the
     *     products of two such tests are S-parameters
     * @param impedanceOhm by power and slot voltage, as is usual for a coplanar line; over a backing by power and strip
     *     current, as for a microstrip, because the slot then no longer holds the line's voltage
     */
    public record Mode(Complex wavenumberPerM, ComplexMatrix stripDrive, Complex impedanceOhm) {}

    /**
     * All that a block needs of the line.
     *
     * @param reactions by packed pair of variables, with the even part of their derivatives along x multiplied in
     * @param relativeImpedanceM see {@link UniformLine#relativeImpedanceM}
     */
    public record Sampled(Mode mode, List<Spectrum> reactions, double frequencyHz, Complex relativeImpedanceM) {}

    private final CoveredMesh mesh;

    private final double frequencyHz;
    private final SpectralAdmittance medium;
    private final ConductorModel.Scales scales;
    private final int strip;
    private final double blurPerM;
    private final Mode mode;

    public UniformLine(CoveredMesh mesh, Stackup stackup, ConductorModel metal, double frequencyHz) {
        this(mesh, stackup, metal, metal, frequencyHz);
    }

    /** @param calibrated the cross-section that the kernels are scaled to, which may be that of a narrower strip */
    public UniformLine(
            CoveredMesh mesh, Stackup stackup, ConductorModel metal, ConductorModel calibrated, double frequencyHz) {

        this.frequencyHz = frequencyHz;
        this.mesh = mesh;
        this.medium = new SpectralAdmittance(stackup.at(frequencyHz), frequencyHz);
        this.scales = calibrated.scales(frequencyHz);
        this.strip = mesh.kept();
        double vacuumPerM = Vacuum.wavenumberPerM(frequencyHz);
        double staticPerM = vacuumPerM * Math.sqrt(metal.staticPermittivity());
        blurPerM = LARGEST_BLUR * staticPerM * metal.surfaceWave().closeness(frequencyHz);
        // A thin superconductor slows the line several times.
        Complex wavenumber =
                findWavenumberPerM(staticPerM / Math.sqrt(1 - calibrated.internalShare(scales)), frequencyHz);
        Complex slope = dispersionFunction(wavenumber.multiply(1 + DERIVATIVE_STEP))
                .subtract(dispersionFunction(wavenumber.multiply(1 - DERIVATIVE_STEP)))
                .divide(wavenumber.multiply(2 * DERIVATIVE_STEP));
        ComplexMatrix drive = drivenSlot(wavenumber, 0)
                .block(0, strip, strip, strip + 1)
                .times(Complex.I.negate().divide(slope).sqrt());
        Complex perOmegaMu = stackup.liesOnMetal()
                ? Complex.I.divide(mesh.mesh().stripCurrent(drive).multiply(2).pow(2))
                : wavenumber.multiply(wavenumber).multiply(slope).reciprocal().negate();
        Complex impedanceOhm = perOmegaMu.multiply(vacuumPerM * Vacuum.IMPEDANCE_OHM);
        // No passive line gains, or has more phase in its impedance than in its wavenumber; a leaky mode's figures may.
        double attenuation = Math.max(0, -wavenumber.getImaginary());
        double mostReactanceOhm = impedanceOhm.getReal() * attenuation / wavenumber.getReal();
        mode = new Mode(
                new Complex(wavenumber.getReal(), -attenuation),
                drive,
                new Complex(
                        impedanceOhm.getReal(),
                        Math.max(-mostReactanceOhm, Math.min(mostReactanceOhm, impedanceOhm.getImaginary()))));
    }

    public CoveredMesh mesh() {
        return mesh;
    }

    public Mode mode() {
        return mode;
    }

    /** Z / (w mu0), up to a factor that the line's shape fixes: Z = w L / beta. */
    public Complex relativeImpedanceM() {
        return scales.magnetic().multiply(mode.wavenumberPerM).reciprocal();
    }

    public Sampled sampled(SpectralQuadrature lengthwise) {
        List<Complex> samples = lengthwise.samplesPerM();
        Spectrum[] reactions = new Spectrum[Vectors.packedLength(strip)];
        Arrays.setAll(reactions, pair -> new Spectrum(samples.size()));
        int[] derivatives = IntStream.range(0, strip).map(mesh::derivative).toArray();
        for (int sample = 0; sample < samples.size(); sample++) {
            ComplexMatrix reaction = stripReaction(samples.get(sample));
            Complex twice = samples.get(sample).multiply(samples.get(sample)).negate();
            for (int row = 0, pair = 0; row < strip; row++) {
                for (int column = 0; column <= row; column++, pair++) {
                    int pairs = Math.floorDiv(derivatives[row] + derivatives[column], 2);
                    reactions[pair].set(sample, reaction.real(row, column), reaction.imaginary(row, column));
                    if (pairs != 0) {
                        Complex value = reaction.get(row, column).multiply(pairs > 0 ? twice : twice.reciprocal());
                        reactions[pair].set(sample, value.getReal(), value.getImaginary());
                    }
                }
            }
        }
        return new Sampled(mode, List.of(reactions), frequencyHz, relativeImpedanceM());
    }

    /** The reaction between the variables that are kept, with the slot's field free to follow. */
    private ComplexMatrix stripReaction(Complex alongPerM) {
        return mesh.reaction(medium, scales, alongPerM).eliminatingAfter(0, strip);
    }

    /** The same without the mode's pole: what two gaps feel of each other through radiation and their near fields. */
    public ComplexMatrix strayReaction(Complex alongPerM) {
        Complex beta = mode.wavenumberPerM;
        Complex pole = beta.multiply(Complex.I)
                .multiply(2)
                .divide(alongPerM.multiply(alongPerM).subtract(beta.multiply(beta)));
        return stripReaction(alongPerM).add(pole, mode.stripDrive.times(mode.stripDrive.transposed()));
    }

    /** D(kx): the current that one volt across the slot needs to sustain it. The mode is its zero, D(beta) = 0. */
    private Complex dispersionFunction(Complex alongPerM) {
        return drivenSlot(alongPerM, strip).get(0, 0);
    }

    /**
     * The reaction between the variables from {@code first} up to the slot's voltage, with the slot's shape free.
     *
     * <p>Where a surface wave keeps pace with the line, the exact mode spreads far sideways and changes abruptly with
     * frequency, though a filter is too short to feel that. The reaction is then extrapolated from off the real axis,
     * which gives the mode as a few wavelengths of line see it. The stray coupling holds the difference.
     */
    private ComplexMatrix drivenSlot(Complex alongPerM, int first) {
        if (blurPerM == 0) {
            return mesh.reaction(medium, scales, alongPerM).eliminatingAfter(first, strip + 1);
        }
        ComplexMatrix sum = new ComplexMatrix(strip + 1 - first, strip + 1 - first);
        double[] parabola = {6, -8, 3};
        for (int point = 0; point < parabola.length; point++) {
            Complex offPerM = alongPerM.add(new Complex(0, blurPerM * (1 + point / 2.0)));
            // Times the wavenumber squared, a TEM line's reaction is itself a parabola.
            Complex ratio = offPerM.divide(alongPerM);
            sum.add(
                    ratio.multiply(ratio).multiply(parabola[point]),
                    mesh.reaction(medium, scales, offPerM).eliminatingAfter(first, strip + 1));
        }
        return sum;
    }

    /** Secant steps in the wavenumber's square, in which a TEM line's equation is linear. */
    private Complex findWavenumberPerM(double staticPerM, double frequencyHz) {
        Complex before = new Complex(staticPerM * staticPerM);
        Complex now = before.multiply(1.02);
        Complex residualBefore = dispersionFunction(before.sqrt()).multiply(before);
        for (int step = 0; step < MOST_SECANT_STEPS; step++) {
            Complex residual = dispersionFunction(now.sqrt()).multiply(now);
            Complex change = residual.multiply(now.subtract(before)).divide(residualBefore.subtract(residual));
            before = now;
            residualBefore = residual;
            now = now.add(change);
            if (change.abs() < SECANT_TOLERANCE * now.abs()) {
                return now.sqrt();
            }
        }
        throw Component.STACKUP.refusal(
                String.format(Locale.ROOT, "has no distinct coplanar mode at %.4g GHz", frequencyHz / 1e9));
    }
}
