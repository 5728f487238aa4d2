package dev.coplanar.filter.analysis.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.analysis.trace.Window;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against circuits whose Q is known in closed form, and which are not of the fitted model's form. */
class ResonanceFitTest {
    private static final double CENTER_HZ = 2e9;
    private static final OptionalDouble NEAR = OptionalDouble.of(CENTER_HZ);
    private static final int DRAWS = 4;

    /** A series RLC between the ports. */
    private static DoubleFunction<Complex> lumped(double centerHz, double loadedQ, double peak) {
        return hz -> new Complex(peak).divide(new Complex(1, loadedQ * (hz / centerHz - centerHz / hz)));
    }

    private static Trace sweep(DoubleFunction<Complex> s21, double fromHz, double stepHz, int points) {
        return new Trace(points, index -> {
            double hz = fromHz + index * stepHz;
            return new Trace.Point(hz, new TwoPort(Complex.ONE, s21.apply(hz), Complex.ONE));
        });
    }

    private static Complex noise(Random random, double rms) {
        return new Complex(random.nextGaussian(), random.nextGaussian()).multiply(rms / Math.sqrt(2));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        // name, points per bandwidth, noise, leakage and neighbour over the peak, and the tolerances of Q and peak in %
        "clean, 20, 0, 0, 0, 0.05, 0.05",
        "coarse, 1, 0, 0, 0, 0.3, 0.3",
        "a point in two bandwidths, 0.5, 0, 0, 0, 1, 1",
        "coarse and noisy, 2, 0.01, 0, 0, 5, 4",
        "noisy, 40, 0.05, 0, 0, 5, 3",
        "buried, 1000, 0.5, 0, 0, 10, 8",
        "leaking, 10, 0, 0.15, 0, 0.2, 1",
        "beside another, 10, 0, 0, 1.5, 1, 5",
        "all at once, 30, 0.01, 0.05, 0.5, 2, 10"
    })
    void findsALumpedResonatorBehindAnyCable(
            String name,
            double pointsPerBandwidth,
            double noise,
            double leakage,
            double neighbour,
            double qPercent,
            double peakPercent) {
        Random random = new Random(name.hashCode());
        for (int draw = 0; draw < DRAWS; draw++) {
            double loadedQ = 60 * Math.pow(100, random.nextDouble());
            double peak = 0.6 * Math.pow(0.01, random.nextDouble());
            double bandwidthHz = CENTER_HZ / loadedQ;
            double delayS = 20e-9 * random.nextDouble();
            Complex leak = Window.turn(7 * random.nextDouble()).multiply(leakage * peak);
            Complex phase = Window.turn(7 * random.nextDouble());
            double apartHz = (random.nextBoolean() ? 1 : -1) * (3.5 + 3 * random.nextDouble()) * bandwidthHz;
            DoubleFunction<Complex> wanted = lumped(CENTER_HZ, loadedQ, peak);
            DoubleFunction<Complex> other = lumped(CENTER_HZ + apartHz, loadedQ, neighbour * peak);
            double stepHz = bandwidthHz / pointsPerBandwidth;
            Trace trace = sweep(
                    hz -> wanted.apply(hz)
                            .add(other.apply(hz).multiply(phase))
                            .add(leak)
                            .multiply(Window.turn(1 - 2 * Math.PI * hz * delayS))
                            .add(noise(random, noise * peak)),
                    CENTER_HZ - 12 * bandwidthHz + random.nextDouble() * stepHz,
                    stepHz,
                    (int) (24 * pointsPerBandwidth));

            Resonance found = ResonanceFit.of(trace, NEAR);

            assertThat(found.loadedQ()).as("Q of draw %d", draw).isCloseTo(loadedQ, withinPercentage(qPercent));
            assertThat(found.transmission()).as("peak of draw %d", draw).isCloseTo(peak, withinPercentage(peakPercent));
            assertThat(found.centerHz()).isCloseTo(CENTER_HZ, within((qPercent / 100 + 0.003) * bandwidthHz));
        }
    }

    /** Two ideal inverters and a lossy half wave, summed as a Fabry-Perot cavity. */
    @ParameterizedTest
    @CsvSource({"0.03, 80", "0.06, 3000", "0.15, 150", "0.25, 600", "0.35, 100"})
    void returnsTheInverterAndTheUnloadedQOfALine(double inverter, double unloadedQ) {
        double reflection = (1 - inverter * inverter) / (1 + inverter * inverter);
        DoubleFunction<Complex> s21 = hz -> {
            Complex pass = new Complex(-0.5 / unloadedQ, -1)
                    .multiply(Math.PI * hz / CENTER_HZ)
                    .exp();
            return pass.multiply(1 - reflection * reflection)
                    .divide(Complex.ONE.subtract(pass.multiply(pass).multiply(reflection * reflection)))
                    .multiply(Window.turn(-2 * Math.PI * hz * 3e-9));
        };

        Resonance found = ResonanceFit.of(sweep(s21, 1e9, 2e6, 1801), NEAR);

        assertThat(found.inverter(1)).isCloseTo(inverter, withinPercentage(1));
        assertThat(found.unloadedQ()).isCloseTo(unloadedQ, withinPercentage(5));
        assertThat(Math.toDegrees(found.phiShiftRad(CENTER_HZ / 1.01, 1))).isCloseTo(1.8, within(0.1));
    }

    @Test
    void theStatedErrorIsTheScatterOfRepeatedMeasurements() {
        Random random = new Random(5);
        DoubleFunction<Complex> clean = lumped(CENTER_HZ, 200, 0.1);
        double meanSquare = IntStream.range(0, 25)
                .mapToObj(draw ->
                        ResonanceFit.of(sweep(hz -> clean.apply(hz).add(noise(random, 0.003)), 1.9e9, 2e6, 101), NEAR))
                .mapToDouble(found -> Math.pow((found.loadedQ() - 200) / found.loadedQError(), 2))
                .average()
                .orElseThrow();

        assertThat(Math.sqrt(meanSquare)).isBetween(0.6, 1.4);
    }

    @Test
    void noiseOnTheSkirtsOfALongSweepIsNoResonance() {
        Random random = new Random(7);
        DoubleFunction<Complex> clean = lumped(CENTER_HZ, 300, 0.1);
        Trace trace = sweep(hz -> clean.apply(hz).add(noise(random, 0.003)), 1e9, 2e4, 100001);

        assertThat(ResonanceFit.of(trace, OptionalDouble.empty()).loadedQ()).isCloseTo(300, withinPercentage(1));
    }

    @Test
    void aLosslessResonatorHasNoUnloadedQ() {
        assertThat(ResonanceFit.of(sweep(lumped(CENTER_HZ, 50, 1), 1.5e9, 5e6, 201), NEAR)
                        .unloadedQ())
                .isNaN();
    }

    @Test
    void refusesWhatIsNoResonance() {
        Random random = new Random(3);
        DoubleFunction<Complex> peak = lumped(CENTER_HZ, 100, 0.5);

        assertRefused(sweep(hz -> noise(random, 1e-3), 1e9, 1e5, 20001), NEAR, "no resonance");
        assertRefused(sweep(hz -> Complex.ZERO, 1e9, 1e7, 201), NEAR, "no resonance");
        assertRefused(sweep(hz -> Complex.ONE.subtract(peak.apply(hz)), 1.9e9, 1e6, 201), NEAR, "a notch at 2 GHz");
        assertRefused(sweep(peak, 1.9e9, 1e6, 105), NEAR, "both of its flanks");
        assertRefused(sweep(peak, 1.99e9, 5e6, 5), NEAR, "too few points");
        assertRefused(sweep(peak, 1e9, 1e7, 301), OptionalDouble.of(3e9), "only at 2 GHz");
        assertRefused(sweep(lumped(CENTER_HZ + 1e6, 5000, 0.5), 1.9e9, 1e7, 21), NEAR, "finer steps");
        assertRefused(sweep(hz -> new Complex(hz == CENTER_HZ ? 0.5 : 0.001), 1.9e9, 1e6, 201), NEAR, "finer steps");
        assertRefused(sweep(hz -> new Complex(peak.apply(hz).abs()), 1.9e9, 1e6, 201), NEAR, "with its phase");
        assertRefused(
                sweep(hz -> peak.apply(hz).add(lumped(3e9, 100, 0.3).apply(hz)), 1e9, 1e7, 301),
                OptionalDouble.empty(),
                "several resonances, at 2 GHz, 3 GHz");
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "3, 0.5", "5, 0.3", "9, 0.2"})
    void refusesAFilter(int order, double ellipse) {
        assertRefused(sweep(chebyshev(order, ellipse), 1.5e9, 4e6, 251), NEAR, "does not fit a single resonance");
    }

    @Test
    void theNearestOfThousandsOfPeaksIsFound() {
        double spacingHz = 1e5;
        Trace comb = sweep(
                hz -> new Complex(1, 20 * Math.IEEEremainder(hz / spacingHz, 1)).reciprocal(), 1.8e9, 5e3, 40_400);

        assertThat(Peaks.find(comb, Peaks.Shape.PEAK, NEAR).orElseThrow().frequencyHz())
                .isEqualTo(CENTER_HZ);
    }

    @Test
    void aPeakBelowAnyAnalysersFloorIsNone() {
        assertRefused(sweep(lumped(CENTER_HZ, 100, 1e-320), 1.9e9, 1e6, 201), NEAR, "shows no resonance");
    }

    private static void assertRefused(Trace trace, OptionalDouble nearHz, String words) {
        assertThatThrownBy(() -> ResonanceFit.of(trace, nearHz))
                .isInstanceOfSatisfying(
                        NumericalException.class,
                        refusal -> assertThat(refusal.cause() + "; " + refusal.remedy())
                                .contains(words));
    }

    /** Chebyshev filters with deep ripple, each of whose peaks falls by 3 dB on both sides. */
    @ParameterizedTest
    @CsvSource({"2, 0.2", "3, 0.15", "3, 0.08", "4, 0.1"})
    void eachPeakOfCoupledResonatorsIsRefusedOrDoubted(int order, double ellipse) {
        Trace trace = sweep(hz -> chebyshev(order, ellipse).apply(hz).multiply(0.2), 1.8e9, 1e6, 401);
        for (int pole = 0; pole < order; pole++) {
            double peakHz = CENTER_HZ * (1 + Math.cos(Math.PI * (2 * pole + 1) / (2 * order)) / 40);
            List<String> said = new ArrayList<>();
            try {
                MeasuredResonator.of(
                        Traces.reading(trace, MeasurementRequest.Kind.RESONATOR, OptionalDouble.of(peakHz)),
                        OptionalDouble.empty(),
                        (cause, remedy) -> said.add(remedy));
            } catch (NumericalException refusal) {
                said.add(refusal.remedy());
            }

            assertThat(said).anyMatch(remedy -> remedy.contains("a filter takes `of: filter`"));
        }
    }

    @Test
    void leakageBelowThePeakLeavesItsQWhateverItsPhase() {
        Random random = new Random(11);
        for (int draw = 0; draw < 12; draw++) {
            Complex leak = Window.turn(2 * Math.PI * draw / 12).multiply(0.004);
            DoubleFunction<Complex> wanted = lumped(CENTER_HZ, 2000, 0.01);

            Trace trace = sweep(hz -> wanted.apply(hz).add(leak).add(noise(random, 1e-5)), 1.9985e9, 3e4, 101);

            assertThat(ResonanceFit.of(trace, NEAR).loadedQ())
                    .as("draw %d", draw)
                    .isCloseTo(2000, withinPercentage(1));
        }
    }

    private static DoubleFunction<Complex> chebyshev(int order, double ellipse) {
        return hz -> IntStream.range(0, order)
                .mapToDouble(pole -> Math.PI * (2 * pole + 1) / (2 * order))
                .mapToObj(angle -> new Complex(ellipse * Math.sin(angle), Math.cos(angle)))
                .map(root -> root.divide(root.add(new Complex(0, 20 * (hz / CENTER_HZ - CENTER_HZ / hz)))))
                .reduce(Complex.ONE, Complex::multiply);
    }
}
