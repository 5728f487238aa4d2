package dev.coplanar.filter.em.kernel;

import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * The spectral kernels of the air between the metal plane and any lid, for currents at a height in it. They follow from
 * the wave equation for each Cartesian component, with the plane's apertures closed.
 */
public final class AirGreenFunction {
    private final double lidM;
    private final Complex alongLessVacuumPerM2;
    private final List<Complex> decaysPerM;

    public AirGreenFunction(OptionalDouble lidHeightM, Complex alongLessVacuumPerM2, List<Complex> acrossPerM) {
        lidM = lidHeightM.orElse(Double.POSITIVE_INFINITY);
        this.alongLessVacuumPerM2 = alongLessVacuumPerM2;
        decaysPerM = acrossPerM.stream()
                .map(across -> across.multiply(across).add(alongLessVacuumPerM2).sqrt())
                .toList();
    }

    /** The tangential field at a height, over that in the plane. */
    public Spectrum reach(double heightM) {
        return sampled(decay -> reach(decay, heightM));
    }

    /** The vertical field's integral up to a height, over the divergence of the field in the plane. */
    public Spectrum rise(double heightM) {
        return sampled(decay -> Complex.ONE.subtract(reach(decay, heightM)).divide(decay.multiply(decay)));
    }

    /** The same for Ey alone, over its potential: the rise times the wavenumber across the line, squared. */
    public Spectrum riseByPotential(double heightM) {
        return sampled(decay -> Complex.ONE
                .subtract(reach(decay, heightM))
                .multiply(Complex.ONE.subtract(alongLessVacuumPerM2.divide(decay.multiply(decay)))));
    }

    /** The kernel that gives a plain overlap. */
    public Spectrum unit() {
        return sampled(decay -> Complex.ONE);
    }

    /** The Green's function between horizontal currents, and between charges, at two heights. */
    public Spectrum horizontal(double oneM, double otherM) {
        return sampled(decay -> horizontal(decay, oneM, otherM));
    }

    /** The same between uniform vertical currents that rise from the plane to those heights. */
    public Spectrum vertical(double oneM, double otherM) {
        return sampled(decay -> horizontal(decay, oneM, otherM)
                .negate()
                .add(Math.min(oneM, otherM))
                .divide(decay.multiply(decay)));
    }

    private Complex reach(Complex decay, double heightM) {
        return Waves.decayed(decay, heightM)
                .multiply(lessEcho(decay, lidM - heightM))
                .divide(lessEcho(decay, lidM));
    }

    private Complex horizontal(Complex decay, double oneM, double otherM) {
        return Waves.decayed(decay, Math.abs(oneM - otherM))
                .multiply(lessEcho(decay, Math.min(oneM, otherM)))
                .multiply(lessEcho(decay, lidM - Math.max(oneM, otherM)))
                .divide(lessEcho(decay, lidM).multiply(decay).multiply(2));
    }

    /** A wave less its image in a conductor this far away. */
    private static Complex lessEcho(Complex decay, double distanceM) {
        return Double.isInfinite(distanceM) ? Complex.ONE : Complex.ONE.subtract(Waves.decayed(decay, 2 * distanceM));
    }

    private Spectrum sampled(UnaryOperator<Complex> kernel) {
        return Spectrum.of(decaysPerM.stream().map(kernel).toList());
    }
}
