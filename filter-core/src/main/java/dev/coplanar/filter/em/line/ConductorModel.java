package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Memo;
import dev.coplanar.filter.support.numerics.Once;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** What the true cross-section adds to the planar solver: the thick metal's corners, and its internal impedance. */
public final class ConductorModel {
    /** The share of the thickness up to which moving the walls is a small, linear change. */
    private static final double DEEPEST_RECESSION = 1.0 / 6;

    /**
     * In skin depths. Thinner metal is solved for its eddy currents, thicker by Wheeler's rule, and between by both.
     */
    private static final double THIN = 3;

    private static final double THICK = 6;

    /**
     * Factors on the two kernels that give the uniform line its true capacitance and series impedance.
     *
     * @param recessionM the complex depth by which fingers, with their own current crowding, are made to recede
     * @param recededMagnetic the magnetic factor that is left to apply once they have
     * @param wallsM by the width of a space, the walls' height times the permittivity between them
     * @param slotM of that line
     */
    public record Scales(
            double electric,
            Complex magnetic,
            Complex recessionM,
            Complex recededMagnetic,
            Memo<Double, Complex> wallsM,
            double slotM) {}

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
    private final Supplier<Function<Double, Complex>> filmInductance = Once.of(this::filmInductance);
    private final Supplier<DoubleFunction<Complex>> thinInductance = Once.of(this::thinInductance);

    private final Memo<Line, ConductorModel> narrower = new Memo<>(this::newNarrower);
    private final Memo<Line, ConductorModel> crossing = new Memo<>(this::newCrossing);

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

    /** The same cross-section, on a stack-up that differs only in its losses. */
    public ConductorModel on(Stackup other) {
        return new ConductorModel(other, line, withSubstrate, inAir);
    }

    /** Of another strip between the same grounds. */
    public ConductorModel of(Line other) {
        return other.equals(line) ? this : narrower.get(other);
    }

    private ConductorModel newNarrower(Line other) {
        return new ConductorModel(stackup, other);
    }

    /** Of a line that runs across this one. No fence or wall lies beside it, and no coating changes its inductance. */
    public ConductorModel across(Line other) {
        return crossing.get(other);
    }

    private ConductorModel newCrossing(Line other) {
        return new ConductorModel(
                stackup.withoutFence().withHousing(Optional.empty()).withCoating(Optional.empty()), other);
    }

    /** Per length, over eps0. */
    public double capacitance() {
        return withSubstrate.exact();
    }

    /** Per length, over mu0. */
    public double externalInductance() {
        return 1 / inAir.exact();
    }

    /** The metal's whole impedance, with its roughness and its films, over that of the field outside it. */
    public Complex internalOverExternal(double frequencyHz) {
        return new Complex(inAir.exact() / inAir.planar())
                .divide(scales(frequencyHz).magnetic())
                .subtract(1);
    }

    /** Series resistance per length over surface resistance, for metal many skin depths thick. */
    public double resistancePerM() {
        return wheeler.get().resistancePerM;
    }

    public double staticPermittivity() {
        return withSubstrate.exact() / inAir.exact();
    }

    /** Of the line's inductance. */
    public double internalShare(Scales scales) {
        return 1 - scales.magnetic().abs() * inAir.planar() / inAir.exact();
    }

    public SurfaceWave surfaceWave() {
        return new SurfaceWave(stackup, line, staticPermittivity());
    }

    public Scales scales(double frequencyHz) {
        double electric = withSubstrate.exact() / withSubstrate.planar();
        Complex magnetic = new Complex(inAir.exact() / inAir.planar());
        Stackup here = stackup.at(frequencyHz);
        Memo<Double, Complex> wallsM = new Memo<>(spaceM -> WallFilling.heightM(here, spaceM));
        Metal metal = stackup.metal();
        if (metal.isPerfect()) {
            return new Scales(electric, magnetic, Complex.ZERO, magnetic, wallsM, line.slotM());
        }
        Complex films = metal.hasFilms() ? filmInductance.get().apply(frequencyHz) : Complex.ZERO;
        Complex lossy = magnetic.divide(internalInductance(frequencyHz)
                .multiply(metal.roughnessFactor(frequencyHz))
                .add(films)
                .multiply(inAir.exact())
                .add(1));
        Complex depthM = metal.faceDepthM(List.of(), frequencyHz).add(films.divide(resistancePerM()));
        double deepestM = Math.max(depthM.getReal(), -depthM.getImaginary());
        Complex recessionM = depthM.multiply(Math.min(1, DEEPEST_RECESSION * metal.thicknessM() / deepestM));
        return new Scales(
                electric,
                lossy,
                recessionM,
                lossy.add(recessionM.multiply(wheeler.get().planarGrowthPerM)),
                wallsM,
                line.slotM());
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

    /**
     * What a finish and an adhesion layer add to the impedance per length, over j w mu0. A ceiling and a housing's
     * walls are taken to raise it as they raise the bare metal's.
     */
    private Function<Double, Complex> filmInductance() {
        Metal metal = stackup.metal();
        UnlikeFaces faces = new UnlikeFaces(stackup, line);
        double crowding = stackup.ceilingM().isEmpty()
                ? 1
                : topResistancePerM(stackup)
                        / topResistancePerM(new Stackup(
                                stackup.layersToFloor(),
                                metal,
                                OptionalDouble.empty(),
                                stackup.hasFloor(),
                                Optional.empty()));
        return new Memo<Double, Complex>(frequencyHz -> {
            Complex bareM = metal.faceDepthM(List.of(), frequencyHz);
            return faces.inductance(
                            metal.faceDepthM(metal.finish(), frequencyHz),
                            metal.faceDepthM(metal.adhesion().stream().toList(), frequencyHz))
                    .subtract(faces.inductance(bareM, bareM))
                    .multiply(crowding);
        })::get;
    }

    /** By Wheeler's rule, of the top metal alone. */
    private double topResistancePerM(Stackup around) {
        return (1
                                / CrossSection.receded(around, line, stepM())
                                        .inAir(stepM(), stepM())
                                        .exact()
                        - 1 / new CrossSection(around, line).inAir().exact())
                / stepM();
    }

    /** A backing, and a housing's lid and floor, are of the same metal. A plain lid is perfect. */
    private Wheeler wheeler() {
        CrossSection receded = CrossSection.receded(stackup, line, stepM());
        return new Wheeler(
                (1 / receded.inAir(stepM() * (1 + ceilingShare()), 2 * stepM()).exact() - 1 / inAir.exact()) / stepM(),
                (inAir.planar() / receded.inAir().planar() - 1) / stepM());
    }

    /** The top metal by its eddy currents, less the inductance outside it; any floor as a slab with one wetted face. */
    private DoubleFunction<Complex> thinInductance() {
        EddyCurrents currents = new EddyCurrents(stackup, line);
        CrossSection unfenced = new CrossSection(stackup.withoutFence(), line);
        double external = 1 / unfenced.inAir().exact();
        double backingPerM =
                (1 / unfenced.inAir(stepM() * ceilingShare(), stepM()).exact() - external) / stepM();
        return frequencyHz -> currents.inductance(frequencyHz)
                .subtract(external)
                .add(stackup.metal().slabDepthM(frequencyHz).multiply(backingPerM));
    }

    private int ceilingShare() {
        return stackup.housing().isPresent() ? 1 : 0;
    }

    private double stepM() {
        return 1e-3
                * Math.min(
                        Math.min(stackup.metal().thicknessM(), stackup.substrateThicknessM()),
                        Math.min(line.stripM(), line.slotM()));
    }
}
