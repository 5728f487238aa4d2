package dev.coplanar.filter.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredistortionTest {
    private static final double WIDTH = 0.1;

    /**
     * Zverev, Handbook of Filter Synthesis (1967), as transcribed in github.com/roseengineering/rffilter: q0, the least
     * loss, then q1, qn and each k, all for the 3 dB width. Where he lists several ladders, this is the most symmetric.
     * He prints the last from its other end.
     */
    @ParameterizedTest
    @CsvSource({
        "BUTTERWORTH, 3.0103, 4.714, 3.098, 1.4142 1.4142 0.7071",
        "BUTTERWORTH, 3.0103, 10, 2.052, 0.8007 1.5359 0.7388 0.6716",
        "BUTTERWORTH, 3.0103, 2.857, 11.157, 0.8884 1.9068 0.4883 0.7706",
        "BUTTERWORTH, 3.0103, 6.533, 5.020, 0.5521 2.0170 1.0004 0.5161 0.7207",
        "BUTTERWORTH, 3.0103, 16.180, 2.263, 0.5777 0.7577 1.0711 0.5408 0.6160 0.7452",
        "CHEBYSHEV, 0.01, 17.851, 2.046, 0.7588 2.0720 0.8418 0.5261 0.6837",
        "CHEBYSHEV, 0.1, 14.328, 1.977, 1.1922 2.0522 0.6311 0.6807",
        "CHEBYSHEV, 0.1, 22.712, 3.238, 1.2715 1.6172 0.7356 0.4274 0.6792 0.5377",
        "CHEBYSHEV, 0.1, 47.646, 2.013, 1.2102 1.5236 0.6287 0.5473 0.6009 0.4237 0.7602",
        "CHEBYSHEV, 0.1, 63.692, 2.017, 1.0484 1.8079 0.6955 0.5124 0.5700 0.5482 0.4200 0.7711"
    })
    void matchesZverevsTables(Prototype.Type type, double rippleDb, double q0, double lossDb, String row) {
        List<Double> table = Stream.of(row.split(" ")).map(Double::valueOf).toList();
        int order = table.size() - 1;
        IdealFilter ideal = ideal(type, order, rippleDb);
        double scale = ideal.prototype().halfPowerOmega();

        Predistortion made = Predistortion.of(ideal, q0 / (scale * WIDTH));

        List<Double> g = made.ladder().g();
        // His q1 and qn are loaded by the resonator's own loss too.
        List<Double> qAndK = new ArrayList<>(List.of(
                1 / (1 / (scale * g.get(1)) + 1 / q0), 1 / (1 / (scale * g.get(order) * g.get(order + 1)) + 1 / q0)));
        IntStream.range(1, order).forEach(k -> qAndK.add(1 / (scale * Math.sqrt(g.get(k) * g.get(k + 1)))));
        assertThat(qAndK)
                .zipSatisfy(table, (ours, printed) -> assertThat(ours).isCloseTo(printed, withinPercentage(0.05)));
        assertThat(made.figures().centerLossDb() - ideal.prototype().lossDb(0)).isCloseTo(lossDb, within(0.002));
    }

    @Property(seed = "1949", tries = 60)
    void theLossyLadderHasTheIdealShape(
            @ForAll boolean chebyshev,
            @ForAll @IntRange(min = 1, max = Prototype.HIGHEST_ORDER) int order,
            @ForAll @DoubleRange(min = 0.01, max = 3) double rippleDb,
            @ForAll @DoubleRange(min = 0.05, max = 6) double decadesAboveLeastQ) {
        IdealFilter ideal = ideal(chebyshev ? Prototype.Type.CHEBYSHEV : Prototype.Type.BUTTERWORTH, order, rippleDb);
        double q = Predistortion.leastQ(ideal) * Math.pow(10, decadesAboveLeastQ);
        Predistortion made = Predistortion.of(ideal, q);
        List<Double> g = made.ladder().g();
        List<Double> plain = ideal.prototype().g();
        double flatDb = made.figures().centerLossDb() - ideal.prototype().lossDb(0);

        for (int step = 0; step <= 60; step++) {
            assertThat(LumpedCircuit.insertionLossDb(g, step / 30.0, WIDTH * q)
                            - LumpedCircuit.insertionLossDb(plain, step / 30.0, Double.POSITIVE_INFINITY))
                    .isCloseTo(flatDb, within(1e-3));
        }
        assertThat(made.figures().variationDb()).isCloseTo(rippleDb, within(1e-3));
    }

    @Property(seed = "1949", tries = 50)
    void withoutLossTheLaddersScatteringIsUnitary(
            @ForAll @IntRange(min = 1, max = 8) int order, @ForAll @DoubleRange(min = -2, max = 2) double omega) {
        IdealFilter ideal = ideal(Prototype.Type.CHEBYSHEV, order, 0.2);

        TwoPort s = Predistortion.of(ideal, 3 * Predistortion.leastQ(ideal))
                .ladder()
                .scattering(new Complex(omega));

        assertThat(Math.hypot(s.s11().abs(), s.s21().abs())).isCloseTo(1, within(1e-12));
        assertThat(s.s11()
                        .conjugate()
                        .multiply(s.s21())
                        .add(s.s21().conjugate().multiply(s.s22()))
                        .abs())
                .isLessThan(1e-12);
    }

    /** Butterworth's two poles lie 1 / sqrt(2) from the axis. */
    @Test
    void belowTheLeastQThereIsNoLadder() {
        IdealFilter ideal = ideal(Prototype.Type.BUTTERWORTH, 2, 10 * Math.log10(2));

        assertThat(Predistortion.leastQ(ideal)).isCloseTo(Math.sqrt(2) / WIDTH, within(1e-9));
        assertThatThrownBy(() -> Predistortion.of(ideal, 1 / WIDTH)).isInstanceOf(NumericalException.class);
    }

    private static IdealFilter ideal(Prototype.Type type, int order, double rippleDb) {
        return new IdealFilter(new Prototype(type, order, rippleDb), Band.around(1e9, WIDTH));
    }
}
