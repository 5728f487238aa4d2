package dev.coplanar.filter.support.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericsTest {
    @Property(tries = 20, seed = "1983")
    void aSolutionSatisfiesItsSystem(@ForAll @IntRange(min = 2, max = 40) int size, @ForAll long seed) {
        Random random = new Random(seed);
        ComplexMatrix matrix = new ComplexMatrix(size, size);
        ComplexMatrix sides = new ComplexMatrix(size, 1);
        for (int row = 0; row < size; row++) {
            sides.set(row, 0, random.nextGaussian(), random.nextGaussian());
            for (int column = 0; column < size; column++) {
                // A zero diagonal needs pivoting.
                matrix.set(
                        row,
                        column,
                        row == column ? 0 : random.nextGaussian(),
                        row == column ? 0 : random.nextGaussian());
            }
        }

        ComplexMatrix product =
                matrix.times(matrix.copy().solveInPlace(sides.copy()).unknowns());

        for (int row = 0; row < size; row++) {
            assertThat(product.get(row, 0).subtract(sides.get(row, 0)).abs()).isLessThan(1e-9);
        }
    }

    @Test
    void theDeterminantKeepsItsSignThroughRowExchanges() {
        ComplexMatrix matrix = new ComplexMatrix(2, 2);
        matrix.setSymmetric(0, 1, 0, 2);
        matrix.set(1, 1, 1, 0);

        assertThat(matrix.solveInPlace(new ComplexMatrix(2, 1))
                        .determinant()
                        .subtract(4)
                        .abs())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void aSingularOrUndefinedMatrixIsRefused(double entry) {
        ComplexMatrix matrix = new ComplexMatrix(1, 1);
        matrix.set(0, 0, entry, 0);

        assertThatThrownBy(() -> matrix.solveInPlace(new ComplexMatrix(1, 1))).isInstanceOf(NumericalException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 4})
    void aSeriesEstimatesItsOwnErrorFromAbove(double rate) {
        ChebyshevSeries series =
                ChebyshevSeries.fit(1, 3, x -> new double[] {Math.cos(rate * x), Math.sin(rate * x)}, 1e-5);

        for (double x = 1; x <= 3; x += 0.03125) {
            assertThat(series.at(x)[0]).isCloseTo(Math.cos(rate * x), within(Math.max(series.error(), 1e-14)));
        }
        assertThat(series.error()).isLessThan(1e-5);
    }

    @Test
    void aSearchFindsTheZeroOrTheNearestBound() {
        RisingSearch search = new RisingSearch(0, 5, 1e-9);

        assertThat(search.find(x -> Math.atan(x - 4), 0, 10).x()).isCloseTo(4, within(1e-8));
        assertThat(search.find(x -> x - 7, 1, 1).x()).isEqualTo(5);
        assertThat(search.find(x -> x + 1, 1, 1).x()).isZero();
        assertThatThrownBy(() -> search.find(x -> Double.NaN, 1, 1)).isInstanceOf(NumericalException.class);
    }
}
