package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.network.TwoPort;
import java.util.function.IntFunction;

/** What refinement aims at, as residuals for least squares. A response is read by the index of a passband sample. */
interface PassbandGoal {
    /** Loss and radiation round and tilt the passband; its 3 dB width may pass the ideal's by this much to mend that. */
    double WIDEST = 1.07;

    double TOO_WIDE_WEIGHT = 30;

    /** The residual that keeps any goal from being met by widening. */
    static double tooWide(double relativeWidth) {
        return TOO_WIDE_WEIGHT * Math.max(0, relativeWidth - WIDEST);
    }

    /**
     * Reflection over transmission is nearly a polynomial in the tuning, so it leads to the goal from far away. Reads
     * only {@link PassbandSamples#peaks}.
     */
    double[] shapeResiduals(IntFunction<TwoPort> response);

    double[] residuals(IntFunction<TwoPort> response);

    /** The one figure that tells how near the goal a response is. */
    double figureDb(IntFunction<TwoPort> response);

    String figureName();

    /** The 3 dB width over the ideal's. */
    double relativeWidth(IntFunction<TwoPort> response);

    /** The solved figure agrees with the surrogate's forecast to within this when refinement has settled. */
    double settledDb();
}
