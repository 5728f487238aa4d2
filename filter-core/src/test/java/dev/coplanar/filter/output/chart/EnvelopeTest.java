package dev.coplanar.filter.output.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.output.drawing.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    @Test
    void thinsACurveButKeepsASpikeOfOnePoint() {
        List<Point> curve = new ArrayList<>(IntStream.range(0, 100_000)
                .mapToObj(index -> new Point(index / 1000.0, 50))
                .toList());
        curve.set(31_234, new Point(31.234, 3));
        curve.set(31_235, new Point(31.235, 97));

        assertThat(Envelope.of(curve))
                .hasSizeLessThan(1000)
                .contains(curve.get(0), curve.get(31_234), curve.get(31_235), curve.get(99_999))
                .isSortedAccordingTo(Comparator.comparingDouble(Point::x));
    }
}
