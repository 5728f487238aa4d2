package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Noise;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A part of a sweep that holds one passband.
 *
 * @param band from the deepest point of the stopband below it to that of the one above
 */
record Hump(Band band, double peakHz) {
    /** Of the highest peak: 10 dB. */
    private static final double FAINT = 0.316;

    /**
     * Of the lower of two peaks. The ripple of a mistuned filter stays above 20 dB, and that of a wide one above 6 dB.
     */
    private static final double STOPBAND = 0.1;

    private static final double STOPBAND_BETWEEN_HARMONICS = 0.5;

    /** In rising order. One that fills the band, if nothing parts it. */
    static List<Hump> within(Trace trace, Band searched) {
        List<Trace.Point> points = trace.within(searched);
        double[] sizes =
                points.stream().mapToDouble(point -> point.s().s21().abs()).toArray();
        if (sizes.length < MeasuredFilter.LEAST_POINTS_FOR_NOISE) {
            return List.of(new Hump(searched, searched.centerHz()));
        }
        double least = Math.max(FAINT * Arrays.stream(sizes).max().orElseThrow(), 2 * Noise.span(sizes));
        List<Hump> humps = new ArrayList<>();
        double fromHz = searched.fromHz();
        int peak = 0;
        int dip = 0;
        for (int index = 1; index < sizes.length; index++) {
            boolean isHarmonic = points.get(index).frequencyHz()
                    > Passband.REACH * points.get(peak).frequencyHz();
            double lower = Math.min(sizes[peak], sizes[index]);
            if (lower >= least && sizes[dip] < lower * (isHarmonic ? STOPBAND_BETWEEN_HARMONICS : STOPBAND)) {
                double toHz = points.get(dip).frequencyHz();
                humps.add(new Hump(new Band(fromHz, toHz), points.get(peak).frequencyHz()));
                fromHz = toHz;
                peak = index;
                dip = index;
            } else if (sizes[index] > sizes[peak]) {
                peak = index;
                dip = index;
            } else if (sizes[index] < sizes[dip]) {
                dip = index;
            }
        }
        humps.add(new Hump(new Band(fromHz, searched.toHz()), points.get(peak).frequencyHz()));
        return humps;
    }
}
