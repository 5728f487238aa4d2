package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The solver's own figures, before any gain is cut back. It fills half of each matrix and copies S21 to S12, so S12 is
 * found here as the S21 of the mirror image, solved afresh.
 */
class PassivityAndReciprocityTest {
    private static final Resolution DRAFT = new Resolution(2);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aGapPassesAlikeBothWaysAndGainsNothing(int seed) {
        Random random = new Random(1983L * seed);
        boolean lossy = seed > 2;
        GalerkinSolver solver = solver(random, lossy, between(random, 2e9, 12e9));
        Element gap = fingers(random).under(seed % 2 == 0 ? Optional.of(overlay(random)) : Optional.empty());

        TwoPort forward = solver.solved(Pattern.of(gap)).scattering();
        TwoPort backward = solver.solved(Pattern.of(gap.mirrored())).scattering();

        assertThat(forward.s11().subtract(forward.s22()).abs()).isGreaterThan(1e-3);
        assertSame(backward.mirrored(), forward, 1e-6);
        assertThat(forward.renormalized(solver.impedanceOhm(), 50).largestGainDb())
                .isLessThan(lossy ? 0 : 1e-4);
    }

    /** It radiates next to nothing, so a loss would be as wrong as a gain. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSmallLosslessGapReturnsAllOfThePower(int seed) {
        Random random = new Random(1983L * seed);
        GalerkinSolver solver = solver(random, false, 0.4e9);

        assertThat(singularValues(solver.chain(Pattern.of(fingers(random)))))
                .containsExactly(new double[] {1, 1, 1, 1}, within(1e-5));
    }

    /** Between all six ports, with the coupling past the line; its third order is what may be left. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void coupledGapsPassAlikeBothWaysAndGainNothing(int seed) {
        Random random = new Random(1983L * seed);
        GalerkinSolver solver = solver(random, false, between(random, 2e9, 12e9));
        double widthM = solver.line().widthM();
        Pattern pattern = Pattern.of(
                List.of(fingers(random), new SimpleGap(between(random, 20e-6, 2e-3)), new SimpleGap(50e-6)),
                List.of(between(random, 0.6, 2) * widthM, between(random, 0.6, 8) * widthM));

        Chain forward = solver.finalChain(pattern, List.of());
        Chain backward = solver.finalChain(pattern.mirrored(), List.of());

        assertThat(singularValues(forward)[0]).isLessThan(1 + 1e-4);
        for (int to = 0; to < 6; to++) {
            for (int from = 0; from < 6; from++) {
                assertThat(forward.scattering(to, from)
                                .subtract(backward.scattering(5 - from, 5 - to))
                                .abs())
                        .isLessThan(1e-7);
            }
        }
        assertThat(forward.solve(new Ports(OptionalDouble.of(50), 0)).twoPort().largestGainDb())
                .isLessThan(1e-3);
    }

    private static GalerkinSolver solver(Random random, boolean lossy, double frequencyHz) {
        Layer layer = new Layer(between(random, 2, 13), lossy ? 2e-3 : 0, between(random, 0.1e-3, 0.7e-3));
        return new FieldSolver(
                        Stackups.of(lossy ? Stackups.GOLD : Metal.perfect(5e-6), layer),
                        new Line(0.5e-3, between(random, 0.05e-3, 0.3e-3)),
                        DRAFT)
                .at(frequencyHz);
    }

    private static Element fingers(Random random) {
        return new FingerGap(3, between(random, 50e-6, 100e-6), between(random, 0.1e-3, 0.8e-3), Side.LEFT);
    }

    private static Overlay overlay(Random random) {
        return new Overlay(between(random, 50e-6, 100e-6), between(random, 2, 4), 0, between(random, 50e-6, 100e-6));
    }

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** Falling, and each twice: they are those of the real matrix [Re, -Im; Im, Re]. */
    private static double[] singularValues(Chain chain) {
        int ports = chain.ports();
        RealMatrix real = new Array2DRowRealMatrix(2 * ports, 2 * ports);
        for (int row = 0; row < ports; row++) {
            for (int column = 0; column < ports; column++) {
                Complex s = chain.scattering(row, column);
                real.setSubMatrix(
                        new double[][] {{s.getReal(), -s.getImaginary()}, {s.getImaginary(), s.getReal()}},
                        2 * row,
                        2 * column);
            }
        }
        return new SingularValueDecomposition(real).getSingularValues();
    }

    private static void assertSame(TwoPort actual, TwoPort expected, double tolerance) {
        TwoPort miss = actual.plus(expected, -1);
        assertThat(miss.s11().abs() + miss.s21().abs() + miss.s22().abs()).isLessThan(tolerance);
    }
}
