package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Left to the full-wave equations, a gap comes out as a short circuit at a low enough frequency. */
class LowFrequencyTest {
    private static final Element FINGERS = new FingerGap(3, 50e-6, 0.5e-3, Side.LEFT);
    private static final Ports PORTS = new Ports(OptionalDouble.of(50), 0);

    @Test
    void aGapStaysTheSameCapacitanceDownToAKilohertz() {
        FieldSolver field = solver(Stackups.GOLD);
        double perHz = field.at(3e8)
                        .chain(Pattern.of(FINGERS))
                        .solve(PORTS)
                        .twoPort()
                        .s21()
                        .abs()
                / 3e8;
        Response response = new ChainResponse(field.solve(Pattern.of(FINGERS), new Band(1e3, 1e9)), PORTS);

        assertThat(response.convergedOver(response.band())).isTrue();
        assertThat(List.of(1e3, 1e4, 1e5, 1e6, 1e7, 1e8))
                .allSatisfy(hz ->
                        assertThat(response.at(hz).s21().getImaginary() / hz).isCloseTo(perHz, withinPercentage(0.5)));
    }

    @Test
    void capacitancesCarriedDownGiveWhatTheFullWaveSolveDoes() {
        FieldSolver field = solver(Stackups.GOLD);
        Pattern pair = Pattern.of(List.of(FINGERS, new SimpleGap(50e-6)), List.of(60e-3));
        GalerkinSolver lower = field.at(1e8);
        Chain carried = field.at(2.5e8)
                .chain(pair)
                .lumpedOn(
                        lower.wavenumberPerM(),
                        lower.impedanceOhm(),
                        Blocks.of(pair, lower.line()).atZeroFrequency());

        TwoPort direct = lower.chain(pair).solve(PORTS).twoPort();
        TwoPort miss = carried.solve(PORTS).twoPort().plus(direct, -1);
        // Only 1e-4 passes both gaps, and the full-wave solve has a floor near 1e-6.
        assertThat(miss.s21().abs() / direct.s21().abs()).isLessThan(0.01);
        assertThat(miss.s11().abs() + miss.s22().abs()).isLessThan(1e-4);
    }

    @Test
    void aGapIsRefusedWhereRoundingWouldSpoilIt() {
        assertThatThrownBy(() -> solver(Stackups.SHEET).at(1e4).scattering(FINGERS))
                .isInstanceOf(NumericalException.class)
                .hasMessageContaining("too small beside the wavelength at 10 kHz");
    }

    private static FieldSolver solver(Metal metal) {
        return new FieldSolver(Stackups.alumina(metal), Stackups.THIN_FILM, new Resolution(2));
    }
}
