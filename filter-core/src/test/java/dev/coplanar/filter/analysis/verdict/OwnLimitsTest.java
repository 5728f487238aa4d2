package dev.coplanar.filter.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.LadderResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.file.SpecFixture;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that stand apart from the designed response: its own passband, the delay, and the size. */
class OwnLimitsTest extends SpecFixture {

    private static final String QUICK =
            "accuracy: draft + process: thin film + line: {strip: 0.5 mm} + response: {order: 2, returnLoss: 20 dB, center: 10 GHz, bandwidth: 6 %}";
    private static final String DRAWN =
            "-response + accuracy: draft + line: {strip: 0.5 mm} + geometry: {gaps: [{type: simple, length: 20 um}, {type: simple, length: 20 um}], strips: [6 mm]}";
    private static final Band NARROW = Band.around(10e9, 1e-3);

    /** S21 = 1 / (1 + j x) delays by 1 / (pi B) at its centre, and by half of that at its 3 dB edges. */
    private static final Response RESONATOR = new LadderResponse(
            new IdealFilter(new Prototype(Prototype.Type.BUTTERWORTH, 1, 10 * Math.log10(2)), NARROW),
            Double.POSITIVE_INFINITY,
            Band.around(10e9, 4e-3));

    private static final double RESONATOR_NS = 1e9 / (2 * Math.PI * NARROW.widthHz());

    private Verdict judged(String changes) {
        return Judge.judge(Designer.design(designed(changes), step -> {}));
    }

    @Test
    void aResonatorsDelayHalvesAtItsEdges() {
        assertThat(RESONATOR.delayVariation(NARROW).value()).isCloseTo(RESONATOR_NS, withinPercentage(0.1));
    }

    @Test
    void aMeasuredDelayLooksPastCablesAndNoise() {
        Random random = new Random(1);
        Trace trace = new Trace(4001, point -> {
            double hz = RESONATOR.band().atFraction(point / 4000.0);
            Complex cable = Complex.I
                    .multiply(-2 * Math.PI * hz * 3e-6 + 1e-4 * random.nextGaussian())
                    .exp();
            return new Trace.Point(
                    hz, new TwoPort(Complex.ZERO, RESONATOR.at(hz).s21().multiply(cable), Complex.ZERO));
        });
        // Each reading has sqrt(2) 1e-4 / (2 pi aperture) of noise, and the two extremes take up to 4 times that each.
        double noiseNs = 1e9 * Math.sqrt(2) * 1e-4 / (2 * Math.PI * 0.02 * NARROW.widthHz());
        assertThat(trace.delayVariation(NARROW).value()).isCloseTo(RESONATOR_NS, within(8 * noiseNs));
    }

    @Test
    void aGuardBandMovesNoMetalAndIsNotJudged() {
        Verdict whole = judged(QUICK + " + limits: {insertionLoss: 5 dB}");
        Verdict guarded = judged(QUICK + " + limits: {passband: [9.9 GHz, 10.1 GHz], insertionLoss: 5 dB}");
        assertThat(guarded.design().circuit()).isEqualTo(whole.design().circuit());
        assertThat(guarded.responseChecks().get(0).band()).isEqualTo(new Band(9.9e9, 10.1e9));
        assertThat(guarded.responseChecks().get(0).value())
                .isLessThan(whole.responseChecks().get(0).value());
    }

    @Test
    void aPassbandBeyondTheDesignedOneIsSolvedAndBlamedOnTheResponse() {
        ResponseCheck check = judged(
                        QUICK
                                + " + sweep: {from: 9.9 GHz, to: 10.1 GHz} + limits: {passband: [9.5 GHz, 10.5 GHz], returnLoss: 14 dB}")
                .responseChecks()
                .get(0);
        assertThat(check.value()).isLessThan(10);
        assertThat(check.cure().orElseThrow())
                .contains("the ideal filter itself has only", "widen the band", "in a trial");
    }

    @Test
    void aDelayIsJudgedInNanosecondsAlsoUnderTolerances() {
        Verdict verdict = judged(QUICK + " + tolerances: {samples: 20} + limits: {delayVariation: 10 ps}");
        ResponseCheck check = verdict.responseChecks().get(0);
        assertThat(check.unit()).isEqualTo("ns");
        assertThat(check.limit()).isCloseTo(0.01, within(1e-12));
        assertThat(check.passes()).isFalse();
        assertThat(check.cure().orElseThrow())
                .contains("the delay peaks", " ns")
                .doesNotContain("dB in a trial");
        assertThat(verdict.underTolerances().orElseThrow().spreads().get(0).broken())
                .isEqualTo(20);
    }

    @Test
    void aDrawingNeedsNoResponseToHaveAPassband() {
        Verdict verdict =
                judged(DRAWN + " + limits: {passband: [8 GHz, 8.1 GHz], insertionLoss: 3 dB, returnLoss: 10 dB}");
        assertThat(verdict.responseChecks())
                .hasSize(2)
                .allSatisfy(check -> assertThat(check.cure().orElseThrow()).contains("reflection takes", "redraw it"));
    }

    @Test
    void theSizeIsMeasuredOnTheMask() {
        Verdict verdict = judged(
                DRAWN
                        + " + sweep: {from: 9 GHz, to: 9.1 GHz} + feed: {length: 3 mm} + limits: {length: 6.04 mm, outline: [12 mm, 50 mm]}");
        assertThat(verdict.sizeChecks()).map(Check::passes).containsExactly(true, false, true);
        assertThat(verdict.sizeChecks().get(0).margin()).isZero();
        assertThat(verdict.sizeChecks().get(1).value()).isBetween(12.04, 14.0);
        assertThat(verdict.passes()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {passband: [9 GHz], returnLoss: 9 dB}                | does not have two edges
        {passband: [10 GHz, 9 GHz], returnLoss: 9 dB}        | must end at a higher frequency
        {passband: [9 GHz, 10 GHz]}                          | has no limit to hold in it
        {delayVariation: 3 dB}                               | is a loss, not a time
        {outline: [40 mm]}                                   | does not have two sides
        {passband: [9 GHz, 12 GHz], returnLoss: 9 dB, stopbands: [{from: 11 GHz, to: 13 GHz, attenuation: 9 dB}]} | overlaps the passband
        """)
    void refuses(String limits, String words) {
        assertOneFault(changed(DESIGNED, "limits: " + limits), 1, words);
    }
}
