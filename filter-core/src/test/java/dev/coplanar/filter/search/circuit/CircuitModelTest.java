package dev.coplanar.filter.search.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.design.coupling.Row;
import dev.coplanar.filter.design.coupling.Steps;
import dev.coplanar.filter.em.NarrowLine;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.LadderResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitModelTest {
    private static final double CENTER_HZ = 10e9;

    /** A plain line of 50 ohm in a vacuum. Not static: the fit's threads would wait for this class's initialiser. */
    private final ChainModel line = ChainModel.fit(
            new Band(5e9, 21e9),
            hz -> new Chain(
                    new ComplexMatrix(2, 2),
                    new double[] {0, 1e-3},
                    new Complex(Vacuum.wavenumberPerM(hz)),
                    new Complex(50)),
            1e-9);

    /** In a narrow band the circuit is the prototype's ladder. */
    @ParameterizedTest
    @CsvSource({
        "HALF_WAVE, true, 1, Infinity",
        "HALF_WAVE, true, 2, 20000",
        "HALF_WAVE, true, 5, Infinity",
        "HALF_WAVE, true, 5, 5000",
        "HALF_WAVE, true, 8, 20000",
        "QUARTER_WAVE, true, 3, Infinity",
        "QUARTER_WAVE, true, 4, 20000",
        "QUARTER_WAVE, false, 4, 20000",
        "STEPPED, true, 1, Infinity",
        "STEPPED, true, 5, 20000",
        "STEPPED, false, 4, Infinity"
    })
    void aNarrowFilterIsItsPrototype(Topology kind, boolean startsWithGap, int order, double unloadedQ) {
        IdealFilter ideal = chebyshev(order, 1e-3).of(kind);
        Response ladder = new LadderResponse(ideal, unloadedQ, Band.around(CENTER_HZ, 3e-3));
        double[] frequenciesHz = ladder.resolvingFrequenciesHz(ladder.band());

        TwoPort[] modelled = response(row(kind, order, startsWithGap), ideal, unloadedQ, frequenciesHz);

        for (int sample = 0; sample < modelled.length; sample++) {
            TwoPort exact = ladder.at(frequenciesHz[sample]);
            assertThat(modelled[sample].insertionLossDb()).isCloseTo(exact.insertionLossDb(), within(0.15));
            assertThat(modelled[sample].s11().abs()).isCloseTo(exact.s11().abs(), within(0.01));
        }
    }

    @Test
    void aWideFilterHasTheWeakerSkirtAboveAndPassesAgainNearTwiceItsCentre() {
        IdealFilter ideal = chebyshev(3, 0.1);
        double[] secondHz = IntStream.rangeClosed(0, 200)
                .mapToDouble(step -> 18e9 + step * 15e6)
                .toArray();

        TwoPort[] skirts = response(ideal, Double.POSITIVE_INFINITY, CENTER_HZ / 1.3, CENTER_HZ * 1.3);

        assertThat(ideal.insertionLossDb(CENTER_HZ * 1.3))
                .isBetween(skirts[1].insertionLossDb() + 3, skirts[0].insertionLossDb());
        assertThat(response(ideal, Double.POSITIVE_INFINITY, secondHz)).anyMatch(at -> at.insertionLossDb() < 0.1);
    }

    @Test
    void anyEntriesGiveAPassiveFilterAndWithNoLossALosslessOne() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int order = random.nextInt(1, 10);
            Topology kind = List.of(Topology.values()).get(trial % 3);
            Row row = row(kind, order, kind == Topology.HALF_WAVE || random.nextBoolean());
            double[] entries = random.doubles(2L * order + 1, -3, -0.1).toArray();
            Ports ports = new Ports(OptionalDouble.of(random.nextDouble(25, 100)), random.nextDouble(0.01));
            double[] frequencyHz = {random.nextDouble(5e9, 21e9)};
            ToDoubleFunction<Double> power = inverseQ -> {
                TwoPort at = new CircuitModel(row, line, CENTER_HZ, (any, left, right) -> inverseQ, ports, frequencyHz)
                        .response(entries, 1.1)[0];
                return Math.pow(at.s11().abs(), 2) + Math.pow(at.s21().abs(), 2);
            };

            assertThat(power.applyAsDouble(0.0)).isCloseTo(1, within(1e-9));
            assertThat(power.applyAsDouble(0.01)).isLessThan(1);
        }
    }

    private static IdealFilter chebyshev(int order, double width) {
        return new IdealFilter(new Prototype(Prototype.Type.CHEBYSHEV, order, 0.2), Band.around(CENTER_HZ, width));
    }

    private TwoPort[] response(IdealFilter ideal, double unloadedQ, double... frequenciesHz) {
        return response(row(ideal.topology(), ideal.order(), true), ideal, unloadedQ, frequenciesHz);
    }

    private static Row row(Topology kind, int order, boolean startsWithGap) {
        return new Row(
                new Arrangement(kind, order, startsWithGap),
                Optional.of(new Steps(1e-5, new NarrowLine(2, 1), 0.2)).filter(any -> kind == Topology.STEPPED));
    }

    private TwoPort[] response(Row row, IdealFilter ideal, double unloadedQ, double... frequenciesHz) {
        double[] entries = new double[2 * ideal.order() + 1];
        for (int gap = 0; gap < row.arrangement().distinctCouplings(); gap++) {
            entries[gap] = Math.log(row.strengths(ideal.inverters()).get(gap));
        }
        return new CircuitModel(
                        row,
                        line,
                        CENTER_HZ,
                        (any, left, right) -> 1 / unloadedQ,
                        new Ports(OptionalDouble.of(50), 0),
                        frequenciesHz)
                .response(entries, 1);
    }
}
