package dev.coplanar.filter.output.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void widensToRoundTicks() {
        assertThat(labels(Axis.around("", -3.3, 0, 7)))
                .containsExactly("−3.5", "−3.0", "−2.5", "−2.0", "−1.5", "−1.0", "−0.5", "0.0");
    }

    @Test
    void keepsTicksThatFallOnTheEnds() {
        assertThat(labels(Axis.horizontal("", 0.1, 0.1 + 0.2, 120))).containsExactly("0.1", "0.2", "0.3");
    }

    @Test
    void longLabelsGetFewerTicks() {
        assertThat(labels(Axis.horizontal("", 1, 2, 360))).hasSize(11);
        assertThat(labels(Axis.horizontal("", 75.0001, 75.0002, 360)))
                .hasSizeBetween(2, 6)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSingleValueStillHasAScale() {
        assertThat(Axis.around("", 0, 0, 5).fraction(0)).isEqualTo(0.5);
    }

    private static List<String> labels(Axis axis) {
        return axis.ticks().stream().map(axis::label).toList();
    }
}
