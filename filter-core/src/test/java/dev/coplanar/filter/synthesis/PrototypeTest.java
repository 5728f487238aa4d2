package dev.coplanar.filter.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrototypeTest {

    private static final double HALF_POWER_DB = 10 * Math.log10(2);

    /** The usual tables (for Chebyshev, Pozar 2011, table 8.4), whose last digits are not all exact. */
    @ParameterizedTest
    @CsvSource({
        "CHEBYSHEV, 0.5, 0.6986 1.0000",
        "CHEBYSHEV, 0.5, 1.4029 0.7071 1.9841",
        "CHEBYSHEV, 0.5, 1.5963 1.0967 1.5963 1.0000",
        "CHEBYSHEV, 0.5, 1.6703 1.1926 2.3661 0.8419 1.9841",
        "CHEBYSHEV, 0.5, 1.7058 1.2296 2.5408 1.2296 1.7058 1.0000",
        "CHEBYSHEV, 0.5, 1.7254 1.2479 2.6064 1.3137 2.4758 0.8696 1.9841",
        "CHEBYSHEV, 0.5, 1.7504 1.2690 2.6678 1.3673 2.7239 1.3673 2.6678 1.2690 1.7504 1.0000",
        "CHEBYSHEV, 3, 3.1013 0.5339 5.8095",
        "CHEBYSHEV, 3, 3.4389 0.7483 4.3471 0.5920 5.8095",
        "BUTTERWORTH, 3.0103, 2.0000 1.0000",
        "BUTTERWORTH, 3.0103, 0.7654 1.8478 1.8478 0.7654 1.0000",
        "BUTTERWORTH, 3.0103, 0.4450 1.2470 1.8019 2.0000 1.8019 1.2470 0.4450 1.0000"
    })
    void matchesThePublishedTables(Prototype.Type type, double rippleDb, String row) {
        List<Double> table =
                Stream.of(("1 " + row).split(" ")).map(Double::valueOf).toList();

        assertThat(new Prototype(type, table.size() - 2, rippleDb).g())
                .zipSatisfy(table, (g, printed) -> assertThat(g).isCloseTo(printed, withinPercentage(0.025)));
    }

    static Stream<Prototype> everyOrder() {
        return IntStream.rangeClosed(1, Prototype.HIGHEST_ORDER)
                .boxed()
                .flatMap(order -> Stream.of(
                        new Prototype(Prototype.Type.CHEBYSHEV, order, 0.01),
                        new Prototype(Prototype.Type.CHEBYSHEV, order, 1),
                        new Prototype(Prototype.Type.MINIMUM_LOSS, order, HALF_POWER_DB),
                        new Prototype(Prototype.Type.BUTTERWORTH, order, 0.5),
                        new Prototype(Prototype.Type.BUTTERWORTH, order, HALF_POWER_DB)));
    }

    @ParameterizedTest
    @MethodSource("everyOrder")
    void itsLadderHasItsCharacteristic(Prototype prototype) {
        for (int step = -60; step <= 60; step++) {
            double omega = step / 20.0;
            double expectedDb = 10 * Math.log10(1 + Math.pow(prototype.characteristic(omega), 2));
            assertThat(ladderLossDb(prototype, omega)).as("at %s", omega).isCloseTo(expectedDb, within(1e-9));
        }
    }

    @Property(seed = "1983", tries = 300)
    void losesItsRippleAtTheEdgeAndNoMoreInside(
            @ForAll Prototype.Type type,
            @ForAll @IntRange(min = 1, max = Prototype.HIGHEST_ORDER) int order,
            @ForAll @DoubleRange(min = 0.001, max = 10) @Scale(3) double rippleDb,
            @ForAll @DoubleRange(min = -1, max = 1) @Scale(4) double omega) {
        Prototype prototype = new Prototype(type, order, rippleDb);

        assertThat(ladderLossDb(prototype, 1)).isCloseTo(rippleDb, within(1e-9));
        assertThat(ladderLossDb(prototype, omega)).isBetween(-1e-9, prototype.worstLossDb() + 1e-9);
        assertThat(ladderLossDb(prototype, prototype.halfPowerOmega())).isCloseTo(HALF_POWER_DB, within(1e-8));
        assertThat(ladderLossDb(prototype, prototype.halfPowerOmega() * 1.0001)).isGreaterThan(HALF_POWER_DB);
    }

    @Property(seed = "1983", tries = 200)
    void whatIsNotReflectedIsTransmitted(@ForAll @DoubleRange(min = 0.01, max = 100) double lossDb) {
        double complementDb = Prototype.complementDb(lossDb);

        assertThat(Math.pow(10, -lossDb / 10) + Math.pow(10, -complementDb / 10))
                .isCloseTo(1, within(1e-14));
        assertThat(Prototype.complementDb(complementDb)).isCloseTo(lossDb, within(1e-5));
    }

    private static double ladderLossDb(Prototype prototype, double omega) {
        return LumpedCircuit.insertionLossDb(prototype.g(), omega, Double.POSITIVE_INFINITY);
    }
}
