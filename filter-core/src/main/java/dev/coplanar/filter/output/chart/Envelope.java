package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.output.drawing.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
            List<Integer> byHeight = IntStream.range(start, end)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            index -> curvePx.get(index).y()))
                    .toList();
            IntStream.of(start, byHeight.get(0), byHeight.get(byHeight.size() - 1), end - 1)
                    .sorted()
                    .distinct()
                    .forEach(index -> kept.add(curvePx.get(index)));
            start = end;
        }
        return kept;
    }
}
