package dev.coplanar.filter.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.LadderResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.output.Rendered;
import dev.coplanar.filter.output.chart.Samples;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GivenQ;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ReportPageTest {
    @Test
    void leadsWithTheVerdictThenChecksAndWarnings() {
        SampleDesign sample = SampleDesign.ofOrder(3)
                .withExcessLoss(1.4, 1.03)
                .withReturnLoss(12, 11.9, 0.241, Optional.of("refine it"));
        sample.warnings.add(SampleDesign.SOURCE.fault("limits", "the substrate is thick", "thin it"));

        assertThat(text(sample))
                .containsSubsequence(
                        "fail Limits broken: 1 of 2. For 1, the margin is smaller than the error",
                        "excessLoss pass 10 GHz ≤ 1.40 1.03 ± 0.01 +0.37 dB 10 GHz 11",
                        "returnLoss fail marginal 9.5125–10.512 GHz ≥ 12.00 11.90 ± 0.25 −0.10 dB 10.512 GHz 13 refine it",
                        ".yaml, line 11: the substrate is thick; thin it",
                        "Insertion loss: 1.03 dB at the centre",
                        "Broken limit",
                        "Group delay",
                        "G4: 5 fingers",
                        "Slot voltage",
                        "All resonators 0.392 0.627 0.014 1.033",
                        "G1 0.3577 0.2500 −30.1 % −45.00 300.0 152 152",
                        "alumina : a data sheet",
                        "What the model assumes");
    }

    @Test
    void aValueJustPastItsLimitDoesNotPrintAsEqualToIt() {
        assertThat(text(SampleDesign.ofOrder(3).withExcessLoss(1.4, 1.40003)))
                .contains("≤ 1.40000 1.40003", "−0.00003");
    }

    @Test
    void withNoLimitsNothingLooksApproved() {
        assertThat(text(SampleDesign.drawn(Pattern.of(List.of(), List.of(5e-3)))))
                .contains("A plain line", "nothing was judged")
                .doesNotContain(" pass ", "Loss budget", "Inverters", "Ideal");
    }

    @Test
    void anEstimateIsNamedAsOneAndNotDrawnOnTheCurves() {
        SampleDesign sample = SampleDesign.ofOrder(3).withExcessLoss(0.5, 0.41);
        sample.givenQ = Optional.of(new GivenQ(List.of(660.0, 160.0, 160.0, 660.0), OptionalDouble.empty()));

        assertThat(text(sample)).contains("The solved response has 1.03 dB");
        assertThat(html(sample)).doesNotContain("<circle");
    }

    @Test
    void refinementIsOverlaidAndSaysIfItFellShort() {
        assertThat(text(SampleDesign.ofOrder(3).refined(false)))
                .contains("Ideal Gap by gap Refined", "Did not converge", "Strip 1 5696.1 5812.3 +116.2");
    }

    @Test
    void aSpikeBetweenThePointsOfTheSweepIsDrawn() {
        FilterSpec spec = SampleDesign.ofOrder(1).verdict().design().spec();
        Response spike = new LadderResponse(
                SampleDesign.chebyshev(1, Band.around(12.34567e9, 1e-6)), Double.POSITIVE_INFINITY, SampleDesign.SWEEP);

        List<Point> curve = new Samples(spec, spike, SampleDesign.SWEEP).decibels(TwoPort::s21);

        assertThat(curve.stream().mapToDouble(Point::y).max().orElseThrow()).isCloseTo(0, within(0.01));
    }

    private static String html(SampleDesign sample) {
        return new String(Rendered.files("sample", sample.verdict()).get(OutputNames.REPORT), UTF_8);
    }

    private static String text(SampleDesign sample) {
        return html(sample)
                .replaceAll("(?s)<head>.*?</head>|<[^>]*>|&nbsp;", " ")
                .replaceAll("[\\s\\h]+", " ");
    }
}
