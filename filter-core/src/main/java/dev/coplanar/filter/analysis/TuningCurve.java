package dev.coplanar.filter.analysis;

import dev.coplanar.filter.model.TuningPlane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What the tuning planes do. Each figure is read in the passband as it has moved, or at its centre if none is asked for.
 *
 * @param nominal the structure that is judged: with the planes in place, or without them
 * @param points with all planes at one height, from high to low
 * @param usable the two ends of the range in which the passband keeps its shape; the higher one may be infinitely high
 */
public record TuningCurve(
        List<TuningPlane> planes, Point nominal, List<Point> points, Range usable, List<Correction> corrections) {
    /** The passband counts as kept while it loses no more than this beyond the nominal one. */
    public static final double MOST_ADDED_LOSS_DB = 1;

    /** And while it keeps this return loss or, if it has little more to begin with, loses no more than the next. */
    public static final double LEAST_RETURN_LOSS_DB = 10;

    public static final double MOST_RETURN_LOSS_GIVEN_UP_DB = 3;

    public TuningCurve {
        planes = List.copyOf(planes);
        points = List.copyOf(points);
        corrections = List.copyOf(corrections);
    }

    /**
     * The filter at one height.
     *
     * @param centerHz the middle of the 3 dB band
     * @param shift of that middle from the nominal one, as a fraction
     * @param lossDb at the centre
     * @param returnLossDb the worst in the passband
     */
    public record Point(double heightM, double centerHz, double shift, double lossDb, double returnLossDb) {}

    public record Range(Point highest, Point lowest) {}

    /** For an error of a built filter's frequency, as a fraction. It has no setting if that is out of reach. */
    public record Correction(double error, Optional<Setting> setting) {}

    /**
     * Where to put the planes.
     *
     * @param heightsM one for each plane, which moves its own resonator back by the error
     * @param result of a solve at these heights
     */
    public record Setting(List<Double> heightsM, Point result) {}

    /** Outwards from the nominal point, to where the passband's shape gives way between two points. */
    static Range usable(Point nominal, List<Point> points) {
        List<Point> above = new ArrayList<>(
                points.stream().filter(point -> point.heightM > nominal.heightM).toList());
        Collections.reverse(above);
        return new Range(
                end(nominal, above),
                end(
                        nominal,
                        points.stream()
                                .filter(point -> point.heightM < nominal.heightM)
                                .toList()));
    }

    private static Point end(Point nominal, List<Point> outwards) {
        Point last = nominal;
        for (Point next : outwards) {
            double share = Math.min(
                    shareKept(last.lossDb, next.lossDb, nominal.lossDb + MOST_ADDED_LOSS_DB),
                    shareKept(
                            -last.returnLossDb,
                            -next.returnLossDb,
                            -Math.min(LEAST_RETURN_LOSS_DB, nominal.returnLossDb - MOST_RETURN_LOSS_GIVEN_UP_DB)));
            if (share < 1) {
                return between(last, next, share);
            }
            last = next;
        }
        return last;
    }

    private static double shareKept(double from, double to, double most) {
        return to <= most ? 1 : (most - from) / (to - from);
    }

    /** A plane's effect grows about as the inverse square of its height. */
    private static Point between(Point from, Point to, double share) {
        ToDoubleFunction<ToDoubleFunction<Point>> mixed =
                figure -> (1 - share) * figure.applyAsDouble(from) + share * figure.applyAsDouble(to);
        return new Point(
                1 / Math.sqrt(mixed.applyAsDouble(point -> 1 / (point.heightM * point.heightM))),
                mixed.applyAsDouble(Point::centerHz),
                mixed.applyAsDouble(Point::shift),
                mixed.applyAsDouble(Point::lossDb),
                mixed.applyAsDouble(Point::returnLossDb));
    }
}
