package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class FieldSolverTest {
    private static final Pattern RESONATOR =
            Pattern.of(List.of(new SimpleGap(0.1e-3), new FingerGap(3, 50e-6, 0.2e-3, Side.RIGHT)), List.of(6e-3));

    @Test
    void interpolatesAsIfEachFrequencyHadBeenSolved() {
        FieldSolver field = new FieldSolver(Stackups.alumina(Stackups.GOLD), Stackups.THIN_FILM, Stackups.NORMAL);
        Response response =
                new ChainResponse(field.solve(RESONATOR, new Band(3e9, 24e9)), new Ports(OptionalDouble.of(50), 0));

        for (double frequencyHz : new double[] {3.3e9, 9.87e9, 13.1e9, 19.6e9}) {
            TwoPort direct = field.at(frequencyHz)
                    .chain(RESONATOR)
                    .solve(new Ports(OptionalDouble.of(50), 0))
                    .twoPort();
            assertThat(response.at(frequencyHz).s21().subtract(direct.s21()).abs())
                    .isLessThan(5e-3 * direct.s21().abs());
        }
    }

    @Test
    void findsAVerySharpResonanceAndTheSecondOne() {
        Line narrow = new Line(20e-6, 12e-6);
        FieldSolver field =
                new FieldSolver(Stackups.of(Stackups.SHEET, new Layer(11.7, 0, 0.2e-3)), narrow, Stackups.NORMAL);
        Pattern loose = Pattern.of(List.of(new SimpleGap(5e-6), new SimpleGap(5e-6)), List.of(6e-3));
        Response response = new ChainResponse(field.solve(loose, new Band(7e9, 23e9)), Ports.OF_THE_LINE);
        double halfWaveHz =
                10e9 * Math.PI / (6e-3 * field.at(10e9).wavenumberPerM().getReal());

        for (int harmonic = 1; harmonic <= 2; harmonic++) {
            Band searched = harmonic == 1 ? new Band(7e9, 15e9) : new Band(15e9, 23e9);
            Extremes.Extreme peak = Extremes.least(response, searched, TwoPort::insertionLossDb);
            assertThat(peak.frequencyHz()).isCloseTo(harmonic * halfWaveHz, withinPercentage(1));
            assertThat(peak.value()).isBetween(-0.01, 1.0);
        }
        assertThat(halfWaveHz
                        / Extremes.halfPowerBand(response, new Band(7e9, 15e9))
                                .orElseThrow()
                                .widthHz())
                .isGreaterThan(10_000);
    }

    @Test
    void staysPassiveAndSmoothWhereSurfaceWavesOvertakeTheLine() {
        Stackup wafer = Stackups.of(Stackups.SHEET, new Layer(12.9, 0, 525e-6));
        Pattern resonator = Pattern.of(List.of(new SimpleGap(10e-6), new SimpleGap(10e-6)), List.of(670e-6));
        ChainModel model =
                new FieldSolver(wafer, new Line(60e-6, 45e-6), Stackups.NORMAL).solve(resonator, new Band(45e9, 97e9));
        ChainResponse response = new ChainResponse(model, new Ports(OptionalDouble.of(50), 0));

        assertThat(model.inaccurateBands()).isEmpty();
        for (double frequencyHz : response.resolvingFrequenciesHz(model.band())) {
            assertThat(response.solvedAt(frequencyHz).largestGainDb()).isNegative();
        }
    }

    @Test
    void aPlainLineOnlyDelays() {
        GalerkinSolver solver =
                new FieldSolver(Stackups.alumina(Stackups.SHEET), Stackups.THIN_FILM, Stackups.NORMAL).at(2e9);

        TwoPort line = solver.chain(Pattern.of(List.of(), List.of(5e-3)))
                .solve(Ports.OF_THE_LINE)
                .twoPort();

        assertThat(line.s11().abs()).isLessThan(1e-6);
        assertThat(line.s21().getArgument())
                .isCloseTo(-5e-3 * solver.wavenumberPerM().getReal(), within(1e-9));
    }
}
