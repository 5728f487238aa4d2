package dev.coplanar.filter.em;

import dev.coplanar.filter.network.Chain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The voltage across the slot along the filter, for a wave of one volt into port 1.
 *
 * @param stretches one for each piece of uniform line, from left to right; the gaps lie between them
 */
public record SlotField(double frequencyHz, List<List<Sample>> stretches) {
    private static final int STEPS = 32;

    public record Sample(double xM, double magnitude) {}

    /** With a stretch of each feed. */
    public static SlotField of(Chain chain, double frequencyHz, double feedM) {
        DoubleFunction<Complex> voltage = chain.voltage();
        List<List<Sample>> stretches = new ArrayList<>();
        for (int port = 0; port <= chain.ports(); port += 2) {
            double fromM = port == 0 ? -feedM : chain.portM(port - 1);
            double toM = port == chain.ports() ? fromM + feedM : chain.portM(port);
            stretches.add(IntStream.rangeClosed(0, STEPS)
                    .mapToDouble(step -> fromM + (toM - fromM) * step / STEPS)
                    .mapToObj(xM -> new Sample(xM, voltage.apply(xM).abs()))
                    .toList());
        }
        return new SlotField(frequencyHz, List.copyOf(stretches));
    }
}
