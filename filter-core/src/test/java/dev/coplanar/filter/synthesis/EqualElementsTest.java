package dev.coplanar.filter.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;

class EqualElementsTest {
    private static final double HALF_POWER_DB = 10 * Math.log10(2);
    private static final double LOSSLESS = Double.POSITIVE_INFINITY;

    @Test
    void twoEqualElementsAreButterworths() {
        assertThat(equalElements(2, 1).g())
                .zipSatisfy(
                        new Prototype(Prototype.Type.BUTTERWORTH, 2, 1).g(),
                        (g, butterworth) -> assertThat(g).isCloseTo(butterworth, within(1e-12)));
    }

    /** Their characteristic, (x^3 - x) / 2, peaks at 1 / sqrt(27). */
    @Test
    void threeAreChebyshevs() {
        double rippleDb = 10 * Math.log10(28.0 / 27);

        assertThat(equalElements(3, 0.01).worstLossDb()).isCloseTo(rippleDb, within(1e-12));
        assertThat(equalElements(3, rippleDb).g())
                .zipSatisfy(
                        new Prototype(Prototype.Type.CHEBYSHEV, 3, rippleDb).g(),
                        (g, chebyshev) -> assertThat(g).isCloseTo(chebyshev, within(1e-12)));
    }

    @Property(seed = "1959", tries = 40)
    void theWorstLossIsTheLadders(
            @ForAll @IntRange(min = 1, max = Prototype.HIGHEST_ORDER) int order,
            @ForAll @DoubleRange(min = 0.01, max = 10) double rippleDb) {
        Prototype prototype = equalElements(order, rippleDb);
        List<Double> g = prototype.g();

        assertThat(g.subList(1, order + 1)).containsOnly(g.get(1));
        assertThat(IntStream.rangeClosed(0, 4000)
                        .mapToDouble(step -> LumpedCircuit.insertionLossDb(g, step / 4000.0, LOSSLESS))
                        .max()
                        .orElseThrow())
                .isCloseTo(prototype.worstLossDb(), within(1e-3));
    }

    /** Cohn (1959). Loss counts in all, so that an even Chebyshev order's mismatch at the centre is in it. */
    @Property(seed = "1959", tries = 200)
    void forOneQAndStopbandTheyLoseLeastAtTheCentre(
            @ForAll @IntRange(min = 4, max = 10) int order,
            @ForAll @DoubleRange(min = 0.01, max = 3) double rippleDb,
            @ForAll @DoubleRange(min = 15, max = 25) double attenuationDbPerPole,
            @ForAll @DoubleRange(min = 200, max = 5000) double qAtStopband) {
        double attenuationDb = order * attenuationDbPerPole;

        assertThat(centerLossDb(equalElements(order, HALF_POWER_DB), attenuationDb, qAtStopband))
                .isLessThan(centerLossDb(
                        new Prototype(Prototype.Type.CHEBYSHEV, order, rippleDb), attenuationDb, qAtStopband))
                .isLessThan(centerLossDb(
                        new Prototype(Prototype.Type.BUTTERWORTH, order, rippleDb), attenuationDb, qAtStopband));
    }

    /** With the ladder scaled so that it has the attenuation at 1 rad/s, where its elements have the Q. */
    private static double centerLossDb(Prototype prototype, double attenuationDb, double q) {
        List<Double> g = prototype.g();
        double stopbandOmega = new BrentSolver(1e-12)
                .solve(200, omega -> LumpedCircuit.insertionLossDb(g, omega, LOSSLESS) - attenuationDb, 1, 1000);
        return LumpedCircuit.insertionLossDb(g, 0, q / stopbandOmega);
    }

    private static Prototype equalElements(int order, double rippleDb) {
        return new Prototype(Prototype.Type.MINIMUM_LOSS, order, rippleDb);
    }
}
