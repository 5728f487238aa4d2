package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.network.TwoPort;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;

/**
 * A gap seen as an ideal inverter between two lengths of line (Williams and Schwarz 1983, eq. 7 and 8, here in terms of
 * S-parameters). An ideal inverter reflects in phase, so each side's reflection phase is twice its length of line. A
 * strap is the dual, whose reflection has the other sign.
 *
 * @param strength J over the line's admittance, or K over its impedance
 * @param leftRad the phase of S11 at the gap's left edge
 * @param rightRad the phase of S22 at its right edge
 * @param shorted whether it is a strap, for which both phases are those of minus the reflection
 */
public record Inverter(double strength, double leftRad, double rightRad, boolean shorted) {

    /** Of a gap. */
    public Inverter(double strength, double leftRad, double rightRad) {
        this(strength, leftRad, rightRad, false);
    }

    public static Inverter of(TwoPort element, boolean shorted) {
        int sign = shorted ? -1 : 1;
        return new Inverter(
                strength(element),
                lag(element.s11().multiply(sign)),
                lag(element.s22().multiply(sign)),
                shorted);
    }

    public static Inverter of(TwoPort gap) {
        return of(gap, false);
    }

    /** With its reference planes where the plain line ends. */
    public static Inverter of(GalerkinSolver solver, Coupling coupling) {
        return of(solver.scattering(coupling.piece()), coupling.isShort());
    }

    /** Loss lowers reflection and transmission alike, so their ratio gives J. */
    public static double strength(TwoPort gap) {
        double reflection = Math.sqrt(gap.s11().abs() * gap.s22().abs());
        double transmission = gap.s21().abs();
        return transmission / (reflection + Math.sqrt(reflection * reflection + transmission * transmission));
    }

    /**
     * The plain line between two couplings that resonates at the solver's frequency: eq. 9, taken from edge to edge. It
     * makes a half wave between like ends, and a quarter wave between unlike ones.
     */
    public static double resonantStripM(Inverter left, Inverter right, double wavenumberPerM) {
        return ((left.shorted == right.shorted ? Math.PI : Math.PI / 2) + (left.rightRad + right.leftRad) / 2)
                / wavenumberPerM;
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // The exchange is the point.
    Inverter mirrored() {
        return new Inverter(strength, rightRad, leftRad, shorted);
    }

    /** As the literature names its strength. */
    public String symbol() {
        return shorted ? "K" : "J";
    }

    /** With the whole turns in its phases that bring them nearest to another's. */
    public Inverter near(Inverter other) {
        return new Inverter(
                strength,
                MathUtils.normalizeAngle(leftRad, other.leftRad),
                MathUtils.normalizeAngle(rightRad, other.rightRad),
                shorted);
    }

    /** From the left edge to the plane at which S11 and S22 have one phase. */
    public double centerLineM(double gapLengthM, double wavenumberPerM) {
        return gapLengthM / 2 + (rightRad - leftRad) / (4 * wavenumberPerM);
    }

    /** That common phase. */
    public double phiRad(double gapLengthM, double wavenumberPerM) {
        return (leftRad + rightRad) / 2 + wavenumberPerM * gapLengthM;
    }

    /** A gap only delays, and long fingers may do so by more than half a turn. */
    private static double lag(Complex reflection) {
        double phaseRad = reflection.getArgument();
        return phaseRad > Math.PI / 4 ? phaseRad - 2 * Math.PI : phaseRad;
    }
}
