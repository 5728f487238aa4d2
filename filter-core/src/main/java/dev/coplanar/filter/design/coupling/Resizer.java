package dev.coplanar.filter.design.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves the gaps and resonators of one filter's drafts, and remembers which strengths proved out of reach.
 *
 * <p>A change lists the logarithm of each distinct gap's new J over its old, then each distinct resonator's added
 * length in radians.
 */
public final class Resizer {
    /** An inverter of 1 is a plain line. */
    public static final double STRONGEST = 0.95;

    private final GapSizer sizer;
    private final double[] strongest;
    private final double[] weakest;

    public Resizer(GapSizer sizer, int distinctGaps) {
        this.sizer = sizer;
        strongest = new double[distinctGaps];
        weakest = new double[distinctGaps];
        Arrays.fill(strongest, STRONGEST);
    }

    /** The most that a gap's J may be, as far as is known. */
    public double strongest(int gap) {
        return strongest[gap];
    }

    /** The least, or 0. */
    public double weakest(int gap) {
        return weakest[gap];
    }

    /** Whether a gap could not be made as strong as was wanted. */
    public boolean atProcessLimit() {
        return Arrays.stream(strongest).anyMatch(strength -> strength < STRONGEST);
    }

    /** With a share of a change, or as much of that as can be made. */
    public Draft changed(Draft draft, double[] change, double share) {
        List<SizedGap> gaps = IntStream.range(0, strongest.length)
                .parallel()
                .mapToObj(gap -> resized(gap, draft.gaps().get(gap), share * change[gap]))
                .toList();
        List<Double> detuningsRad = IntStream.range(0, draft.detuningsRad().size())
                .mapToObj(
                        resonator -> draft.detuningsRad().get(resonator) + share * change[strongest.length + resonator])
                .toList();
        return new Draft(draft.order(), gaps, detuningsRad);
    }

    private SizedGap resized(int gap, SizedGap from, double logFactor) {
        double strength = Math.min(strongest[gap], from.inverter().strength() * Math.exp(logFactor));
        SizedGap resized = sizer.resize(from, strength);
        if (resized.excess(strength) < -GapSizer.NEAR_ENOUGH) {
            strongest[gap] = resized.inverter().strength();
        } else if (resized.excess(strength) > GapSizer.NEAR_ENOUGH) {
            weakest[gap] = resized.inverter().strength();
        }
        return resized;
    }
}
