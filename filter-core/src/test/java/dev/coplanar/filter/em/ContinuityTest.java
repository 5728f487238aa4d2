package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A hair's change in a size changes the answer by a hair, though the solver changes its mesh or its method there. */
class ContinuityTest {
    private static final Stackup STACKUP = Stackups.alumina(Stackups.GOLD);
    private static final Ports PORTS = new Ports(OptionalDouble.of(50), 0);
    private static final FieldSolver FIELD = new FieldSolver(STACKUP, Stackups.THIN_FILM, new Resolution(2));
    private static final GalerkinSolver DRAFT = FIELD.at(10e9);
    private static final GalerkinSolver COARSER = FIELD.with(new Resolution(1)).at(10e9);
    private static final double WIDTH_M = Stackups.THIN_FILM.widthM();
    private static final Element PLAIN = new SimpleGap(0.1e-3);

    @Test
    void closeGapsLoseTheSameOnOneMeshAsOnTwo() {
        TwoPort joined = GateInputs.solved("close-gaps", 3, "", "");
        TwoPort apart = GateInputs.solved("close-gaps", 3, "0.4499 mm", "0.4501 mm");

        assertThat(lostPower(apart)).isCloseTo(lostPower(joined), withinPercentage(0.5));
        assertThat(apart.insertionLossDb()).isCloseTo(joined.insertionLossDb(), within(0.003));
    }

    @ParameterizedTest
    @ValueSource(strings = {"95 um", "99.9 um", "100 um", "100.1 um"})
    void aBridgeAboutAsWideAsItsGapHasASmallErrorThatCoversTheTruth(String width) {
        double[] lossDb = Stream.of(1, 2, 3)
                .mapToDouble(order -> GateInputs.solved("narrow-bridge", order, "99.9 um", width)
                        .insertionLossDb())
                .toArray();

        assertThat(Math.abs(lossDb[1] - lossDb[0])).isBetween(Math.abs(lossDb[2] - lossDb[1]), 0.04);
    }

    static Stream<Arguments> switches() {
        Element fingers = new FingerGap(3, 60e-6, 0.2e-3, Side.RIGHT);
        Element shaped =
                new FingerGap(3, 60e-6, 1e-3, Side.LEFT, OptionalDouble.empty(), 60e-6, 0.2e-3, Optional.empty());
        Element bridged = PLAIN.under(Optional.of(new Overlay(50e-6, 1, 0, 0.3e-3)));
        return Stream.of(
                at("fingers leave their neighbour's mesh", WIDTH_M / 2, stripM -> pair(fingers, stripM)),
                at("a bridged gap does", WIDTH_M / 2 + 0.1e-3, stripM -> pair(bridged, stripM)),
                at("a long gap does", 1.5 * WIDTH_M, stripM -> pair(shaped, stripM)),
                at("a neighbour's scattering ends", 3 * WIDTH_M, stripM -> pair(shaped, stripM)),
                at("fingertips part", 1e-3 * 60e-6, sizeM -> Pattern.of(new FingerGap(3, 60e-6, sizeM, Side.LEFT))),
                at(
                        "a bridge's edges leave the fingertips",
                        0.2e-3 - 2e-3 * 50e-6,
                        sizeM -> Pattern.of(fingers.under(Optional.of(new Overlay(50e-6, 1, 0, sizeM))))),
                at(
                        "two gaps' fingers fall out of line",
                        60e-6 + 6e-3 * 60e-6,
                        sizeM -> Pattern.of(
                                List.of(fingers, new FingerGap(3, sizeM, 0.2e-3, Side.RIGHT)), List.of(0.2e-3))));
    }

    @ParameterizedTest(name = "where {0}")
    @MethodSource("switches")
    void nothingJumps(String where, double sizeM, DoubleFunction<Pattern> drawn) {
        assertNoJump(sizeM, size -> circuit(drawn.apply(size), List.of()));
    }

    @Test
    void norWhereAPlanesEdgeLeavesTheGrounds() {
        assertNoJump(
                WIDTH_M + 0.2e-3,
                widthM -> circuit(
                        pair(PLAIN, 5e-3),
                        List.of(new TuningPlane(0, 0.2e-3, OptionalDouble.of(2e-3), OptionalDouble.of(widthM)))));
    }

    /** The band holds two changes of mesh, and the change from capacitances to the full-wave equations. */
    @Test
    void norFromOneFrequencyToTheNext() {
        Circuit circuit = circuit(pair(PLAIN, 0.6e-3), List.of());
        ChainModel model = FIELD.solve(circuit.pattern(), new Band(0.3e9, 3e9));

        for (double hz = 0.32e9; hz < 3e9; hz *= 1.8) {
            assertThat(twoPort(model.at(hz)).s21().abs())
                    .isCloseTo(
                            solved(FIELD.at(hz), circuit).s21().abs(),
                            within(QuadratureError.ofTransmission(circuit, model.at(hz), PORTS)));
        }
    }

    private static Arguments at(String where, double sizeM, DoubleFunction<Pattern> drawn) {
        return Arguments.of(where, sizeM, drawn);
    }

    private static Pattern pair(Element first, double stripM) {
        return Pattern.of(List.of(first, PLAIN), List.of(stripM));
    }

    private static Circuit circuit(Pattern pattern, List<TuningPlane> planes) {
        return new Circuit(STACKUP, Stackups.THIN_FILM, pattern, planes);
    }

    private static TwoPort solved(GalerkinSolver solver, Circuit circuit) {
        return twoPort(solver.finalChain(circuit.pattern(), circuit.planes()));
    }

    private static TwoPort twoPort(Chain chain) {
        return chain.solve(PORTS).twoPort();
    }

    private static void assertNoJump(double sizeM, DoubleFunction<Circuit> drawn) {
        Circuit smaller = drawn.apply(sizeM * (1 - 1e-5));
        TwoPort below = solved(DRAFT, smaller);
        TwoPort above = solved(DRAFT, drawn.apply(sizeM * (1 + 1e-5)));
        double errorDb =
                Math.abs(below.insertionLossDb() - solved(COARSER, smaller).insertionLossDb());

        assertThat(lostPower(above)).isCloseTo(lostPower(below), withinPercentage(1.5));
        assertThat(above.insertionLossDb()).isCloseTo(below.insertionLossDb(), within(Math.min(errorDb, 0.02)));
    }

    private static double lostPower(TwoPort s) {
        return 1 - Math.pow(s.s11().abs(), 2) - Math.pow(s.s21().abs(), 2);
    }
}
