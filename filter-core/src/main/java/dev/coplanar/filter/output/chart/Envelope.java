package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.output.drawing.Point;
import java.util.ArrayList;
import java.util.List;

/** Thins a dense curve to what can be seen, and keeps every peak and dip. */
final class Envelope {
    private static final double COLUMN_PX = 0.5;

    private Envelope() {}

    /** The first, lowest, highest and last point in each narrow column of a curve that runs from left to right. */
    static List<Point> of(List<Point> curvePx) {
        List<Point> kept = new ArrayList<>();
        int start = 0;
        while (start < curvePx.size()) {
            int end = start + 1;
            while (end < curvePx.size()
                    && curvePx.get(end).x() - curvePx.get(start).x() < COLUMN_PX) {
                end++;
            }
            int lowest = start;
            int highest = start;
            for (int index = start + 1; index < end; index++) {
                lowest = curvePx.get(index).y() < curvePx.get(lowest).y() ? index : lowest;
                highest = curvePx.get(index).y() >= curvePx.get(highest).y() ? index : highest;
            }
            for (int index = start; index < end; index++) {
                if (index == start || index == lowest || index == highest || index == end - 1) {
                    kept.add(curvePx.get(index));
                }
            }
            start = end;
        }
        return kept;
    }
}
