package dev.coplanar.filter.analysis.trace;

import static dev.coplanar.filter.analysis.trace.PackedList.complex;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A two-port that is known only at the frequencies where it was measured. */
public final class Trace implements Response {
    /** A file's frequencies are rounded, so its end may miss a band's edge by this share. */
    private static final double ROUNDING = 1e-7;

    /** A delay is averaged over this share of its band, as an analyser's is, or noise would be all of its ripple. */
    private static final double APERTURE = 0.02;

    private static final PackedList.Layout<Point> LAYOUT = new PackedList.Layout<>(
            7,
            (point, to) -> PackedList.put(to.put(point.frequencyHz), point.s.s11(), point.s.s21(), point.s.s22()),
            from -> new Point(from.get(), new TwoPort(complex(from), complex(from), complex(from))));

    private final PackedList<Point> points;

    /** @param count at least one; the points' frequencies never fall */
    public Trace(int count, IntFunction<Point> points) {
        this.points = new PackedList<>(LAYOUT, count, points);
    }

    public record Point(double frequencyHz, TwoPort s) {}

    public List<Point> points() {
        return points;
    }

    @Override
    public Band band() {
        return new Band(frequencyHz(0), frequencyHz(points.size() - 1));
    }

    public boolean spans(Band part) {
        return band().fromHz() <= part.fromHz() * (1 + ROUNDING) && part.toHz() * (1 - ROUNDING) <= band().toHz();
    }

    /** The widest step between two points that reaches into a band; empty if none does. */
    public Optional<Band> widestStep(Band part) {
        return IntStream.range(1, points.size())
                .mapToObj(index -> new Band(frequencyHz(index - 1), frequencyHz(index)))
                .filter(step ->
                        step.fromHz() < part.toHz() * (1 - ROUNDING) && part.fromHz() * (1 + ROUNDING) < step.toHz())
                .max(Comparator.comparingDouble(Band::widthHz));
    }

    public List<Point> within(Band part) {
        int first = firstFrom(part.fromHz());
        return points.subList(first, Math.max(first, firstFrom(Math.nextUp(part.toHz()))));
    }

    /** From the first to the last point that a reading within a band rests on. */
    Band readFor(Band part) {
        int first = Math.max(0, firstFrom(Math.nextUp(part.fromHz() * (1 + ROUNDING))) - 1);
        int last = Math.min(points.size() - 1, firstFrom(part.toHz() * (1 - ROUNDING)));
        return new Band(frequencyHz(Math.min(first, last)), frequencyHz(Math.max(first, last)));
    }

    /** Magnitude and phase are interpolated apart, or a cable's turn between two points would read as loss. */
    @Override
    public TwoPort at(double frequencyHz) {
        if (!spans(new Band(frequencyHz, frequencyHz))) {
            throw new IllegalArgumentException(frequencyHz + " Hz was not measured");
        }
        int above = firstFrom(frequencyHz);
        if (above == 0 || above == points.size() || frequencyHz(above) == frequencyHz) {
            return points.get(Math.min(above, points.size() - 1)).s;
        }
        double share = (frequencyHz - frequencyHz(above - 1)) / (frequencyHz(above) - frequencyHz(above - 1));
        TwoPort from = points.get(above - 1).s;
        TwoPort to = points.get(above).s;
        return new TwoPort(
                between(from.s11(), to.s11(), share),
                between(from.s21(), to.s21(), share),
                between(from.s22(), to.s22(), share));
    }

    @Override
    public double[] resolvingFrequenciesHz(Band part) {
        return DoubleStream.concat(
                        DoubleStream.of(part.fromHz(), part.toHz()),
                        within(part).stream().mapToDouble(Point::frequencyHz))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public boolean isPiecewiseMonotonic() {
        return true;
    }

    @Override
    public double groupDelayS(double frequencyHz, Band part) {
        double reachHz = APERTURE * part.widthHz() / 2;
        Band aperture = new Band(
                Math.max(band().fromHz(), frequencyHz - reachHz), Math.min(band().toHz(), frequencyHz + reachHz));
        double[] stepsHz = resolvingFrequenciesHz(aperture);
        double turnRad = 0;
        for (int step = 1; step < stepsHz.length; step++) {
            turnRad += at(stepsHz[step]).turnRadFrom(at(stepsHz[step - 1]));
        }
        return -turnRad / (2 * Math.PI * aperture.widthHz());
    }

    /** The magnitude of S21 at each point. */
    public double[] transmissions() {
        return points.stream().mapToDouble(point -> point.s.s21().abs()).toArray();
    }

    public double frequencyHz(int index) {
        return points.leading(index);
    }

    /** The index of the first point at or above a frequency, or the count if there is none. */
    private int firstFrom(double frequencyHz) {
        int low = 0;
        int high = points.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (frequencyHz(middle) < frequencyHz) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static Complex between(Complex from, Complex to, double share) {
        double turnRad = to.multiply(from.conjugate()).getArgument();
        return Window.turn(from.getArgument() + share * turnRad).multiply((1 - share) * from.abs() + share * to.abs());
    }
}
