package dev.coplanar.filter.support.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimaxTest {
    private static final double PRECISION = 1e-4;

    /** Chebyshev: of the monic polynomials of degree n, the least on [-1, 1] reaches 2^(1 - n). */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void findsTheChebyshevPolynomial(int degree) {
        Minimax.Functions bothSigns = coefficients -> IntStream.rangeClosed(0, 120)
                .mapToDouble(step -> Math.cos(Math.PI * step / 120))
                .map(x -> Arrays.stream(coefficients).reduce(1, (sum, coefficient) -> sum * x + coefficient))
                .flatMap(value -> DoubleStream.of(value, -value))
                .toArray();

        Minimax.Result best = new Minimax(cube(degree, 2), 0, PRECISION).maximize(bothSigns, new double[degree]);

        assertThat(-best.least()).isCloseTo(Math.pow(2, 1 - degree), within(5 * PRECISION));
        assertThat(best.point()[1]).isCloseTo(-degree / 4.0, within(0.01));
    }

    @Test
    void staysInItsBoxAndLeavesAHeldVariableAlone() {
        Minimax.Box box = new Minimax.Box(new double[] {0, 3}, new double[] {1, 3}, new double[] {1, 1});

        Minimax.Result best = new Minimax(box, 100, PRECISION)
                .maximize(point -> new double[] {point[0] + point[1]}, new double[] {-5, 0});

        assertThat(best.point()).containsExactly(1, 3);
        assertThat(best.least()).isEqualTo(4);
    }

    @Test
    void stopsAtEnough() {
        Minimax.Result best = new Minimax(cube(1, 1e6), 1, PRECISION).maximize(point -> point.clone(), new double[1]);

        assertThat(best.least()).isBetween(1.0, 5.0);
    }

    @Test
    void neverStepsOntoWhatIsNoNumber() {
        Minimax.Result best = new Minimax(cube(1, 10), 100, PRECISION)
                .maximize(point -> new double[] {point[0] > 1 ? Double.NaN : point[0]}, new double[1]);

        assertThat(best.least()).isBetween(0.9, 1.0);
        assertThat(Minimax.least(new double[] {1, Double.NaN})).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    private static Minimax.Box cube(int size, double reach) {
        return new Minimax.Box(filled(size, -reach), filled(size, reach), filled(size, 1));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }
}
