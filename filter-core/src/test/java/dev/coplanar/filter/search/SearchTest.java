package dev.coplanar.filter.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small requirements, with the real solver. */
class SearchTest {
    private static final String STACK = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            process: thin film
            accuracy: draft
            """;

    private static final String LINE = "line: {strip: 0.4 mm}\n";

    private static final String LIMITS = """
            limits:
              passband: [9.8 GHz, 10.2 GHz]
              insertionLoss: 2.2 dB
              returnLoss: 14 dB
              stopbands: [{from: 11.2 GHz, to: 12 GHz, attenuation: 15 dB}]
            """;

    private static final String TOLERANCES =
            "tolerances: {permittivity: 7 %, etch: 0, substrateThickness: 0, metalThickness: 0, samples: 400}\n";

    private static Verdict plain;

    @BeforeAll
    static void search() {
        plain = Searches.verdict(STACK + LINE + LIMITS);
    }

    @Test
    void theWinnerPassesAsADrawnFilterAtAFinerAccuracy() {
        Verdict drawn = Searches.verdict(STACK.replace("draft", "fine") + Searches.drawn(plain.design()) + LIMITS);

        assertThat(plain.passes()).isTrue();
        assertThat(drawn.design().search()).isEmpty();
        assertThat(drawn.responseChecks()).hasSize(3).allMatch(Check::passes);
        assertThat(found(plain).candidates().get(0).stage()).isEqualTo(SearchResult.Stage.VERIFIED);
        assertThat(found(plain).conflict()).isEmpty();
    }

    @Test
    void neitherThreadsNorTheSweepMoveMetal() {
        ForkJoinPool one = new ForkJoinPool(1);
        try {
            Verdict alone = one.submit(() ->
                            Searches.verdict(STACK + LINE + LIMITS + "sweep: {from: 9 GHz, to: 13 GHz, points: 5}"))
                    .join();

            assertThat(alone.design().circuit()).isEqualTo(plain.design().circuit());
            assertThat(found(alone)).isEqualTo(found(plain));
            assertThat(alone.design().response().band().toHz()).isEqualTo(13e9);
        } finally {
            one.shutdown();
        }
    }

    @Test
    void eachAimGainsWhatItNames() {
        Verdict lossless = Searches.verdict(STACK + LINE + LIMITS + "optimize: loss");
        Verdict shortest = Searches.verdict(STACK + LINE + LIMITS + "optimize: length");

        assertThat(List.of(lossless, shortest)).allMatch(Verdict::passes);
        assertThat(lossless.responseChecks().get(0).value())
                .isLessThan(0.8 * plain.responseChecks().get(0).value());
        assertThat(shortest.mask().pattern().lengthM())
                .isLessThan(0.8 * plain.mask().pattern().lengthM());
        assertThat(Stream.of(lossless, shortest)
                        .map(verdict -> found(verdict).candidates().get(0).marginDb()))
                .allMatch(
                        marginDb -> marginDb < found(plain).candidates().get(0).marginDb());
    }

    /** Open edges leave these stopbands some 3 dB in doubt, which is more than a whole lot can keep clear of. */
    @Test
    @Tag("slow")
    void keepingClearOfItsErrorsDoesNotCostADesignItsYield() {
        Verdict verdict = Searches.verdict(STACK.replace("draft", "normal") + """
                line: {strip: 0.46 mm}
                response: {order: 5, resonators: halfWave}
                tolerances: {permittivity: 0.7 %, etch: 5 %, substrateThickness: 5 %, metalThickness: 10 %}
                limits:
                  passband: [9.82 GHz, 10.183 GHz]
                  insertionLoss: 5.8 dB
                  returnLoss: 18 dB
                  yield: 90 %
                  stopbands:
                    - {from: 5.5 GHz, to: 9.345 GHz, attenuation: 44.2 dB}
                    - {from: 10.945 GHz, to: 14.5 GHz, attenuation: 55.3 dB}
                """);

        assertThat(verdict.passes()).isTrue();
        assertThat(verdict.yieldCheck().orElseThrow().value()).isGreaterThan(97);
    }

    /** The errors leave the passband's limits less than their guard, however little is asked of the stopband. */
    @Test
    @Tag("slow")
    void aConcessionKeepsTheRejectionThatCostsNothing() {
        Verdict nearest = Searches.verdict(STACK.replace("draft", "normal") + """
                line: {strip: 0.69 mm}
                response: {order: 6, resonators: quarterWave}
                limits:
                  passband: [9.5 GHz, 10.5 GHz]
                  insertionLoss: 2 dB
                  returnLoss: 14 dB
                  length: 25 mm
                  stopbands:
                    - {from: 6 GHz, to: 8.3 GHz, attenuation: 30 dB}
                    - {from: 12 GHz, to: 14 GHz, attenuation: 90 dB}
                """);

        assertThat(found(nearest).concessions().get(0).changes())
                .singleElement()
                .satisfies(change -> assertThat(change.value().orElse(0)).isGreaterThan(45));
    }

    @Test
    void whatTheSpecGivesIsHeld() {
        FilterDesign design = Searches.verdict(
                        STACK + LIMITS
                                + "line: {strip: 0.3 mm, slot: 0.1 mm}\nresponse: {order: 2, center: 9.95 GHz, returnLoss: 18 dB}")
                .design();
        IdealFilter chosen = design.spec().ideal().orElseThrow();

        assertThat(design.circuit().line()).isEqualTo(new Line(0.3e-3, 0.1e-3));
        assertThat(design.circuit().pattern().stripsM()).hasSize(2);
        assertThat(chosen.centerHz()).isCloseTo(9.95e9, within(1.0));
        assertThat(chosen.prototype().returnLossDb()).isCloseTo(18, within(1e-6));
        assertThat(design.response().worstReturnLoss(chosen.passband()).value()).isGreaterThan(16.5);
    }

    @Test
    void aFreeLineIsSearchedToo() {
        Verdict verdict = Searches.verdict(STACK + LIMITS + "  outline: [40 mm, 4 mm]\nresponse: {order: 3}");

        assertThat(verdict.passes()).isTrue();
        assertThat(found(verdict).candidates())
                .anyMatch(other -> other.drawback().equals(Optional.of("breaks outline.width")));
    }

    @Tag("slow")
    @Test
    void tolerancesCentreTheDesign() {
        String limits = LIMITS + "  yield: 90 %\n" + TOLERANCES;
        Verdict centred = Searches.verdict(STACK + LINE + limits);
        Verdict nominal = Searches.verdict(STACK + Searches.drawn(plain.design()) + limits);

        assertThat(centred.passes()).isTrue();
        assertThat(nominal.yieldCheck().orElseThrow().passes()).isFalse();
        assertThat(centred.underTolerances().orElseThrow().tolerances().seed()).isNotEqualTo(Drift.SEED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        insertionLoss: 2.2 dB | insertionLoss: 0.1 dB                   | insertionLoss
        returnLoss: 14 dB     | returnLoss: 14 dB\\n  length: 3 mm      | length
        """)
    void aConcessionPassesWhenItIsMade(String possible, String impossible, String conceded) {
        String yaml = STACK + LINE + LIMITS.replace(possible, impossible.translateEscapes());
        Verdict nearest = Searches.verdict(yaml);
        List<SearchResult.Change> changes = found(nearest).concessions().stream()
                .flatMap(concession -> concession.changes().stream())
                .filter(offered -> offered.name().equals(conceded))
                .toList();
        assertThat(changes).hasSize(1);
        SearchResult.Change change = changes.get(0);
        String eased = Printed.number(change.value().orElseThrow()) + " " + change.unit();

        assertThat(nearest.checks())
                .filteredOn(check -> !check.passes())
                .singleElement()
                .satisfies(check -> assertThat(nearest.advice(check).orElseThrow())
                        .contains("no design with this `line` was found", "ease limits." + conceded + " to " + eased));
        assertThat(Searches.verdict(yaml.replaceFirst(conceded + ": .*", conceded + ": " + eased))
                        .passes())
                .isTrue();
    }

    @Test
    void whereNoSingleLimitWouldDoSeveralGiveAndThePassbandStays() {
        Verdict nearest = Searches.verdict(
                STACK + LINE + LIMITS.replace("15 dB}", "60 dB}, {from: 9 GHz, to: 9.5 GHz, attenuation: 60 dB}")
                        + "response: {order: 2}");

        assertThat(nearest.responseChecks()).map(Check::passes).containsExactly(true, true, false, false);
        assertThat(found(nearest).concessions()).singleElement().satisfies(concession -> {
            assertThat(concession.changes())
                    .map(SearchResult.Change::name)
                    .containsExactly("stopbands[0]", "stopbands[1]");
            for (int stopband = 0; stopband < 2; stopband++) {
                assertThat(nearest.responseChecks().get(2 + stopband).value()
                                - concession.changes().get(stopband).value().orElseThrow())
                        .isBetween(0.1, 1.5);
            }
        });
    }

    /** With a stopband on one side only, a spare resonance on the other would steepen the skirt. */
    @Tag("slow")
    @Test
    void noResonanceIsParkedBesideThePassband() {
        Verdict verdict = Searches.verdict(STACK.replace("25 mil", "10 mil") + """
                line: {strip: 0.27 mm}
                response: {order: 9}
                optimize: loss
                limits:
                  passband: [24.25 GHz, 27.5 GHz]
                  insertionLoss: 12 dB
                  returnLoss: 12 dB
                  stopbands: [{from: 20 GHz, to: 23.6 GHz, attenuation: 30 dB}]
                """);
        double[] lossesDb = IntStream.rangeClosed(0, 250)
                .mapToDouble(step ->
                        verdict.design().response().at(27.5e9 + step * 20e6).insertionLossDb())
                .toArray();

        assertThat(verdict.passes()).isTrue();
        assertThat(IntStream.range(0, lossesDb.length))
                .allMatch(step -> lossesDb[step]
                        > Math.min(
                                15, Arrays.stream(lossesDb, 0, step + 1).max().orElseThrow() - 4));
    }

    /** The circuit model lacks the radiation that sets this floor, and promises that a longer filter would do. */
    @Tag("slow")
    @Test
    void aRejectionBeyondWhatRadiationAllowsIsConceded() {
        Verdict nearest = Searches.verdict(STACK + "line: {strip: 1.2 mm}\n"
                + LIMITS.replace("15 dB}", "80 dB}").replace("2.2 dB", "6 dB") + "  length: 20 mm");

        assertThat(found(nearest).conflict()).contains("stopbands[0]");
        assertThat(found(nearest).concessions())
                .flatMap(SearchResult.Concession::changes)
                .map(SearchResult.Change::name)
                .contains("stopbands[0]");
    }

    private static SearchResult found(Verdict verdict) {
        return verdict.design().search().orElseThrow();
    }
}
