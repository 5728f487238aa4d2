package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The places and sizes of what a board's fit solves for: the causes first, then launches and flaws. */
final class Unknowns {
    static final int CAUSES = Calibration.Cause.values().length;

    /** The place of how much coarser the solve is. It is always held, and shows what the solver's own error may do. */
    static final int COARSENESS = CAUSES;

    /**
     * How far a process usually lies from its data sheet: as a share of the permittivity, of the finest space, and of
     * the loss.
     */
    private static final double USUAL_PERMITTIVITY = 0.03;

    private static final double USUAL_ETCH = 0.1;
    private static final double USUAL_LOSS = 0.5;

    /** Of a board, for a spec with no process. */
    private static final double USUAL_RULE_M = 100e-6;

    /** A cause is scaled by so many of its usual sizes, so that the data alone decide it. */
    static final double LATITUDE = 10;

    private static final List<Calibration.Cause> ORDER = List.of(Calibration.Cause.values());

    private final AsMade nominal;
    private final double finestM;
    private final BitSet free = new BitSet();
    private int count;

    Unknowns(AsMade nominal, FilterDesign design) {
        this.nominal = nominal;
        finestM = Math.min(
                design.circuit().finestM(),
                design.spec().fabRules().map(ProcessRules::minSpacingM).orElse(USUAL_RULE_M));
        add(CAUSES, true);
        add(1, false);
    }

    static int place(Calibration.Cause cause) {
        return ORDER.indexOf(cause);
    }

    /** Gives their places. */
    int[] add(int more, boolean areFree) {
        free.set(count, count + more, areFree);
        count += more;
        return IntStream.range(count - more, count).toArray();
    }

    void hold(int place) {
        free.clear(place);
    }

    void release(int place) {
        free.set(place);
    }

    /** Of flaws, only those that were released. */
    BitSet free() {
        return (BitSet) free.clone();
    }

    /** What an unknown of 1 is. */
    double unit(Calibration.Cause cause) {
        return LATITUDE
                * switch (cause) {
                    case PERMITTIVITY -> USUAL_PERMITTIVITY * nominal.permittivity();
                    case ETCH_BIAS -> USUAL_ETCH * finestM;
                    case LOSS -> USUAL_LOSS * nominal.loss();
                };
    }

    AsMade made(double[] values) {
        AsMade made = nominal;
        for (Calibration.Cause cause : ORDER) {
            made = made.plus(cause, values[place(cause)] * unit(cause));
        }
        return made;
    }

    /** With launches that only delay, and no flaw. */
    double[] valuesAt(AsMade made) {
        double[] values = new double[count];
        ORDER.forEach(cause -> values[place(cause)] = (made.value(cause) - nominal.value(cause)) / unit(cause));
        return values;
    }
}
