package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Once;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** What the true cross-section adds to the planar solver: the thick metal's corners, and its internal impedance. */
public final class ConductorModel {
    /** The share of the thickness up to which moving the walls is a small, linear change. */
    private static final double DEEPEST_RECESSION = 1.0 / 6;

    /** In skin depths. Thinner metal is solved for its eddy currents, thicker by Wheeler's rule, and between by both. */
    private static final double THIN = 3;

    private static final double THICK = 6;

    /**
     * Factors on the two kernels that give the uniform line its true capacitance and series impedance.
     *
     * @param recessionM the complex depth by which fingers, with their own current crowding, are made to recede
     * @param recededMagnetic the magnetic factor that is left to apply once they have
     */
    public record Scales(double electric, Complex magnetic, Complex recessionM, Complex recededMagnetic) {}

    /**
     * Wheeler, Proc. IRE 30 (1942): R / Rs is the growth of L / mu0 as the metal's surfaces recede.
     *
     * @param planarGrowthPerM the relative growth that the planar solver finds when it moves its own edges
     */
    private record Wheeler(double resistancePerM, double planarGrowthPerM) {}

    private final Stackup stackup;
    private final Line line;
    private final CrossSection.Capacitance withSubstrate;
    private final CrossSection.Capacitance inAir;
    private final Supplier<Wheeler> wheeler = Once.of(this::wheeler);
    private final Supplier<DoubleFunction<Complex>> thinInductance = Once.of(this::thinInductance);

    public ConductorModel(Stackup stackup, Line line) {
        this(stackup, line, new CrossSection(stackup, line));
    }

    private ConductorModel(Stackup stackup, Line line, CrossSection section) {
        this(stackup, line, section.withSubstrate(), section.inAir());
    }

    private ConductorModel(
            Stackup stackup, Line line, CrossSection.Capacitance withSubstrate, CrossSection.Capacitance inAir) {
        this.stackup = stackup;
        this.line = line;
        this.withSubstrate = withSubstrate;
        this.inAir = inAir;
    }

    /** The same cross-section in a perfect conductor. */
    public ConductorModel perfect() {
        return new ConductorModel(stackup.withPerfectMetal(), line, withSubstrate, inAir);
    }

    /** Series resistance per length over surface resistance, for metal many skin depths thick. */
    double resistancePerM() {
        return wheeler.get().resistancePerM;
    }

    public double staticPermittivity() {
        return withSubstrate.exact() / inAir.exact();
    }

    public SurfaceWave surfaceWave() {
        return new SurfaceWave(stackup, line, staticPermittivity());
    }

    public Scales scales(double frequencyHz) {
        double electric = withSubstrate.exact() / withSubstrate.planar();
        Complex magnetic = new Complex(inAir.exact() / inAir.planar());
        Metal metal = stackup.metal();
        if (metal.isPerfect()) {
            return new Scales(electric, magnetic, Complex.ZERO, magnetic);
        }
        double skinM = metal.skinDepthM(frequencyHz);
        double roughness = metal.roughnessFactor(frequencyHz);
        Complex lossy = magnetic.divide(internalInductance(frequencyHz)
                .multiply(roughness * inAir.exact())
                .add(1));
        double linearM = Math.min(roughness * skinM / 2, DEEPEST_RECESSION * metal.thicknessM());
        Complex recessionM = new Complex(linearM, -linearM);
        return new Scales(electric, lossy, recessionM, lossy.add(recessionM.multiply(wheeler.get().planarGrowthPerM)));
    }

    /** The smooth metal's impedance per length, over j w mu0. */
    Complex internalInductance(double frequencyHz) {
        double skinM = stackup.metal().skinDepthM(frequencyHz);
        Complex thick = stackup.metal().complexDepthM(frequencyHz).multiply(resistancePerM());
        // The current also fills a strip that is narrower than it is thick.
        double leastM = Math.min(stackup.metal().thicknessM(), line.stripM());
        double between = (leastM / skinM - THIN) / (THICK - THIN);
        if (between >= 1) {
            return thick;
        }
        double share = Math.pow(Math.sin(Math.PI / 2 * Math.max(0, between)), 2);
        return thick.multiply(share).add(thinInductance.get().apply(frequencyHz).multiply(1 - share));
    }

    private Wheeler wheeler() {
        CrossSection receded = CrossSection.receded(stackup, line, stepM());
        return new Wheeler(
                (1 / receded.inAir(stepM(), 2 * stepM()).exact() - 1 / inAir.exact()) / stepM(),
                (inAir.planar() / receded.inAir().planar() - 1) / stepM());
    }

    /** The top metal by its eddy currents, less the inductance outside it; the backing as a slab with one wetted face. */
    private DoubleFunction<Complex> thinInductance() {
        EddyCurrents currents = new EddyCurrents(stackup, line);
        CrossSection unfenced = new CrossSection(stackup.withoutFence(), line);
        double external = 1 / unfenced.inAir().exact();
        double backingPerM = (1 / unfenced.inAir(0, stepM()).exact() - external) / stepM();
        return frequencyHz -> currents.inductance(frequencyHz)
                .subtract(external)
                .add(stackup.metal().slabDepthM(frequencyHz).multiply(backingPerM));
    }

    private double stepM() {
        return 1e-3
                * Math.min(
                        Math.min(stackup.metal().thicknessM(), stackup.substrateThicknessM()),
                        Math.min(line.stripM(), line.slotM()));
    }
}
