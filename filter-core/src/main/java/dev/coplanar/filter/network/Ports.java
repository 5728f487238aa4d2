package dev.coplanar.filter.network;

import dev.coplanar.filter.support.numerics.Waves;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * The two ports, and the line that lies between each and its reference plane. A port of another impedance than the
 * line's reflects at the feed's far end, so the feed's length is part of the match. Its loss is left out, and its delay
 * is taken off again: a matched feed changes nothing.
 *
 * @param impedanceOhm empty for the line's own at each frequency, less any reactance
 */
public record Ports(OptionalDouble impedanceOhm, double feedM) {

    public static final Ports OF_THE_LINE = new Ports(OptionalDouble.empty(), 0);

    /**
     * S = renormalized(t^2 S) / t^2, with t = exp(-j beta l) for one feed. A line without loss has no reactance, so the
     * waves are first taken against its resistance alone.
     */
    Chain.Solution terminate(TwoPort own, Complex lineOhm, Complex wavenumberPerM) {
        Complex feedOhm = new Complex(lineOhm.getReal());
        TwoPort atPlanes = own.renormalized(lineOhm, feedOhm.getReal());
        Complex loop = own.mismatchLoop(lineOhm, feedOhm.getReal());
        if (impedanceOhm.isEmpty()) {
            return new Chain.Solution(atPlanes, loop);
        }
        Complex roundTrip = Waves.travelled(new Complex(wavenumberPerM.getReal()), 2 * feedM);
        TwoPort atEnds = atPlanes.times(roundTrip);
        return new Chain.Solution(
                atEnds.renormalized(feedOhm, impedanceOhm.getAsDouble()).times(roundTrip.conjugate()),
                loop.multiply(atEnds.mismatchLoop(feedOhm, impedanceOhm.getAsDouble())));
    }

    /** With this many times the impedance. */
    public Ports times(double factor) {
        return impedanceOhm.isEmpty() ? this : new Ports(OptionalDouble.of(factor * impedanceOhm.getAsDouble()), feedM);
    }
}
