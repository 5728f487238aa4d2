package dev.coplanar.filter.design.refinement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.output.Rendered;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefinementTest {
    @ParameterizedTest
    @ValueSource(strings = {"paper-narrow-refined", "alumina-10ghz", "gaas-75ghz"})
    void theExamplesPassAndHaveTheirPassband(String name) {
        FilterDesign design = Specs.design(Specs.example(name));

        assertThat(Judge.judge(design).checks())
                .isNotEmpty()
                .allMatch(check ->
                        check.passes() && check.margin() >= check.uncertainty().numerical());
        assertHasItsPassband(design);
        assertThat(design.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order: 1, ripple: 0.5 dB, bandwidth: 4 %",
                "order: 2, returnLoss: 18 dB, bandwidth: 15 %",
                "order: 6, returnLoss: 20 dB, bandwidth: 12 %",
                "order: 4, type: butterworth, bandwidth: 10 %"
            })
    void soDoOtherOrdersAndTypes(String response) {
        assertHasItsPassband(Specs.design("response: {center: 10 GHz, " + response + "}\n" + Specs.ALUMINA));
    }

    @Test
    void itMatchesALineOfAnotherImpedanceToThePorts() {
        assertHasItsPassband(Specs.design(Specs.THREE_POLES + Specs.ALUMINA.replace("50 ohm", "70 ohm")));
    }

    @Test
    void aFilterTooLargeForTheLastSolveIsRefusedBeforeItIsRefined() {
        FilterSpec spec = Specs.read("""
                substrate: {permittivity: 3.5, lossTangent: 0.001, thickness: 70 um}
                metal: {material: gold, thickness: 0.75 um}
                line: {strip: 60 um, slot: 16 um}
                process: {minWidth: 4 um, minSpacing: 4 um}
                response: {order: 15, ripple: 0.2 dB, center: 11 GHz, bandwidth: 2 %}
                tuning: {height: 30 um}
                sweep: {from: 9 GHz, to: 16.5 GHz}
                """);

        assertThatThrownBy(() -> Designer.design(spec, step -> assertThat(step).doesNotContain("whole-filter solve")))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("unknowns, and the solver takes at most 2500");
    }

    @Test
    void theNarrowFilterIsMistunedGapByGap() {
        FilterDesign design = Specs.design(Specs.example("paper-narrow-refined"));
        Response before = design.refinement().orElseThrow().gapByGapResponse();

        assertThat(Extremes.least(before, design.spec().ideal().orElseThrow().passband(), TwoPort::returnLossDb)
                        .value())
                .isLessThan(9);
    }

    /** The widest band has other meshes at the centre, and predistortion reads its Q from a mesh. */
    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void limitsDoNotMoveMetal(String predistort) {
        String spec = "accuracy: draft\n" + Specs.ALUMINA
                + "response: {order: 2, ripple: 0.2 dB, center: 10 GHz, bandwidth: 5 %, predistort: " + predistort
                + "}\n";
        FilterDesign alone = Specs.design(spec);

        for (String more : List.of(
                "sweep: {from: 9.9 GHz, to: 10.1 GHz, points: 3}",
                "limits: {excessLoss: 0.1 dB, returnLoss: 30 dB, stopbands: [{from: 15 GHz, to: 33 GHz, attenuation: 90 dB}]}")) {
            FilterDesign limited = Specs.design(spec + more);
            assertThat(limited.circuit()).isEqualTo(alone.circuit());
            assertThat(limited.feedM()).isEqualTo(alone.feedM());
            assertThat(limited.predistortion().map(Predistortion::unloadedQ))
                    .isEqualTo(alone.predistortion().map(Predistortion::unloadedQ));
        }
    }

    /** The line is far from the ports' impedance, so the outer gaps must be stronger than a simple gap can be. */
    @Test
    void whenItCannotConvergeItSaysSoAndKeepsTheBest() {
        FilterDesign design = Specs.design("""
                response: {order: 2, returnLoss: 20 dB, center: 10 GHz, bandwidth: 0.25 %}
                substrate: {permittivity: 9.8, lossTangent: 0, thickness: 0.2 mm}
                metal: {material: perfect}
                line: {strip: 0.25 mm, slot: 0.1 mm}
                portImpedance: 15 ohm
                process: {minWidth: 0.2 mm, minSpacing: 20 um}
                """);

        assertThat(design.refinement().orElseThrow().converged()).isFalse();
        assertThat(design.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message())
                        .contains("refinement did not converge", "as strong as the process allows"));
        assertThat(design.circuit().pattern().gaps()).allMatch(gap -> gap.lengthM() >= 20e-6);
    }

    @Test
    void theErrorEstimateCoversTheStepToAFineSolve() {
        String drawn = """
                response: {order: 1, ripple: 1 dB, center: 10 GHz, bandwidth: 5 %}
                geometry:
                  gaps: [{type: interdigital, fingers: 3, spacing: 30 um, overlap: 0.3 mm}, {type: interdigital, fingers: 3, spacing: 30 um, overlap: 0.3 mm, outerFingers: right}]
                  strips: [5.3 mm]
                limits: {returnLoss: 3 dB, insertionLoss: 3 dB, stopbands: [{from: 12 GHz, to: 13 GHz, attenuation: 3 dB}]}
                """ + Specs.ALUMINA;
        List<ResponseCheck> fine =
                Judge.judge(Specs.design(drawn + "accuracy: fine")).responseChecks();

        for (String accuracy : List.of("draft", "normal")) {
            assertThat(Judge.judge(Specs.design(drawn + "accuracy: " + accuracy))
                            .responseChecks())
                    .zipSatisfy(fine, (check, better) -> {
                        assertThat(Math.abs(check.value() - better.value())).isLessThan(check.error());
                        assertThat(better.error()).isLessThan(check.error());
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSurrogatesSlopesAreItsDerivatives(boolean symmetric) {
        FilterDesign design = Specs.design("refine: false\naccuracy: draft\n" + Specs.THREE_POLES + Specs.ALUMINA);
        Chain chain = ((ChainResponse) design.response()).model().at(10.4e9);
        Surrogate surrogate = new Surrogate(List.of(chain), 470, new Ports(OptionalDouble.of(60), 2e-3), symmetric);
        double[] change = Arrays.copyOf(new double[] {0.05, -0.03, 0.01, -0.02, 0.03, 0.01, -0.01}, symmetric ? 4 : 7);
        Surrogate.Point point = surrogate.withSlopes(0, change, 1.02);

        for (int entry = 0; entry < change.length; entry++) {
            double[] further = change.clone();
            further[entry] += 1e-6;
            double[] step = new double[change.length];
            step[entry] = 1e-6;
            TwoPort miss = surrogate.at(0, further, 1.02).plus(point.after(step), -1);
            assertThat(miss.s11().abs() + miss.s21().abs() + miss.s22().abs()).isLessThan(1e-9);
        }
    }

    @Test
    void theFilesDoNotDependOnTheNumberOfThreads() throws Exception {
        assertThat(filesWith(1)).usingRecursiveComparison().isEqualTo(filesWith(5));
    }

    /** Parallel streams run in the pool that starts them. */
    private static Map<String, byte[]> filesWith(int threads) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(
                            () -> Rendered.files("alumina", Judge.judge(Specs.design(Specs.example("alumina-10ghz")))))
                    .get();
        } finally {
            pool.shutdown();
        }
    }

    private static void assertHasItsPassband(FilterDesign design) {
        IdealFilter ideal = design.spec().ideal().orElseThrow();
        Response response = design.response();

        assertThat(design.refinement().orElseThrow().converged()).isTrue();
        assertThat(Extremes.least(response, ideal.passband(), TwoPort::returnLossDb)
                        .value())
                .isGreaterThan(ideal.prototype().returnLossDb() - 0.5);
        assertThat(Extremes.halfPowerBand(response, response.band())
                                .orElseThrow()
                                .widthHz()
                        / ideal.halfPowerBand().widthHz())
                .isBetween(0.85, 1.08);
    }
}
