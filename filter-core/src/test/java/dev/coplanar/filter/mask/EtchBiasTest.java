package dev.coplanar.filter.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.rule.DesignRules;
import dev.coplanar.filter.analysis.rule.RuleCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class EtchBiasTest {
    private static final String PROCESS = "process: {preset: fine board, etchBias: %s um}\n";
    private static final String STRAPPED = Masks.BOARD
            .replace(
                    "{type: simple, length: 0.2 mm}",
                    "{type: strap, width: 0.2 mm, spacing: 0.3 mm, depth: 0.5 mm}, {type: strap, width: 0.3 mm}")
            .replace("[14.0001 mm]", "[4 mm, [{length: 3 mm}, {length: 2 mm, width: 0.2 mm}]]");

    static Stream<Arguments> masks() {
        return Stream.of(Masks.BOARD, STRAPPED)
                .flatMap(yaml -> Stream.of(12, -12).map(biasUm -> Arguments.of(yaml, biasUm)));
    }

    /** The solver etches sizes, and the mask grows polygons. */
    @ParameterizedTest
    @MethodSource("masks")
    void theMaskIsTheMetalThatEtchesToTheDesign(String yaml, int biasUm) {
        FilterSpec plain = Masks.spec(yaml);
        Mask biased = Masks.of(Masks.spec(yaml + PROCESS.formatted(biasUm)));
        Circuit larger = new Circuit(plain.stackup(), biased.line(), biased.pattern()).etched(-1e-6 * biasUm);
        // The first gap's edge moves, and x with it.
        Geometry expected = AffineTransformation.translationInstance(1e3 * biasUm, 0)
                .transform(OverlayNGRobust.union(
                        List.<Geometry>copyOf(Mask.of(larger, plain).polygonsNm())));
        Geometry compared =
                Nanometres.rectangle(new Rectangle(-0.5e-3, biased.pattern().lengthM() + 0.5e-3, -1.3e-3, 1.3e-3));

        Geometry drawn = OverlayNGRobust.union(List.<Geometry>copyOf(biased.polygonsNm()));

        assertThat(drawn.symDifference(expected).intersection(compared).getArea())
                .isZero();
        assertThat(drawn.getArea())
                .isEqualTo(biased.polygonsNm().stream()
                        .mapToDouble(Polygon::getArea)
                        .sum());
        assertThat(biased.finishedNm())
                .isEqualTo(Masks.of(Masks.spec(yaml + PROCESS.formatted(0))).joinedNm());
    }

    @ParameterizedTest
    @ValueSource(ints = {7, -7})
    void tapersStayOnTheGridAndTheOutlineStays(int biasUm) {
        Mask mask = Masks.of(Masks.spec(Masks.BOARD + "feed: {end: connector}\n" + PROCESS.formatted(biasUm)));

        assertThat(mask.polygonsNm())
                .flatMap(polygon -> List.of(polygon.getCoordinates()))
                .allMatch(corner -> corner.x == Math.rint(corner.x) && corner.y == Math.rint(corner.y));
        assertThat(OverlayNGRobust.union(List.<Geometry>copyOf(mask.polygonsNm()))
                        .getEnvelopeInternal())
                .isEqualTo(Nanometres.rectangle(mask.outline()).getEnvelopeInternal());
    }

    @ParameterizedTest
    @CsvSource({"30, minSpacing, 90", "-40, minWidth, 86.67", "-40, minSpacing, 150"})
    void aRuleHoldsForTheMaskAndForTheMetal(int biasUm, String rule, double leastUm) {
        FilterSpec spec = Masks.spec(Masks.BOARD + PROCESS.formatted(biasUm));

        assertThat(DesignRules.check(Masks.of(spec), spec))
                .filteredOn(check -> check.name().equals(rule))
                .singleElement()
                .satisfies(check -> {
                    assertThat(check.value()).isCloseTo(leastUm, within(0.01));
                    assertThat(check.passes()).isEqualTo(leastUm >= 100);
                });
    }

    @Test
    void aDesignLeavesRoomForItsBias() {
        Verdict verdict =
                Judge.judge(Specs.design(Specs.ALUMINA.replace("minSpacing: 20 um", "minSpacing: 20 um, etchBias: 3 um")
                        + "response: {order: 1, ripple: 0.5 dB, center: 10 GHz, bandwidth: 5 %}\naccuracy: draft"));

        assertThat(verdict.design().circuit().finestM()).isCloseTo(26e-6, within(1e-12));
        assertThat(verdict.ruleChecks()).allMatch(RuleCheck::passes);
    }

    @Test
    void aBiasThatNoProcessHasIsRefused() {
        assertThatThrownBy(() -> Masks.spec(Masks.BOARD + PROCESS.formatted(60)))
                .hasMessageContainingAll("`process.etchBias` would take away", "at most 50 um");
    }
}
