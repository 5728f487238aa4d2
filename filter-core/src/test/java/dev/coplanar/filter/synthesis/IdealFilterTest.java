package dev.coplanar.filter.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.network.Band;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class IdealFilterTest {

    @Property(seed = "1983", tries = 200)
    void thePassbandEdgesMapToThePrototypes(
            @ForAll Prototype.Type type,
            @ForAll @IntRange(min = 1, max = Prototype.HIGHEST_ORDER) int order,
            @ForAll @DoubleRange(min = 0.01, max = 0.5) double width) {
        IdealFilter filter = new IdealFilter(new Prototype(type, order, 0.1), Band.around(10e9, width));

        assertThat(filter.centerHz()).isCloseTo(10e9, within(1e-3));
        assertThat(filter.omega(filter.passband().fromHz())).isCloseTo(-1, within(1e-12));
        assertThat(filter.insertionLossDb(filter.passband().toHz())).isCloseTo(0.1, within(1e-9));
        assertThat(filter.returnLossDb(filter.passband().fromHz())).isCloseTo(16.4277, within(1e-4));
        assertThat(filter.insertionLossDb(filter.halfPowerBand().fromHz())).isCloseTo(3.0103, within(1e-4));
        assertThat(filter.insertionLossDb(filter.halfPowerBand().toHz())).isCloseTo(3.0103, within(1e-4));
    }

    /** Also for an even Chebyshev order, whose unequal load the last inverter must absorb. */
    @Property(seed = "1983", tries = 200)
    void halfWaveLinesBetweenItsInvertersHaveItsResponseWhenNarrow(
            @ForAll Prototype.Type type,
            @ForAll @IntRange(min = 1, max = Prototype.HIGHEST_ORDER) int order,
            @ForAll @DoubleRange(min = -2, max = 2) double omega) {
        double width = 1e-6;
        IdealFilter filter = new IdealFilter(new Prototype(type, order, 0.5), Band.around(1e9, width));
        double frequencyHz = 1e9 * (1 + omega * width / 2);

        assertThat(cascadeLossDb(filter.inverters(), Math.PI * frequencyHz / 1e9))
                .isCloseTo(filter.insertionLossDb(frequencyHz), within(0.005));
    }

    @Property(seed = "1983", tries = 100)
    void cohnsEstimateIsTheLossOfASlightlyLossyLadder(
            @ForAll @IntRange(min = 1, max = Prototype.HIGHEST_ORDER) int order,
            @ForAll @DoubleRange(min = 0.02, max = 0.2) double width) {
        IdealFilter filter =
                new IdealFilter(new Prototype(Prototype.Type.BUTTERWORTH, order, 1), Band.around(1e9, width));
        double unloadedQ = 1e6;

        double estimateDb = IntStream.range(0, order)
                .mapToDouble(k -> filter.excessLossDb(k, unloadedQ))
                .sum();

        assertThat(estimateDb)
                .isCloseTo(
                        LumpedCircuit.insertionLossDb(filter.prototype().g(), 0, width * unloadedQ),
                        withinPercentage(0.01));
    }

    @Test
    void returnLossIsFiniteAtAReflectionZero() {
        IdealFilter filter = new IdealFilter(new Prototype(Prototype.Type.CHEBYSHEV, 3, 0.2), new Band(4e9, 9e9));

        assertThat(filter.returnLossDb(6e9)).isFinite().isGreaterThan(200);
    }

    /** Walks from a matched load back to a matched source, with admittances over the line's. */
    private static double cascadeLossDb(List<Double> inverters, double lineRad) {
        Complex voltage = Complex.ONE;
        Complex current = Complex.ONE;
        Complex sine = Complex.I.multiply(Math.sin(lineRad));
        for (int gap = inverters.size() - 1; gap >= 0; gap--) {
            Complex invertedVoltage = Complex.I.multiply(current).divide(inverters.get(gap));
            current = Complex.I.multiply(voltage).multiply(inverters.get(gap));
            voltage = invertedVoltage;
            if (gap > 0) {
                voltage = invertedVoltage.multiply(Math.cos(lineRad)).add(sine.multiply(current));
                current = current.multiply(Math.cos(lineRad)).add(sine.multiply(invertedVoltage));
            }
        }
        return 20 * Math.log10(voltage.add(current).abs() / 2);
    }
}
