package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.kernel.FenceWall;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackedLineTest {
    private static final ViaFence FENCE = new ViaFence(0.3e-3, 1e-3, 0.3e-3);

    /** Hammerstad and Jensen, IEEE MTT-S Digest (1980), good to 0.2 %. Very wide slots leave a microstrip. */
    @ParameterizedTest
    @CsvSource({"0.1, 100", "1, 100", "10, 1000", "100, 1000"})
    void aLineWithVeryWideSlotsIsAMicrostrip(double width, double slot) {
        double heightM = 10e-6;
        double permittivity = 9.8;
        double airOhm = Vacuum.IMPEDANCE_OHM
                / (2 * Math.PI)
                * Math.log((6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / width, 0.7528))) / width
                        + Math.hypot(1, 2 / width));
        double a = 1
                + Math.log((Math.pow(width, 4) + Math.pow(width / 52, 2)) / (Math.pow(width, 4) + 0.432)) / 49
                + Math.log1p(Math.pow(width / 18.1, 3)) / 18.7;
        double b = 0.564 * Math.pow((permittivity - 0.9) / (permittivity + 3), 0.053);
        double effective = (permittivity + 1) / 2 + (permittivity - 1) / 2 * Math.pow(1 + 10 / width, -a * b);

        GalerkinSolver line = new FieldSolver(
                        backed(new Layer(permittivity, 0, heightM), Optional.empty()),
                        new Line(width * heightM, slot * heightM),
                        Stackups.NORMAL)
                .at(50e6);

        assertThat(Math.pow(line.wavenumberPerM().getReal() / Vacuum.wavenumberPerM(50e6), 2))
                .isCloseTo(effective, withinPercentage(0.4));
        assertThat(line.impedanceOhm().getReal()).isCloseTo(airOhm / Math.sqrt(effective), withinPercentage(0.4));
    }

    @Test
    void aFenceStopsTheParallelPlateWave() {
        Layer laminate = new Layer(3.66, 0, 0.762e-3);
        Line line = new Line(1.2e-3, 0.2e-3);

        assertThat(new FieldSolver(backed(laminate, Optional.empty()), line, Stackups.NORMAL)
                        .at(5.8e9)
                        .attenuationDbPerM())
                .isGreaterThan(1);
        assertThat(new FieldSolver(backed(laminate, Optional.of(FENCE)), line, Stackups.NORMAL)
                        .at(5.8e9)
                        .attenuationDbPerM())
                .isZero();
    }

    /** A fence's modes are summed where an open board's spectrum is integrated, and loss hides a distant wall. */
    @Test
    void aFenceBeyondTheWavesReachChangesNothing() {
        Layer absorbing = new Layer(3.66, 0.3, 0.762e-3);
        Function<Optional<ViaFence>, TwoPort> gap =
                fence -> new FieldSolver(backed(absorbing, fence), new Line(1.2e-3, 0.2e-3), Stackups.NORMAL)
                        .at(5.8e9)
                        .scattering(new SimpleGap(0.2e-3));

        TwoPort open = gap.apply(Optional.empty());
        TwoPort fenced = gap.apply(Optional.of(new ViaFence(0.2, 1e-3, 0.3e-3)));

        assertThat(fenced.s21().subtract(open.s21()).abs()).isLessThan(5e-4);
    }

    /** Thin wires: Marcuvitz's {@code p ln(p / (pi d)) / (2 pi)} behind the row. Touching posts: near their faces. */
    @Test
    void aRowOfViasIsAWallBetweenItsLimits() {
        Line line = new Line(1e-3, 0.2e-3);
        ViaFence wires = new ViaFence(0.3e-3, 1e-3, 0.01e-3);
        ViaFence touching = new ViaFence(0.3e-3, 0.3e-3, 0.3e-3);

        assertThat(FenceWall.wallM(wires, line) - wires.rowM(line))
                .isCloseTo(1e-3 * Math.log(100 / Math.PI) / (2 * Math.PI), withinPercentage(0.1));
        assertThat(touching.rowM(line) - FenceWall.wallM(touching, line)).isBetween(0.11e-3, 0.15e-3);
    }

    private static Stackup backed(Layer layer, Optional<ViaFence> fence) {
        return new Stackup(List.of(layer), Stackups.SHEET, OptionalDouble.empty(), true, fence);
    }

    /** Hammerstad and Jensen (1980) give this microstrip 55.1 ohm. The slot's voltage would give under 49 at 10 GHz. */
    @Test
    void wideSlotsOverABackingKeepAMicrostripsImpedanceAtHighFrequency() {
        Stackup board = new Stackup(
                List.of(new Layer(9.8, 0, 0.635e-3)),
                Metal.perfect(0),
                OptionalDouble.empty(),
                true,
                Optional.of(new ViaFence(0.2e-3, 0.6e-3, 0.3e-3)));

        assertThat(new FieldSolver(board, new Line(0.5e-3, 3e-3), Stackups.NORMAL)
                        .at(10e9)
                        .impedanceOhm()
                        .getReal())
                .isCloseTo(55.1, withinPercentage(1));
    }
}
