package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.spec.Calibration;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which causes a fit can tell, and how well. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Resolving(NormalEquations equations, double[] values) {

    /** A cause counts as known within half of its usual size, or if it is this many deviations from nominal. */
    private static final double KNOWN = 0.5 / Unknowns.LATITUDE;

    private static final double SIGNIFICANT = 3;

    /** Of two that look alike, the permittivity is the last to be held: it is the one that corrects a frequency. */
    private static final List<Calibration.Cause> FIRST_HELD =
            List.of(Calibration.Cause.LOSS, Calibration.Cause.ETCH_BIAS, Calibration.Cause.PERMITTIVITY);

    /** Why each must stay at its nominal value. */
    Map<Calibration.Cause, String> held(BitSet all) {
        Map<Calibration.Cause, String> held = new EnumMap<>(Calibration.Cause.class);
        BitSet free = (BitSet) all.clone();
        // Holding one leaves its share of the solver's error to the others, so they are tried again.
        for (int next = 0; next < FIRST_HELD.size(); next++) {
            Calibration.Cause cause = FIRST_HELD.get(next);
            int place = Unknowns.place(cause);
            if (free.get(place) && !isKnown(place, free)) {
                held.put(cause, reason(cause, free));
                free.clear(place);
                next = -1;
            }
        }
        return held;
    }

    /** With what each cause that is held would add, were it off by its usual size. */
    double deviation(Calibration.Cause cause, BitSet free) {
        NormalEquations.Solver solver = equations.in(free, 0);
        int place = Unknowns.place(cause);
        return IntStream.range(0, Unknowns.CAUSES)
                .filter(other -> !free.get(other))
                .mapToDouble(other -> solver.absorbing(other)[place] / Unknowns.LATITUDE)
                .reduce(ownDeviation(place, solver), Math::hypot);
    }

    /** With what a coarser solve would move it by, which is more than the solver's own error does. */
    private static double ownDeviation(int place, NormalEquations.Solver solver) {
        return Math.hypot(solver.deviation(place), solver.absorbing(Unknowns.COARSENESS)[place]);
    }

    private boolean isKnown(int place, BitSet free) {
        double deviation = ownDeviation(place, equations.in(free, 0));
        return deviation < KNOWN || Math.abs(values[place]) > SIGNIFICANT * deviation;
    }

    private String reason(Calibration.Cause cause, BitSet free) {
        int place = Unknowns.place(cause);
        for (Calibration.Cause other : Calibration.Cause.values()) {
            BitSet without = (BitSet) free.clone();
            without.clear(Unknowns.place(other));
            if (other != cause && ownDeviation(place, equations.in(without, 0)) < KNOWN) {
                return "cannot be told from the " + Estimate.noun(other);
            }
        }
        BitSet alone = new BitSet();
        alone.set(place);
        return ownDeviation(place, equations.in(alone, 0)) < KNOWN
                ? "cannot be told from the launches"
                : "does not show above the errors of the file and of the solver";
    }
}
