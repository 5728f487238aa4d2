package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Fillers;
import dev.coplanar.filter.analysis.trace.Noise;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the feature of S21 that a spec means: one that falls away, and by more than the noise, on both sides. */
final class Peaks {
    /** How far {@code near} may be from a peak, as a share of itself. */
    private static final double REACH = 0.15;

    private static final double FAINT = 0.1;
    private static final int LEAST_POINTS = 7;
    private static final int MOST_LISTED = 6;
    private static final int MOST_PEAKS = 1000;

    /** What a resonance looks like in the magnitude of S21. */
    enum Shape {
        /** It falls by 3 dB. */
        PEAK(Math.sqrt(0.5)),
        /** Leakage holds up one flank, so it need only fall by 0.5 dB. */
        LEAKY(0.944),
        /** A dip, which is sought as a peak below the highest point. */
        NOTCH(0.5);

        private final double flank;

        Shape(double flank) {
            this.flank = flank;
        }
    }

    /**
     * @param flanks the first points on either side that are low enough
     * @param clear whether that fall is more than the noise
     */
    record Peak(Shape shape, double frequencyHz, double height, Band flanks, int steps, boolean clear) {

        /** As 1 / sqrt(1 + x^2) would have it, with the flanks half a step further in. */
        double halfWidthHz() {
            double x = shape == Shape.LEAKY ? Math.sqrt(1 / (shape.flank * shape.flank) - 1) : 1;
            return flanks.widthHz() / 2 * (steps - 1) / steps / x;
        }

        /** Whether a resonance at this frequency would make it. Leakage moves a peak by up to its half width. */
        boolean mayBeAt(double centerHz) {
            return shape == Shape.PEAK
                    ? flanks.contains(centerHz)
                    : Math.abs(centerHz - frequencyHz) < 2 * halfWidthHz();
        }
    }

    private Peaks() {}

    /** Empty if there is none of this shape, or none near enough. It throws if several may be meant. */
    static Optional<Peak> find(Trace trace, Shape shape, OptionalDouble nearHz) {
        List<Peak> peaks = all(trace, shape, nearHz);
        if (nearHz.isPresent()) {
            return nearest(peaks, nearHz.getAsDouble());
        }
        List<Peak> strong = strong(peaks);
        if (strong.size() > 1 && shape == Shape.PEAK) {
            throw new NumericalException("shows several resonances, at " + listed(strong), "choose one with `near`");
        }
        return strong.stream().max(Comparator.comparingDouble(Peak::height));
    }

    /** In rising order. */
    static List<Peak> all(Trace trace, Shape shape, OptionalDouble nearHz) {
        double[] magnitudes = trace.transmissions();
        if (magnitudes.length < LEAST_POINTS) {
            throw new NumericalException(
                    "has too few points to show a resonance", "measure at least " + LEAST_POINTS + " across it");
        }
        double top = Arrays.stream(magnitudes).max().orElseThrow();
        return atEveryScale(
                trace,
                shape,
                shape == Shape.NOTCH
                        ? Arrays.stream(magnitudes).map(size -> top - size).toArray()
                        : magnitudes,
                nearHz);
    }

    /** The refusal of a file in which nothing was found. */
    static NumericalException none(Trace trace, OptionalDouble nearHz) {
        List<Peak> elsewhere = strong(all(trace, Shape.PEAK, nearHz));
        return elsewhere.isEmpty()
                ? new NumericalException(
                        "shows no resonance: no peak of S21 falls by 3 dB, and by more than the noise, on both sides",
                        "measure in transmission, over a band that holds the peak and both of its flanks")
                : new NumericalException(
                        "shows no resonance within " + Printed.percent(REACH) + " of `near`, only at "
                                + listed(elsewhere),
                        "correct `near`, or measure a band that holds the peak and both of its flanks");
    }

