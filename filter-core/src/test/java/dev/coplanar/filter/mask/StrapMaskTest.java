package dev.coplanar.filter.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.rule.DesignRules;
import dev.coplanar.filter.analysis.rule.RuleCheck;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;

/** Masks whose resonators are joined to the grounds. */
class StrapMaskTest {
    private static final String STEPPED = Masks.BOARD.replaceFirst("(?s)geometry:.*?substrate:", """
            geometry:
              gaps:
                - {type: strap, width: 0.2 mm}
                - {type: simple, length: 0.2 mm}
                - {type: strap, width: 0.15 mm, spacing: 0.25 mm, depth: DEPTH mm}
              strips: [[{length: 3 mm, width: 0.16 mm}, {length: 3 mm}], 7.3 mm]
            process: fine board
            substrate:""");

    private static FilterSpec spec(double depthMm) {
        return Masks.spec(STEPPED.replace("DEPTH", String.valueOf(depthMm)));
    }

    @Test
    void thePiecesAbutWithoutOverlapAndLeaveJustTheDrawnSpaces() {
        Mask mask = Masks.of(spec(1));
        double lengthMm = 1e3 * (mask.outline().rightM() - mask.outline().leftM());
        double bareMm2 = 2 * 0.15 * (lengthMm - 0.2 - 0.15) + 0.2 * 0.8 + 3 * (0.8 - 0.16) + 4 * 0.25 * 1;

        assertThat(mask.polygonsNm()).hasSize(4).allMatch(piece -> piece.getNumInteriorRing() == 0);
        assertThat(mask.joinedNm())
                .singleElement()
                .extracting(Polygon::getNumInteriorRing)
                .isEqualTo(1);
        assertThat(mask.polygonsNm().stream().mapToDouble(Polygon::getArea).sum() / 1e12)
                .isCloseTo(lengthMm * 2e3 * mask.outline().topM() - bareMm2, within(1e-6))
                .isCloseTo(mask.joinedNm().get(0).getArea() / 1e12, within(1e-6));
        assertThat(mask.conductors())
                .filteredOn(Conductor::grounded)
                .extracting(Conductor::role)
                .containsExactly(Conductor.Role.PORT_1, Conductor.Role.PORT_2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 0.7, 2.6})
    void theFenceGoesRoundTheCutsAtItsOffsetAndWithinItsPitch(double depthMm) {
        FilterSpec spec = spec(depthMm);
        Mask mask = Masks.of(spec);
        List<Via> row = mask.vias().stream().filter(via -> via.yNm() > 0).toList();

        assertThat(DesignRules.check(mask, spec))
                .allMatch(RuleCheck::passes)
                .filteredOn(rule -> rule.name().equals("minDrillToEdge"))
                .singleElement()
                .satisfies(rule -> assertThat(rule.valueM()).isCloseTo(0.3e-3, within(2e-9)));
        // Every hole but the last has the next within a pitch, or a little more where the row only lifts.
        Set<Via> reached = new HashSet<>(List.of(row.get(0)));
        for (int step = 0; step < row.size(); step++) {
            row.stream()
                    .filter(via -> reached.stream()
                            .anyMatch(other ->
                                    Math.hypot((double) (via.xNm() - other.xNm()), (double) (via.yNm() - other.yNm()))
                                            < 1.05e6))
                    .toList()
                    .forEach(reached::add);
        }
        assertThat(reached).hasSameSizeAs(row);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width: 0.15 mm, spacing | width: 0.05 mm, spacing | minWidth   | the metal in gap G3 is too narrow; enlarge its width
            spacing: 0.25 mm        | spacing: 0.05 mm        | minSpacing | enlarge geometry.gaps[2].spacing
            width: 0.16 mm          | width: 0.05 mm          | minWidth   | a piece of the strip is too narrow
            """)
    void aBrokenRuleNamesItsPart(String from, String to, String name, String advice) {
        FilterSpec spec = Masks.spec(STEPPED.replace("DEPTH", "1").replace(from, to));

        assertThat(DesignRules.check(Masks.of(spec), spec))
                .filteredOn(rule -> !rule.passes())
                .singleElement()
                .satisfies(rule -> {
                    assertThat(rule.name()).isEqualTo(name);
                    assertThat(rule.valueM()).isCloseTo(50e-6, within(2e-9));
                    assertThat(rule.cure().orElseThrow()).contains(advice);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , depth: DEPTH mm            | ''                                               | has no `depth`
            'type: strap, width: 0.2 mm' | 'type: strap, length: 0.2 mm'                    | does not belong to a strap
            width: 0.2 mm}               | 'width: 0.2 mm, overlay: {thickness: 9 um, width: 1 mm}}' | joins the grounds itself
            width: 0.16 mm               | width: 0.9 mm                                    | is wider than the line's strip of 800 um
            7.3 mm                       | '[]'                                             | has no section
            'process:'                   | 'feed: {groundWidth: 1.2 mm}\\nprocess:'          | too little metal behind a strap's cuts
            """)
    void whatCannotBeDrawnIsRefused(String from, String to, String cause) {
        assertThatThrownBy(() -> Masks.of(
                        Masks.spec(STEPPED.replace(from, to.translateEscapes()).replace("DEPTH", "1"))))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining(cause);
    }
}
