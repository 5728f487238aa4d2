package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.NarrowLine;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.RisingSearch;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.util.Optional;

/**
 * How a stepped resonator narrows towards its short. It resonates where R tan(narrow) tan(wide) = 1, and is shortest,
 * with its next passband furthest, where the two parts are equal (Makimoto and Yamashita, IEEE Trans. MTT 28, 1980).
 * The gap belongs to the wide part, and the strap to the narrow one.
 *
 * @param leastLinkRad the plain line that must be left between the gap and the step
 */
public record Steps(double widthM, NarrowLine narrow, double leastLinkRad) {
    /** Refinement may shorten the link. */
    private static final double LINK_ROOM = 1.15;

    private static final double SPARE_RAD = 0.06;

    /** However strong the gap, a narrow part is left; and however strong the strap, this share of that. */
    private static final double LONGEST_WIDE_RAD = 1.2;

    private static final double LEAST_NECK_SHARE = 0.15;

    /** A strap with cuts takes about this many times its K from the line on each side. */
    private static final double LAG_OVER_STRENGTH = 1.5;

    /** An outer inverter up to this leaves the two parts equal. */
    private static final double STRONG = 0.22;

    /** A step of less than this is not worth its name. */
    private static final double WIDEST_SHARE = 0.8;

    /**
     * Strong couplings take up much of a resonator and bring its next passband down, and a wide band can spare the Q.
     */
    public static double aimedRatio(IdealFilter ideal) {
        double outer = ideal.of(Topology.STEPPED).inverters().get(0);
        return Topology.STEPPED.nextPassbandRatio() * (1 + Math.max(0, outer - STRONG));
    }

    /**
     * The widest narrow part that puts the next passband at this multiple of the centre, since a narrower one loses
     * more; or else the narrowest that can be made. Empty if the strip has no room to narrow.
     */
    public static Optional<Steps> of(GapSizer sizer, double nextPassbandRatio) {
        GalerkinSolver solver = sizer.exact();
        double leastM = sizer.grid().atLeast(sizer.process().minWidthM());
        double mostM = WIDEST_SHARE * solver.line().stripM();
        if (leastM > mostM) {
            return Optional.empty();
        }
        double wanted = Math.pow(Math.tan(Math.PI / (nextPassbandRatio + 1)), -2);
        double narrowing = new RisingSearch(0, Math.log(mostM / leastM), 0.01)
                .find(x -> solver.narrowed(mostM * Math.exp(-x)).impedanceRatio() - wanted, 2 * (wanted - 1), 0.45)
                .x();
        double widthM = Math.max(leastM, sizer.grid().nearest(Printed.rounded(mostM * Math.exp(-narrowing))));
        return Optional.of(new Steps(
                widthM,
                solver.narrowed(widthM),
                LINK_ROOM * sizer.shortestStripM() * sizer.wavenumberPerM() + SPARE_RAD));
    }

    /** The wide part, in a filter whose gaps each take up to this much of it. */
    public double wideRad(double gapRad) {
        return Math.min(
                LONGEST_WIDE_RAD, Math.max(Math.atan(1 / Math.sqrt(narrow.impedanceRatio())), gapRad + leastLinkRad));
    }

    /** b / Y0, on the plain line. */
    public double slopeParameter(double wideRad) {
        return (wideRad + narrow.delayRad(Math.PI / 2 - wideRad)) / 2;
    }

    /**
     * A strap's own K over that of its coupling. Each step lowers the current at the short by sin(wide) / cos(narrow).
     */
    private double bareFactor(double wideRad, boolean isOuter) {
        return Math.pow(Math.cos(narrow.asOwnRad(Math.PI / 2 - wideRad)) / Math.sin(wideRad), isOuter ? 1 : 2);
    }

    /**
     * The narrow section beside a strap of this coupling's strength: the narrow part, less the strap's own lag over R.
     */
    public double neckRad(double wideRad, double strength, boolean isOuter) {
        return neckRad(wideRad, LAG_OVER_STRENGTH * strength * bareFactor(wideRad, isOuter) / narrow.impedanceRatio());
    }

    /** The same, changed so that a coupling that was found to lag by this much leaves the wide part that is wanted. */
    double correctedNeckRad(double wideRad, double neckRad, double lagRad) {
        return neckRad(wideRad, narrow.asOwnRad(lagRad) - neckRad);
    }

    /** For a strap that is otherwise too weak. */
    double shortestNeckRad(double wideRad) {
        return neckRad(wideRad, Math.PI);
    }

    private double neckRad(double wideRad, double strapRad) {
        double narrowRad = narrow.asOwnRad(Math.PI / 2 - wideRad);
        return Math.max(LEAST_NECK_SHARE * narrowRad, narrowRad - strapRad);
    }

    Neck neck(double neckRad, GapSizer sizer) {
        return new Neck(
                sizer.grid().nearest(Printed.rounded(neckRad / (narrow.wavenumberRatio() * sizer.wavenumberPerM()))),
                widthM);
    }
}
