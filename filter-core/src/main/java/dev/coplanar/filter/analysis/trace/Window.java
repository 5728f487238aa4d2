package dev.coplanar.filter.analysis.trace;

import dev.coplanar.filter.network.Band;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/**
 * S21 around one resonance, with most of the cables' delay taken out.
 *
 * @param band what its points span
 * @param removedRad that delay, for each half width
 */
public record Window(double centerHz, double halfWidthHz, Band band, double removedRad, List<Point> points) {
    /** In half widths: far enough to tell leakage from the resonance's own wings. */
    private static final double REACH = 8;

    /** Of the centre: a half-wave resonator has other modes at 0 and at twice its frequency. */
    private static final double WIDEST_REACH = 0.3;

    private static final int LEAST_POINTS = 11;

    /** Points within this many half widths are averaged, which bounds the work and lowers the peak by 1e-4 at most. */
    private static final double CELL = 0.04;

    /** At x half widths from the centre. */
    public record Point(double x, Complex s21) {}

    public static Window around(Trace trace, double centerHz, double halfWidthHz) {
        double reachHz = Math.max(
                Math.min(REACH * halfWidthHz, WIDEST_REACH * centerHz),
                trace.points().stream()
                        .mapToDouble(point -> Math.abs(point.frequencyHz() - centerHz))
                        .sorted()
                        .limit(LEAST_POINTS)
                        .max()
                        .orElseThrow());
        // A point at the very reach must not be lost to rounding.
        double slackHz = 2 * Math.ulp(centerHz + reachHz);
        List<Trace.Point> inside = trace.within(new Band(centerHz - reachHz - slackHz, centerHz + reachHz + slackHz));
        List<Point> raw = inside.stream()
                .map(point -> new Point(
                        (point.frequencyHz() - centerHz) / halfWidthHz,
                        point.s().s21()))
                .toList();
        double delayRad = delayRad(raw);
        List<Point> cells = raw.stream()
                .map(point -> new Point(point.x, point.s21.multiply(turn(delayRad * point.x))))
                .collect(Collectors.groupingBy(point -> Math.round(point.x / CELL), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Window::mean)
                .toList();
        Band band = new Band(
                inside.get(0).frequencyHz(), inside.get(inside.size() - 1).frequencyHz());
        return new Window(centerHz, halfWidthHz, band, delayRad, cells);
    }

    public static Complex turn(double angleRad) {
        return new Complex(Math.cos(angleRad), Math.sin(angleRad));
    }

    /** Between the two points that are nearest to the centre, in half widths. */
    public double step() {
        double[] nearest = points.stream()
                .sorted(Comparator.comparingDouble(point -> Math.abs(point.x)))
                .limit(2)
                .mapToDouble(Point::x)
                .toArray();
        return Math.abs(nearest[0] - nearest[nearest.length - 1]);
    }

    /** The turn per half width that the resonance does not explain, from ever more distant pairs of points. */
    private static double delayRad(List<Point> points) {
        List<Complex> unexplained = points.stream()
                .map(point -> point.s21.multiply(new Complex(1, point.x)).divide(1 + point.x * point.x))
                .toList();
        double delayRad = 0;
        for (int lag = 1; lag == 1 || lag < points.size() / 4; lag *= 2) {
            Complex sum = Complex.ZERO;
            double weight = 0;
            double weightedDistance = 0;
            for (int index = lag; index < points.size(); index++) {
                double distance = points.get(index).x - points.get(index - lag).x;
                Complex pair = unexplained
                        .get(index)
                        .multiply(unexplained.get(index - lag).conjugate());
                sum = sum.add(pair.multiply(turn(delayRad * distance)));
                weight += pair.abs();
                weightedDistance += pair.abs() * distance;
            }
            delayRad -= weightedDistance > 0 ? sum.getArgument() * weight / weightedDistance : 0;
        }
        return delayRad;
    }

    private static Point mean(List<Point> cell) {
        return new Point(
                cell.stream().mapToDouble(Point::x).average().orElseThrow(),
                cell.stream().map(Point::s21).reduce(Complex.ZERO, Complex::add).divide(cell.size()));
    }
}
