package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The points of a file that are fitted.
 *
 * @param entries those that were measured
 */
record Samples(Specimen specimen, List<Trace.Point> points, List<Entry> entries) {

    private static final int LEAST_POINTS = 20;
    private static final int LEAST_IN_A_RESONANCE = 4;

    /** More would only average noise, which is seldom the largest error. */
    private static final int MOST_POINTS = 140;

    enum Entry {
        S11(TwoPort::s11),
        S21(TwoPort::s21),
        S22(TwoPort::s22);

        @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
        private final Function<TwoPort, Complex> read;

        Entry(Function<TwoPort, Complex> read) {
            this.read = read;
        }

        Complex of(TwoPort s) {
            return read.apply(s);
        }
    }

    static Samples of(Specimen specimen, Band window) {
        Trace trace = specimen.reading().trace();
        Evidence evidence = specimen.reading().evidence();
        List<Trace.Point> all = trace.within(window);
        if (all.size() < LEAST_POINTS
                || specimen.resonance()
                        .filter(band -> trace.within(band).size() < LEAST_IN_A_RESONANCE)
                        .isPresent()) {
            throw specimen.refusal(
                            "has too few points from " + Printed.frequency(window.fromHz(), window.widthHz() / 10)
                                    + " to " + Printed.frequency(window.toHz(), window.widthHz() / 10)
                                    + " to be fitted",
                            "measure at least " + LEAST_POINTS + " there")
                    .thrown();
        }
        evidence.missingTransmission(window)
                .or(() -> evidence.missingPhase(window))
                .or(() -> evidence.excessGain(window))
                .ifPresent(cause -> {
                    throw specimen.refusal(cause, "measure it with a calibrated vector analyser")
                            .thrown();
                });
        boolean reflects = evidence.missingReflection(window).isEmpty();
        int stride = (all.size() + MOST_POINTS - 1) / MOST_POINTS;
        return new Samples(
                specimen,
                IntStream.iterate(0, index -> index < all.size(), index -> index + stride)
                        .mapToObj(all::get)
                        .toList(),
                Stream.of(Entry.values())
                        .filter(entry ->
                                entry == Entry.S21 || (reflects && evidence.hasReflection(entry == Entry.S11 ? 1 : 2)))
                        .toList());
    }

    /** Only a reflection from the skirts of a resonance does. */
    boolean showsLaunches() {
        return specimen.resonance().isPresent() && entries.size() > 1;
    }

    int count() {
        return points.size();
    }

    double frequencyHz(int point) {
        return points.get(point).frequencyHz();
    }

    Band band() {
        return new Band(frequencyHz(0), frequencyHz(count() - 1));
    }

    Complex measured(Entry entry, int point) {
        return entry.of(points.get(point).s());
    }

    /** What an error of this entry is compared with: a whole wave, or the peak of a weakly coupled resonator. */
    double scale(Entry entry) {
        return entry == Entry.S21
                ? points.stream()
                        .mapToDouble(point -> point.s().s21().abs())
                        .max()
                        .orElseThrow()
                : 1;
    }
}
