package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.model.Side;

/**
 * What makes three fingers the paper's type b: the inner one is a long centre conductor that runs on alone past the outer
 * ones' tips. Such a gap's J rises and falls with its overlap, so this holds one range in which J is monotonic.
 *
 * @param weakestM the overlap at which J is least
 * @param strongestM the overlap at which it is greatest, which may be the shorter of the two
 */
public record LongFingerShape(
        double innerWidthM, double innerTipM, double outerTipM, Side outerFingers, double weakestM, double strongestM) {
    /** @param size 0 where J is least, and 1 where it is greatest */
    double overlapM(double size) {
        return weakestM + size * (strongestM - weakestM);
    }

    public LongFingerShape between(double footM, double topM) {
        return new LongFingerShape(innerWidthM, innerTipM, outerTipM, outerFingers, footM, topM);
    }

    LongFingerShape mirrored() {
        return new LongFingerShape(innerWidthM, innerTipM, outerTipM, outerFingers.opposite(), weakestM, strongestM);
    }
}