    /** A faint resonance shows whole only once its points are averaged; before that, only spikes of noise on it do. */
    private static List<Peak> atEveryScale(Trace trace, Shape shape, double[] magnitudes, OptionalDouble nearHz) {
        double noiseSpan = Noise.span(magnitudes);
        List<Peak> found = new ArrayList<>();
        for (int run = 1; run * LEAST_POINTS <= magnitudes.length; run *= 3) {
            List<Peak> peaks = peaks(trace, shape, averaged(magnitudes, run), run, noiseSpan / Math.sqrt(run));
            for (Peak peak : contenders(peaks, nearHz)) {
                if (found.stream().noneMatch(finer -> finer.clear && peak.flanks.contains(finer.frequencyHz))) {
                    found.removeIf(finer ->
                            !finer.clear && Math.abs(finer.frequencyHz - peak.frequencyHz) < peak.flanks.widthHz());
                    found.add(peak);
                }
            }
        }
        found.sort(Comparator.comparingDouble(Peak::frequencyHz));
        return found;
    }

    /** Of thousands, only the highest and the nearest can be meant. They stay in their order. */
    private static List<Peak> contenders(List<Peak> peaks, OptionalDouble nearHz) {
        Set<Peak> kept = Stream.of(
                        Comparator.comparingDouble(Peak::height).reversed(),
                        Comparator.comparingDouble((Peak peak) -> Math.abs(peak.frequencyHz - nearHz.orElse(0))))
                .flatMap(order -> peaks.stream().sorted(order).limit(MOST_PEAKS))
                .collect(Collectors.toSet());
        return peaks.stream().filter(kept::contains).toList();
    }

    private static Optional<Peak> nearest(List<Peak> peaks, double nearHz) {
        List<Peak> inReach = peaks.stream()
                .filter(peak -> Math.abs(peak.frequencyHz - nearHz) <= REACH * nearHz)
                .toList();
        double highest = highest(inReach);
        return inReach.stream()
                // A faint peak of a point or two is a spur of the analyser.
                .filter(peak -> peak.height >= FAINT * highest || peak.steps > 3)
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.frequencyHz - nearHz)));
    }

    private static List<Peak> strong(List<Peak> peaks) {
        double highest = highest(peaks);
        return peaks.stream().filter(peak -> peak.height >= FAINT * highest).toList();
    }

    private static double highest(List<Peak> peaks) {
        return peaks.stream().mapToDouble(Peak::height).max().orElse(0);
    }

    /** To a third of the least distance between two, so that each, given as `near`, chooses its own. */
    private static String listed(List<Peak> peaks) {
        double stepHz = IntStream.range(1, peaks.size())
                .mapToDouble(index -> (peaks.get(index).frequencyHz - peaks.get(index - 1).frequencyHz) / 3)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        return peaks.stream()
                        .limit(MOST_LISTED)
                        .map(peak -> Printed.frequency(peak.frequencyHz, stepHz))
                        .collect(Collectors.joining(", "))
                + (peaks.size() > MOST_LISTED ? " and more" : "");
    }

    private static List<Peak> peaks(Trace trace, Shape shape, double[] magnitudes, int run, double noiseSpan) {
        List<Peak> peaks = new ArrayList<>();
        for (int top = 1; top < magnitudes.length - 1; top++) {
            double height = magnitudes[top];
            double flank = height * shape.flank;
            double low = Math.min(flank, height - noiseSpan);
            int left = top;
            int right = top;
            // Both sides step together, so that a long slope is left after one step.
            boolean highest = low > Fillers.NOTHING;
            while (highest && (magnitudes[left] > low || magnitudes[right] > low)) {
                left -= magnitudes[left] > low ? 1 : 0;
                right += magnitudes[right] > low ? 1 : 0;
                highest = left >= 0
                        && right < magnitudes.length
                        && magnitudes[left] < height
                        && magnitudes[right] <= height;
            }
            if (highest) {
                Band flanks =
                        new Band(trace.frequencyHz(left * run + run / 2), trace.frequencyHz(right * run + run / 2));
                if (flanks.widthHz() > 0) {
                    peaks.add(new Peak(
                            shape, trace.frequencyHz(top * run + run / 2), height, flanks, right - left, low == flank));
                }
            }
        }
        return peaks;
    }

    private static double[] averaged(double[] values, int run) {
        double[] means = new double[values.length / run];
        for (int index = 0; index < means.length * run; index++) {
            means[index / run] += values[index] / run;
        }
        return means;
    }
}
