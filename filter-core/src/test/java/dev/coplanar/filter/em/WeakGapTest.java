package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gaps many line widths long, which pass a millionth of the wave. */
class WeakGapTest {
    private static final double PERMITTIVITY = 11.45;
    private static final Stackup HALF_SPACE = Stackups.of(Stackups.SHEET, new Layer(PERMITTIVITY, 0, 1));
    private static final Line NARROW = new Line(10e-6, 6e-6);

    /**
     * A patch of area A at one volt draws a charge of eps0 (1 + er) A / (2 pi r^3) per area from the plane around it
     * (the half-space's Green function). Over two half-endless strips that is C = eps0 (1 + er)
     * w^2 / (4 pi length), where w = pi b / K(k') is the line's potential summed across it.
     */
    @ParameterizedTest
    @CsvSource({"1, 1000, 2", "2, 2000, 1", "3, 3000, 0.5"})
    void passesWhatTheTwoStripsMutualCapacitanceDoes(int order, double lengthUm, double gigahertz) {
        GalerkinSolver solver = new FieldSolver(HALF_SPACE, NARROW, new Resolution(order)).at(gigahertz * 1e9);
        Pattern pattern = Pattern.of(new SimpleGap(lengthUm * 1e-6));
        double modulus = NARROW.stripM() / NARROW.widthM();
        double widthM = Math.PI
                * (NARROW.widthM() / 2)
                / Math.sqrt(Stackups.ellipticProduct(modulus) / Stackups.ellipticRatio(modulus));
        double farads = (1 + PERMITTIVITY)
                * widthM
                * widthM
                / (4 * Math.PI * pattern.lengthM() * Vacuum.IMPEDANCE_OHM * Vacuum.LIGHT_M_PER_S);
        double expected =
                4 * Math.PI * gigahertz * 1e9 * farads * solver.impedanceOhm().getReal();

        Chain chain = solver.chain(pattern);

        double error =
                QuadratureError.ofTransmission(new Circuit(HALF_SPACE, NARROW, pattern), chain, Ports.OF_THE_LINE);
        assertThat(chain.block(0).s21().abs())
                .isCloseTo(expected, within(error))
                .isCloseTo(expected, withinPercentage(10));
        assertThat(error).isLessThan(1e-6);
    }

    @Test
    void everyAccuracyAgreesOnAWafer() {
        IntToDoubleFunction lossDb =
                order -> GateInputs.solved("weak-gap", order, "", "").insertionLossDb();

        assertThat(new double[] {lossDb.applyAsDouble(1), lossDb.applyAsDouble(2), lossDb.applyAsDouble(3)})
                .containsOnly(new double[] {lossDb.applyAsDouble(5)}, within(0.01));
    }

    /** Its far end is out of reach, so its length hardly matters to what it passes. */
    @Test
    void aFingerThatRunsOnAlonePassesTheSameHoweverLong() {
        GalerkinSolver solver = new FieldSolver(HALF_SPACE, NARROW, new Resolution(2)).at(1e9);

        assertThat(solver.scattering(alone(1000e-6)).insertionLossDb())
                .isCloseTo(solver.scattering(alone(140e-6)).insertionLossDb(), within(0.2));
    }

    private static Element alone(double tipM) {
        return new FingerGap(3, 2e-6, 10e-6, Side.LEFT, OptionalDouble.empty(), 2e-6, tipM, Optional.empty());
    }
}
