package dev.coplanar.filter.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.Uncertainty;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    private static final String QUICK = "refine: false\naccuracy: draft\n" + Specs.THREE_POLES + Specs.ALUMINA;

    @Test
    void aTwoPointSweepDoesNotHideTheSecondPassband() {
        ResponseCheck check = only(QUICK + """
                sweep: {from: 15 GHz, to: 25 GHz, points: 2}
                limits: {stopbands: [{from: 15 GHz, to: 25 GHz, attenuation: 10 dB}]}
                """);

        assertThat(check.passes()).isFalse();
        assertThat(check.worstHz()).isBetween(18e9, 21e9);
        assertThat(check.advice().orElseThrow()).contains("twice the centre frequency");
    }

    @Test
    void anEvenOrdersOwnRippleIsNoExcessLoss() {
        FilterDesign design = Specs.design(
                QUICK.replace("order: 3, ripple: 0.2 dB", "order: 2, ripple: 1 dB") + "limits: {excessLoss: 1 dB}");

        assertThat(Judge.judge(design).responseChecks().get(0).value())
                .isCloseTo(design.response().at(10e9).insertionLossDb() - 1, within(1e-9));
    }

    @Test
    void theWorstValueIsThatOfADenseScan() {
        FilterDesign design = Specs.design(QUICK + "limits: {insertionLoss: 5 dB, returnLoss: 5 dB}");
        Band passband = design.spec().ideal().orElseThrow().passband();
        List<TwoPort> scan = IntStream.rangeClosed(0, 2000)
                .mapToObj(step -> design.response().at(passband.atFraction(step / 2000.0)))
                .toList();

        List<ResponseCheck> checks = Judge.judge(design).responseChecks();

        assertThat(checks.get(0).value())
                .isCloseTo(
                        scan.stream()
                                .mapToDouble(TwoPort::insertionLossDb)
                                .max()
                                .orElseThrow(),
                        within(1e-4));
        assertThat(checks.get(1).value())
                .isCloseTo(
                        scan.stream().mapToDouble(TwoPort::returnLossDb).min().orElseThrow(), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "excessLoss: 0.7 dB     | conductor loss is the largest cause",
                "excessLoss: 0.7 dB     | widen the band to about 14.",
                "insertionLoss: 0.1 dB  | the ideal filter itself loses 0.2 dB",
                "returnLoss: 20 dB      | set response.returnLoss to 21 dB",
                "returnLoss: 13.4 dB    | set refine: true",
                "stopbands: [{from: 11.5 GHz, to: 12 GHz, attenuation: 40 dB}] | set response.order to 5"
            })
    void aFailureNamesItsCauseAndItsCure(String limit, String advice) {
        assertThat(only(QUICK + "limits: {" + limit + "}").advice().orElseThrow())
                .contains(advice);
    }

    @Test
    void aStopbandThatRadiationBypassesSaysSo() {
        ResponseCheck check = only(QUICK.replace("order: 3", "order: 7")
                + "limits: {stopbands: [{from: 13 GHz, to: 14 GHz, attenuation: 80 dB}]}");

        assertThat(check.advice().orElseThrow()).contains("radiation carries the signal past");
    }

    @ParameterizedTest
    @CsvSource({"NaN, 0", "1, NaN", "-Infinity, 0", "1, Infinity"})
    void whatIsNotANumberNeverPasses(double valueDb, double errorDb) {
        assertThat(new ResponseCheck(
                                "excessLoss",
                                Check.Bound.AT_MOST,
                                new Band(1, 1),
                                3,
                                valueDb,
                                Uncertainty.numerical(errorDb),
                                1,
                                Optional.empty())
                        .passes())
                .isFalse();
    }

    @Test
    void noLimitPassesWhereTheSolveDidNotConverge() {
        FilterDesign sound = Specs.design(
                QUICK
                        + "limits: {stopbands: [{from: 6 GHz, to: 7 GHz, attenuation: 1 dB}, {from: 12 GHz, to: 14 GHz, attenuation: 1 dB}]}");
        ChainModel model = ((ChainResponse) sound.response()).model();
        Response jumping = new ChainResponse(
                ChainModel.fit(model.band(), hz -> model.at(hz > 13.2e9 ? hz - 1e9 : hz), 1e-4), Ports.OF_THE_LINE);

        List<ResponseCheck> checks =
                Judge.judge(sound.with(sound.accuracy(), jumping, jumping)).responseChecks();

        assertThat(checks).extracting(Check::passes).containsExactly(true, false);
        assertThat(checks.get(1).marginal() || checks.get(1).hasError()).isFalse();
        assertThat(checks.get(1).advice().orElseThrow())
                .startsWith("not trusted: the solve did not converge")
                .doesNotContain("lid");
    }

    @Test
    void whatIsStillMarginalAtTheFinestAccuracyIsFlagged() {
        String gap = Specs.ALUMINA.replace("impedance: 50 ohm", "slot: 0.2 mm")
                + "geometry: {gaps: [{type: simple, length: 0.1 mm}]}\n"
                + "limits: {stopbands: [{from: 9 GHz, to: 10 GHz, attenuation: %s dB}]}\naccuracy: %s";
        ResponseCheck fine = only(gap.formatted(1, "fine"));

        ResponseCheck close = only(gap.formatted(fine.value() - fine.error() / 2, "draft"));

        assertThat(close.value()).isEqualTo(fine.value());
        assertThat(close.passes()).isTrue();
        assertThat(close.marginal()).isTrue();
    }

    private static ResponseCheck only(String yaml) {
        List<ResponseCheck> checks = Judge.judge(Specs.design(yaml)).responseChecks();
        assertThat(checks).hasSize(1);
        return checks.get(0);
    }
}
