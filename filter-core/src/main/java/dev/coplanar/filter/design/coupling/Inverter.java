package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.Topology;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;

/**
 * A gap seen as an ideal inverter between two lengths of line (Williams and Schwarz 1983, eq. 7 and 8, here in terms of
 * S-parameters). An ideal inverter reflects in phase, so each side's reflection phase is twice its length of line.
 *
 * @param strength J over the line's admittance
 * @param leftRad the phase of S11 at the gap's left edge
 * @param rightRad the phase of S22 at its right edge
 */
public record Inverter(double strength, double leftRad, double rightRad) {
    public static Inverter of(TwoPort gap) {
        return new Inverter(strength(gap), lag(gap.s11()), lag(gap.s22()));
    }

    /** Loss lowers reflection and transmission alike, so their ratio gives J. */
    public static double strength(TwoPort gap) {
        double reflection = Math.sqrt(gap.s11().abs() * gap.s22().abs());
        double transmission = gap.s21().abs();
        return transmission / (reflection + Math.sqrt(reflection * reflection + transmission * transmission));
    }

    /** The strip between two gaps that resonates at the solver's frequency: eq. 9, taken from edge to edge. */
    public static double resonantStripM(Topology topology, Inverter left, Inverter right, double wavenumberPerM) {
        return (topology.lengthRad() + (left.rightRad + right.leftRad) / 2) / wavenumberPerM;
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // The exchange is the point.
    Inverter mirrored() {
        return new Inverter(strength, rightRad, leftRad);
    }

    /** With the whole turns in its phases that bring them nearest to another's. */
    public Inverter near(Inverter other) {
        return new Inverter(
                strength,
                MathUtils.normalizeAngle(leftRad, other.leftRad),
                MathUtils.normalizeAngle(rightRad, other.rightRad));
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
