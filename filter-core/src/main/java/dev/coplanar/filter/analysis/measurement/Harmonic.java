package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** How many half waves long a resonator is at the resonance that was fitted. */
final class Harmonic {
    /** Beyond this, neighbouring harmonics lie as close as unrelated resonators do. */
    private static final int HIGHEST_GUESSED = 12;

    /** Of their distance. The gaps' phase and dispersion move a harmonic by less. */
    private static final double SLACK = 0.1;

    private Harmonic() {}

    /** @param solvedFirstHz the lowest resonance of the spec's own resonator, roughly, if it draws one */
    static int of(
            MeasurementRequest request,
            double centerHz,
            List<Peaks.Peak> others,
            OptionalDouble solvedFirstHz,
            Doubts doubts) {
        if (request.harmonic().isPresent()) {
            return request.harmonic().getAsInt();
        }
        double[] lowerHz = others.stream()
                .filter(peak -> peak.frequencyHz() < centerHz)
                .mapToDouble(Peaks.Peak::frequencyHz)
                .toArray();
        for (int number = HIGHEST_GUESSED; number > 1; number--) {
            if (showsFrom(1, number, centerHz, lowerHz)) {
                return number;
            }
        }
        OptionalDouble firstHz = solvedFirstHz.isPresent() ? solvedFirstHz : request.designedForHz();
        int expected = (int) Math.max(1, Math.round(centerHz / firstHz.orElse(centerHz)));
        if (solvedFirstHz.isEmpty()
                && expected == 1
                && IntStream.rangeClosed(3, HIGHEST_GUESSED / 2)
                        .anyMatch(number -> showsFrom(number - 1, number, centerHz, lowerHz))) {
            doubts.add(
                    "has a peak where a lower harmonic would lie, while J is that of one half wave",
                    "give the number of half waves as `harmonic`");
        }
        return expected;
    }

    /** Whether there is a peak for each harmonic from the first one given to the one before the last. */
    private static boolean showsFrom(int first, int last, double lastHz, double[] peaksHz) {
        return IntStream.range(first, last)
                .allMatch(number ->
                        Arrays.stream(peaksHz).anyMatch(hz -> Math.abs(hz / lastHz * last - number) < SLACK));
    }
}
