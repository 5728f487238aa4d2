package dev.coplanar.filter.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ChainTest {
    private static final double LINE_OHM = 60;
    private static final double LINK_M = 0.01;
    private static final Complex WAVENUMBER = new Complex(270, -2);

    /** Series capacitors of this susceptance over the line's admittance, with a line between. */
    private static Chain resonator(double susceptance, Complex wavenumberPerM) {
        Complex divisor = new Complex(1, 2 * susceptance);
        TwoPort capacitor = new TwoPort(
                divisor.reciprocal(), new Complex(0, 2 * susceptance).divide(divisor), divisor.reciprocal());
        return new Chain(
                        new ComplexMatrix(4, 4),
                        new double[] {0, 0, LINK_M, LINK_M},
                        wavenumberPerM,
                        new Complex(LINE_OHM))
                .withBlocks(List.of(capacitor, capacitor));
    }

    @Test
    void agreesWithChainMatricesAtAnotherPortImpedance() {
        Complex seriesOhm = new Complex(0, -LINE_OHM / 0.3);
        Complex cos = WAVENUMBER.multiply(LINK_M).cos();
        Complex jSin = WAVENUMBER.multiply(LINK_M).sin().multiply(Complex.I);
        Complex c = jSin.divide(LINE_OHM);
        Complex a = cos.add(seriesOhm.multiply(c));
        Complex b = a.add(cos).multiply(seriesOhm).add(jSin.multiply(LINE_OHM));
        Complex sum = a.multiply(2).add(b.divide(50)).add(c.multiply(50));

        TwoPort solved = resonator(0.3, WAVENUMBER)
                .solve(new Ports(OptionalDouble.of(50), 0))
                .twoPort();

        assertThat(solved.s21().subtract(sum.reciprocal().multiply(2)).abs()).isLessThan(1e-12);
        assertThat(solved.s11()
                        .subtract(b.divide(50).subtract(c.multiply(50)).divide(sum))
                        .abs())
                .isLessThan(1e-12);
    }

    @Test
    void theVoltageHasItsNullInTheMiddleOfAHalfWave() {
        double susceptance = 0.05;
        Complex resonant = new Complex((Math.PI - Math.atan(2 * susceptance)) / LINK_M);

        DoubleFunction<Complex> voltage = resonator(susceptance, resonant).voltage();

        assertThat(voltage.apply(-0.003).abs()).isCloseTo(1, within(1e-9));
        assertThat(voltage.apply(1e-9).abs()).isCloseTo(1 / susceptance, withinPercentage(1));
        assertThat(voltage.apply(LINK_M / 2).abs()).isLessThan(0.1);
    }

    @Property(tries = 25, seed = "1983")
    void noSweepHidesAResonanceHoweverSharp(
            @ForAll @IntRange(min = 10, max = 35) int tenthsOfADecade,
            @ForAll @DoubleRange(min = 1.9, max = 3.1) double index) {
        double susceptance = Math.pow(10, -tenthsOfADecade / 10.0);
        Band band = new Band(4e9, 8.5e9);
        Response response = new ChainResponse(
                ChainModel.fit(
                        band, hz -> resonator(susceptance, new Complex(index * Vacuum.wavenumberPerM(hz))), 1e-6),
                Ports.OF_THE_LINE);

        Extremes.Extreme peak = Extremes.least(response, band, TwoPort::insertionLossDb);

        assertThat(peak.value()).isCloseTo(0, within(1e-3));
        assertThat(index * Vacuum.wavenumberPerM(peak.frequencyHz()) * LINK_M)
                .isCloseTo(Math.PI - Math.atan(2 * susceptance), within(1e-3 * susceptance));
    }

    @Test
    void saysWhereSamplingDidNotConverge() {
        ChainModel model = ChainModel.fit(
                new Band(4e9, 8e9), hz -> resonator(hz < 5.2e9 ? 0.1 : 0.3, WAVENUMBER.multiply(hz / 6e9)), 1e-5);

        assertThat(model.inaccurateBands()).containsExactly(new Band(5e9, 5.5e9));
    }

    @Test
    void gainIsTheLargestOverAllDrives() {
        Complex half = new Complex(0.6);

        assertThat(new TwoPort(half, half, half).largestGainDb()).isCloseTo(20 * Math.log10(1.2), within(1e-12));
    }
}
