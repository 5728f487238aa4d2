package dev.coplanar.filter.support.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.exception.OutOfRangeException;
import org.junit.jupiter.api.Test;

class MonotoneCubicTest {

    private static final UnivariateFunction UNEVEN =
            MonotoneCubic.through(new double[] {0, 1, 3, 4, 7}, new double[] {0, 2, 2.5, 6, 5});

    @Test
    void agreesWithSciPysPchipInterpolator() {
        assertThat(new double[] {UNEVEN.value(0.4), UNEVEN.value(2), UNEVEN.value(3.5), UNEVEN.value(6)})
                .containsExactly(
                        new double[] {1.0292972972972974, 2.242523260965884, 4.314549180327869, 5.703703703703703},
                        within(1e-12));
    }

    @Test
    void isNeverExtrapolated() {
        assertThatThrownBy(() -> UNEVEN.value(7.001)).isInstanceOf(OutOfRangeException.class);
    }

    @Property(tries = 100, seed = "1")
    void movesOnlyTowardsTheNextPoint(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = random.doubles(2 + random.nextInt(6)).sorted().toArray();
        double[] y = random.doubles(x.length).toArray();
        UnivariateFunction curve = MonotoneCubic.through(x, y);
        for (int piece = 1; piece < x.length; piece++) {
            double last = y[piece - 1];
            for (int step = 1; step < 10; step++) {
                double value = curve.value(x[piece - 1] + (x[piece] - x[piece - 1]) * step / 10);
                assertThat(value).isBetween(Math.min(last, y[piece]) - 1e-12, Math.max(last, y[piece]) + 1e-12);
                last = value;
            }
        }
    }
}
