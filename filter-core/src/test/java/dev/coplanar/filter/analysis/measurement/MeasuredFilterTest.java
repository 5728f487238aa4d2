package dev.coplanar.filter.analysis.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Passbands of Butterworth's closed form, 1 GHz wide at 10 GHz, as an analyser would record them. */
class MeasuredFilterTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private final Random random = new Random(7);
    private final List<String> doubts = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {51, 201, 1601})
    void noiseAloneHasNoPassband(int points) {
        for (int trial = 0; trial < 50; trial++) {
            doubts.clear();

            assertThat(passband(points, 4e9, hz -> 0, 1e-4)).isEmpty();
            assertThat(doubts).singleElement().asString().contains("shows no passband");
        }
    }

    @Test
    void aPassbandIsRightOrDoubtedWhateverTheStepAndTheNoise() {
        int undoubted = 0;
        for (int trial = 0; trial < 2000; trial++) {
            doubts.clear();
            int points = (int) (7 * Math.pow(100, random.nextDouble()));
            double spanHz = 2e9 + 8e9 * random.nextDouble();
            double noise = Math.pow(10, -4 * random.nextDouble());

            Optional<Passband> found = passband(points, spanHz, butterworth(2 + random.nextInt(6)), noise);

            if (doubts.isEmpty()) {
                undoubted++;
                assertThat(found.orElseThrow().band().widthHz())
                        .as("%d points over %s Hz, noise %s", points, spanHz, noise)
                        .isCloseTo(1e9, withinPercentage(10));
            }
        }
        assertThat(undoubted).isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 9, 15})
    void anOrdinarySweepIsNotDoubted(int order) {
        for (int points : new int[] {31, 51, 201, 1601}) {
            assertThat(passband(points, 4e9, butterworth(order), 1e-3)).isPresent();
        }
        assertThat(doubts).isEmpty();
    }

    @Test
    void aSpurIsDoubted() {
        passband(201, 4e9, hz -> Math.abs(hz - 10e9) < 1e6 ? 0.01 : 0, 1e-4);

        assertThat(doubts).singleElement().asString().contains("has only 1 of its points in the passband");
    }

    private static DoubleUnaryOperator butterworth(int order) {
        return hz -> 0.8 / Math.sqrt(1 + Math.pow(10 * (hz / 10e9 - 10e9 / hz), 2 * order));
    }

    private Optional<Passband> passband(int points, double spanHz, DoubleUnaryOperator magnitude, double noise) {
        Trace trace = new Trace(points, index -> {
            double hz = 10e9 + spanHz * ((double) index / (points - 1) - 0.5);
            Complex s21 = new Complex(
                    magnitude.applyAsDouble(hz) + noise * random.nextGaussian(), noise * random.nextGaussian());
            return new Trace.Point(hz, new TwoPort(Complex.ZERO, s21, Complex.ZERO));
        });
        return MeasuredFilter.of(
                        Traces.reading(trace, MeasurementRequest.Kind.FILTER, NONE),
                        NONE,
                        Optional.empty(),
                        (cause, remedy) -> doubts.add(cause))
                .passband();
    }
}
