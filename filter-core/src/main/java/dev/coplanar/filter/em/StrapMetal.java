package dev.coplanar.filter.em;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.em.line.ConductorModel;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Memo;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * What a strap's own metal adds to its impedance. It carries a resonator's peak current, on edges that the line's
 * calibration knows nothing of. By Wheeler's rule (Proc. IRE 30, 1942) the strap is solved with its metal moved in and
 * out, which gives the length of a uniform line of its width that loses as much. That line's true cross-section then
 * gives the impedance, for thin, rough, plated and superconducting metal alike. Safe for several threads.
 */
final class StrapMetal {
    private static final Resolution RESOLUTION = Resolution.ROUGH;

    /** Of the finest feature. Thinner metal is taken as this thick for the length, which hardly depends on it. */
    private static final double LEAST_THICKNESS = 0.1;

    /** Of the thickness. A smaller step would drown in a change of the mesh. */
    private static final double STEP = 0.125;

    /** Across the strap, so that its field is static. */
    private static final double SIZE_RAD = 0.05;

    /** Both are of one slot's half, beyond as much plain line as lies between the strap's edges. */
    private record Excess(double inductanceM, double lineLengthM) {}

    private final Line line;
    private final double thicknessM;
    private final Memo<Element, Excess> excesses = new Memo<>(this::newExcess);

    StrapMetal(Line line, double thicknessM) {
        this.line = line;
        this.thicknessM = thicknessM;
    }

    /**
     * The impedance, over j w mu0, that a block lacks in series with each half of a strap.
     *
     * @param host the line's own cross-section
     * @param calibrated the one whose share of internal impedance the block gives to all of its inductance
     */
    Complex lackingM(Element strap, ConductorModel host, ConductorModel calibrated, double frequencyHz) {
        Excess excess = excesses.get(strap);
        ConductorModel own = host.across(crossing(strap));
        double plainM = host.externalInductance() * strap.lengthM() / 2;
        return own.internalOverExternal(frequencyHz)
                .multiply(own.externalInductance() * excess.lineLengthM)
                .add(host.internalOverExternal(frequencyHz).multiply(plainM))
                .subtract(calibrated.internalOverExternal(frequencyHz).multiply(excess.inductanceM + plainM));
    }

    /** The strap as the strip of a line, between its cuts or, with none, spaces as wide as the slot. */
    private Line crossing(Element strap) {
        return new Line(
                strap.narrowestTrace(line).orElseThrow().widthM(),
                strap.narrowestSpace().map(Element.Space::widthM).orElse(line.slotM()));
    }

    private Excess newExcess(Element strap) {
        double finestM = Math.min(strap.finestM(line), Math.min(line.stripM(), line.slotM()));
        double thickM = Math.max(thicknessM, LEAST_THICKNESS * finestM);
        double stepM = STEP * Math.min(thickM, finestM / 2);
        double sizeM =
                Math.max(strap.lengthM(), line.widthM() + 2 * Pattern.of(strap).cutDepthM(line));
        double recededM = inductanceM(strap, thickM, stepM, sizeM);
        double grownM = inductanceM(strap, thickM, -stepM, sizeM);
        double lineGrowthPerM = new ConductorModel(alone(thickM, sizeM), crossing(strap)).resistancePerM();
        return new Excess((recededM + grownM) / 2, (recededM - grownM) / (2 * stepM * lineGrowthPerM));
    }

    /** Driven alike from both sides, with the reference planes moved to its middle. */
    private double inductanceM(Element strap, double thickM, double recessionM, double sizeM) {
        Stackup stackup = alone(thickM - 2 * recessionM, sizeM);
        Circuit etched = new Circuit(stackup, line, Pattern.of(strap)).etched(recessionM);
        double frequencyHz = SIZE_RAD * stackup.slowestSpeedMPerS() / (2 * Math.PI * sizeM);
        GalerkinSolver solver = new FieldSolver(stackup, etched.line(), RESOLUTION).at(frequencyHz);
        TwoPort block = solver.scattering(etched.pattern());
        double lagRad = -block.s11().add(block.s21()).negate().getArgument()
                - solver.wavenumberPerM().getReal() * etched.pattern().lengthM();
        return solver.impedanceOhm().getReal()
                * Math.tan(lagRad / 2)
                / (2 * Math.PI * frequencyHz * Vacuum.PERMEABILITY_H_PER_M);
    }

    /** Perfect metal in the open. Any dielectric will do, as it changes no inductance. */
    private static Stackup alone(double thickM, double sizeM) {
        return new Stackup(List.of(new Layer(2, 0, sizeM)), Metal.perfect(thickM), OptionalDouble.empty());
    }
}
