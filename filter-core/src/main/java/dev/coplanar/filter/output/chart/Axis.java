package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.support.text.Decimals;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A scale with a tick at each multiple of a round step.
 *
 * @param step 0 for a logarithmic scale
 */
public record Axis(String title, double from, double to, double step) {
    /** Keeps a tick that rounding has put just outside the range. */
    private static final double SLACK = 1e-6;

    private static final int MOST_STEPS = 14;

    /** Over exactly this range, in at most so many steps. A single value is given some room. */
    private static Axis over(String title, double from, double to, int steps) {
        double room = to - from > 1e-12 * Math.abs(to) ? 0 : to == 0 ? 1 : Math.abs(to) / 100;
        double least = (to - from + 2 * room) / steps * (1 - SLACK);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(multiple -> multiple * decade)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(10 * decade);
        return new Axis(title, from - room, to + room, step);
    }

    /** Over exactly this range, with as many ticks as have room for their labels side by side. */
    public static Axis horizontal(String title, double from, double to, double lengthPx) {
        Axis axis = over(title, from, to, MOST_STEPS);
        for (int steps = MOST_STEPS - 1; steps > 1 && !axis.labelsFit(lengthPx); steps--) {
            axis = over(title, from, to, steps);
        }
        return axis;
    }

    /** Widened to end on a tick at each side. */
    public static Axis around(String title, double from, double to, int steps) {
        Axis tight = over(title, from, to, steps);
        double step = tight.step;
        return new Axis(
                title, Math.floor(tight.from / step + SLACK) * step, Math.ceil(tight.to / step - SLACK) * step, step);
    }

    /** A little wider than a range above zero. Linear where the range is too narrow for three ticks. */
    public static Axis logarithmic(String title, double from, double to) {
        double room = Math.pow(to / from, 0.04);
        Axis axis = new Axis(title, from / room, to * room, 0);
        return axis.ticks().size() < 3 ? around(title, from / room, to * room, 6) : axis;
    }

    public List<Double> ticks() {
        if (isLogarithmic()) {
            List<Integer> digits = to / from > 3000 ? List.of(1) : List.of(1, 2, 5);
            return LongStream.rangeClosed((long) Math.floor(Math.log10(from)), (long) Math.floor(Math.log10(to)))
                    .boxed()
                    .flatMap(decade -> digits.stream().map(digit -> digit * Math.pow(10, (double) decade)))
                    .filter(tick -> tick >= from && tick <= to)
                    .toList();
        }
        return LongStream.rangeClosed((long) Math.ceil(from / step - SLACK), (long) Math.floor(to / step + SLACK))
                .mapToObj(multiple -> multiple * step)
                .toList();
    }

    public String label(double tick) {
        return Decimals.fixed(tick, Math.max(0, Decimals.leadingPlace(isLogarithmic() ? tick : step)));
    }

    /** 0 at the start of the range and 1 at its end. */
    public double fraction(double value) {
        return isLogarithmic() ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
    }

    private boolean isLogarithmic() {
        return step == 0;
    }

    private boolean labelsFit(double lengthPx) {
        return Math.max(Svg.textWidthPx(label(from)), Svg.textWidthPx(label(to))) + 8 <= lengthPx * step / (to - from);
    }
}
