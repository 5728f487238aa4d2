package dev.coplanar.filter.analysis.trace;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a trace can vouch for: where it was measured, and how far it is from passive. Causes read on from its name. */
public final class Evidence {
    /** More than a calibration's ripple. */
    private static final double LARGEST_GAIN_DB = 0.5;

    private final Trace trace;
    private final Fillers fillers;
    private final boolean renormalized;
    private final double[] powers;

    /** @param powers at each point, out over in, for the port that gives more */
    Evidence(Trace trace, Fillers fillers, boolean renormalized, double[] powers) {
        this.trace = trace;
        this.fillers = fillers;
        this.renormalized = renormalized;
        this.powers = powers;
    }

    Trace trace() {
        return trace;
    }

    /** Whether it was measured at port 1, or at port 2. */
    public boolean hasReflection(int port) {
        return !fillers.absent().contains(port == 1 ? Entry.S11 : Entry.S22);
    }

    public boolean hasTransmission() {
        return !fillers.lacksTransmission();
    }

    /** Why a band has no return loss. One port's will do. */
    public Optional<String> missingReflection(Band band) {
        return hasReflection(1) || hasReflection(2)
                ? filledIn("a reflection", fillers.inReflection(), band)
                : Optional.of(notMeasured("S11 and S22"));
    }

    /** Why a band has no insertion loss. */
    public Optional<String> missingTransmission(Band band) {
        return hasTransmission()
                ? filledIn("S21", fillers.inTransmission(), band)
                : Optional.of(notMeasured("S21 and S12"));
    }

    /** Why a band has no group delay. A scalar instrument writes one phase throughout. */
    public Optional<String> missingPhase(Band band) {
        List<Trace.Point> points = trace.within(trace.readFor(band));
        return points.stream()
                        .allMatch(point ->
                                Math.abs(point.s().turnRadFrom(points.get(0).s())) < 1e-6)
                ? Optional.of("has the same phase of S21 at every point")
                : Optional.empty();
    }

    /** The most by which the power that is returned and passed exceeds what was sent, in a band; 0 if it never does. */
    public double gainDb(Band band) {
        Band read = trace.readFor(band);
        double power = IntStream.range(0, powers.length)
                .filter(point -> read.contains(trace.frequencyHz(point)))
                .mapToDouble(point -> powers[point])
                .reduce(1, Math::max);
        return 10 * Math.log10(power);
    }

    /** Present if a band has more gain than noise and calibration explain. */
    public Optional<String> excessGain(Band band) {
        double gainDb = gainDb(band);
        return gainDb > LARGEST_GAIN_DB
                ? Optional.of("shows a gain of " + Printed.number(gainDb) + " dB, which nothing passive has")
                : Optional.empty();
    }

    private static String notMeasured(String what) {
        return "has fillers for " + what + ", which were not measured";
    }

    private Optional<String> filledIn(String what, List<Band> own, Band band) {
        Band read = trace.readFor(band);
        return (renormalized ? fillers.inAny() : own)
                .stream()
                        .filter(read::overlaps)
                        .findFirst()
                        .map(stretch -> notMeasured((renormalized ? "a parameter" : what) + " from "
                                + Printed.frequency(stretch.fromHz()) + " to " + Printed.frequency(stretch.toHz())));
    }
}
