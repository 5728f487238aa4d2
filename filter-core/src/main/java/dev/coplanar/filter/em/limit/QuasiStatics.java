package dev.coplanar.filter.em.limit;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.support.numerics.Printed;

/**
 * Where gaps are too small beside the wavelength for the full-wave equations. Their electric part falls as the
 * frequency squared, and once it drowns in the rounding of the magnetic part a gap comes out as a short circuit. Long
 * before that the gap is a set of capacitances, which are solved at one frequency and carried down from there.
 */
public final class QuasiStatics {
    /** Across the geometric mean of the line's width and the finest feature. Rounding then costs up to 1e-4 in S. */
    private static final double LEAST_RAD = 2e-5;

    /** Along a block or across the line. What capacitances leave out is about a third of this squared. */
    private static final double USUAL_RAD = 0.03;

    private static final double MOST_RAD = 0.1;

    /**
     * Over the least frequency. Rounding costs fingers in real metal a few per cent there, and little at this multiple.
     */
    private static final double CLEARANCE = 5;

    private QuasiStatics() {}

    /**
     * The line's wavenumber below which blocks no longer than this are lumped.
     *
     * @param capacitive false if metal carries a current through one: its resistance does not fall with the frequency
     *     as a reactance does, so the full-wave equations are kept for as long as they hold
     */
    public static double belowPerM(Line line, double longestM, double finestM, boolean capacitive) {
        double sizeM = Math.max(longestM, line.widthM());
        return Math.min(
                MOST_RAD / sizeM, Math.max(capacitive ? USUAL_RAD / sizeM : 0, CLEARANCE * leastPerM(line, finestM)));
    }

    public static void requireFullWave(Line line, double finestM, double linePerM, double frequencyHz) {
        double leastPerM = leastPerM(line, finestM);
        if (linePerM < leastPerM) {
            throw Component.GAP.refusal(
                    "with features of " + Printed.length(finestM) + " is too small beside the wavelength at "
                            + Printed.frequency(frequencyHz) + ", where the solver's rounding would spoil it",
                    "check the units, move the band above about "
                            + Printed.frequency(CLEARANCE * frequencyHz * leastPerM / linePerM));
        }
    }

    private static double leastPerM(Line line, double finestM) {
        return LEAST_RAD / Math.sqrt(line.widthM() * finestM);
    }
}
