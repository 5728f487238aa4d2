package dev.coplanar.filter.analysis.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.measurement.Passband;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.support.input.SpecException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class YieldStudyTest {
    /** A fine line on a thick substrate: its effective permittivity is (11 + 1) / 2, and its Q some thousands. */
    private static final String RESONATOR = """
            substrate: {permittivity: 11, lossTangent: 0, thickness: 2 mm}
            metal: {material: perfect}
            line: {strip: 60 um, slot: 40 um}
            geometry: {gaps: [{type: simple, length: 20 um}, {type: simple, length: 20 um}], strips: [6 mm]}
            sweep: {from: 9.5 GHz, to: 10.8 GHz}
            accuracy: draft
            """;

    private static final String ONLY_PERMITTIVITY =
            "tolerances: {permittivity: 3 %, substrateThickness: 0, etch: 0, samples: 1000}\n";

    /** The frequency goes as 1 / sqrt(permittivity + 1); this is its shift for one standard deviation. */
    private static final double SHIFT_PER_SIGMA = 0.01 * 11 / (2 * 12);

    private static final String FINGERS = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            geometry: {gaps: [{type: interdigital, fingers: 3, spacing: 40 um, overlap: %s}]}
            limits: {stopbands: [{from: 9 GHz, to: 11 GHz, attenuation: 1 dB}], yield: 90 %%}
            accuracy: draft
            tolerances: {samples: 100, %s}
            """;

    private static Passband peak;
    private static Verdict oneSigma;

    /** A stopband begins one standard deviation above the peak's upper 3 dB point. A peak inside it is a mere spike. */
    @BeforeAll
    static void solve() {
        peak = Passband.of(Specs.design(RESONATOR).response(), OptionalDouble.empty())
                .orElseThrow();
        oneSigma = judged(RESONATOR
                + ONLY_PERMITTIVITY
                + "limits: {stopbands: [{from: %s Hz, to: 10.8 GHz, attenuation: %s dB}], yield: 90 %%}\n"
                        .formatted(peak.band().toHz() * (1 + SHIFT_PER_SIGMA), peak.lossDb() + 3.01));
    }

    @Test
    void theYieldIsThatOfTheNormalDistribution() {
        Yield found = oneSigma.underTolerances().orElseThrow();
        Yield.Estimate estimate = found.estimate().orElseThrow();
        NormalDistribution normal = new NormalDistribution();
        long belowOneSigma = Lot.draw(found.tolerances()).stream()
                .filter(sample -> sample.share(Cause.PERMITTIVITY) > -1.0 / 3)
                .count();

        assertThat(peak.band().fractionalWidth()).isLessThan(SHIFT_PER_SIGMA / 5);
        assertThat(found.trusted()).isTrue();
        assertThat(normal.probability(-1, 3) / normal.probability(-3, 3))
                .isBetween(estimate.interval().least(), estimate.interval().most());
        assertThat((long) estimate.passed()).isCloseTo(belowOneSigma, within(8L));
        assertThat(estimate.interval().most() - estimate.interval().least())
                .isCloseTo(2 * 1.96 * Math.sqrt(0.84 * 0.16 / 1000), withinPercentage(8));
    }

    @Test
    void theCornersShiftAsTheClosedFormDoes() {
        Yield found = oneSigma.underTolerances().orElseThrow();

        assertThat(found.corners())
                .extracting(corner -> corner.deviation().share(Cause.PERMITTIVITY))
                .containsExactly(-1.0, 1.0);
        for (Yield.Figures corner : found.corners()) {
            double permittivity = 11 * (1 + 0.03 * corner.deviation().share(Cause.PERMITTIVITY));
            assertThat(corner.centerShift()).isCloseTo(Math.sqrt(12 / (permittivity + 1)) - 1, withinPercentage(1));
        }
        assertThat(found.spreads().get(0).worstCorner()).isCloseTo(peak.lossDb(), within(0.3));
    }

    @Test
    void aYieldBelowItsLimitFailsADesignThatMeetsEveryOther() {
        YieldCheck check = oneSigma.yieldCheck().orElseThrow();

        assertThat(oneSigma.responseChecks()).allMatch(Check::passes);
        assertThat(oneSigma.passes()).isFalse();
        assertThat(check.marginal()).isFalse();
        assertThat(check.advice().orElseThrow()).contains("stopbands[0] is broken by", "`tolerances.permittivity`");
    }

    @Test
    void aLimitInsideTheIntervalIsMarginal() {
        Yield found = oneSigma.underTolerances().orElseThrow();
        double share = found.estimate().orElseThrow().share();

        assertThat(List.of(share - 0.06, share - 0.01, share + 0.01, share + 0.06))
                .map(limit -> YieldCheck.of(limit, found))
                .map(check -> check.passes() + " " + check.marginal())
                .containsExactly("true false", "true true", "false true", "false false");
    }

    @Test
    void threadsChangeNothing() throws Exception {
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                assertThat(pool.submit(() -> YieldStudy.of(
                                                oneSigma.design(), oneSigma.responseChecks(), Workbench.AFRESH)
                                        .map(YieldStudy::result))
                                .get())
                        .isEqualTo(oneSigma.underTolerances());
            } finally {
                pool.shutdown();
            }
        }
    }

    @Test
    void withNoLimitsTheCausesAreRankedByTheirShift() {
        Yield found = judged(RESONATOR + "tolerances: {permittivity: 0.01 %, etch: 3 um, samples: 20}")
                .underTolerances()
                .orElseThrow();

        assertThat(found.estimate()).isEmpty();
        assertThat(found.corners()).hasSize(8);
        assertThat(found.causes())
                .extracting(Yield.Effect::cause)
                .containsExactly(Cause.ETCH, Cause.PERMITTIVITY, Cause.SUBSTRATE_THICKNESS);
    }

    @Test
    void fingersMayLoseTheirOverlap() {
        Verdict verdict = judged(FINGERS.formatted("2 um", "etch: 4 um"));
        Yield.Trial corner = verdict.underTolerances().orElseThrow().trials().get(0);
        Yield.Effect etch = verdict.underTolerances().orElseThrow().causes().get(0);
        double design = verdict.design().response().at(10e9).insertionLossDb();

        assertThat(verdict.passes()).isTrue();
        assertThat(corner.fast().centerLossDb()).isCloseTo(corner.solved().centerLossDb(), within(0.05));
        assertThat(etch.cause()).isEqualTo(Cause.ETCH);
        assertThat(etch.upper().centerLossDb() - design)
                .isCloseTo(design - etch.lower().centerLossDb(), withinPercentage(20));
    }

    @Test
    void aModelThatFailsItsTrialsDoesNotPass() {
        Verdict verdict = judged(FINGERS.formatted("0.3 mm", "etch: 19.4 um"));

        assertThat(verdict.underTolerances().orElseThrow().trusted()).isFalse();
        assertThat(verdict.yieldCheck().orElseThrow().value()).isGreaterThan(90);
        assertThat(verdict.passes()).isFalse();
        assertThat(verdict.warnings()).anySatisfy(warning -> {
            assertThat(warning.cause()).contains("disagrees with a full solve");
            assertThat(warning.line()).isEqualTo(7);
        });
    }

    @Test
    void anEtchThatClosesASpaceIsAFaultAtItsLine() {
        FilterDesign design = Specs.design(FINGERS.formatted("0.3 mm", "\n  etch: 20 um"));

        assertThat(catchThrowableOfType(SpecException.class, () -> Judge.judge(design))
                        .faults())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.cause()).contains("closes a space of gap 1");
                    assertThat(fault.line()).isEqualTo(8);
                });
    }

    @Test
    void aGivenQShiftsEverySampleAsItDoesTheDesign() {
        Verdict verdict = judged(Specs.ALUMINA + """
                response: {order: 1, ripple: 0.5 dB, center: 10 GHz, bandwidth: 2 %}
                givenQ: {gaps: [40, 40]}
                limits: {excessLoss: 9 dB}
                tolerances: {permittivity: 0.01 %, substrateThickness: 0, metalThickness: 0, etch: 0, samples: 20}
                refine: false
                accuracy: draft
                """);
        Yield.Spread limit = verdict.underTolerances().orElseThrow().spreads().get(0);

        assertThat(limit.worstCorner()).isCloseTo(limit.nominal().value(), within(0.02));
    }

    private static Verdict judged(String yaml) {
        return Judge.judge(Specs.design(yaml));
    }
}
