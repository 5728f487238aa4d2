package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.design.Sizer;
import dev.coplanar.filter.design.Sizing;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.FilterSpec;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final String LINE = Specs.ALUMINA + "accuracy: draft\nsweep: {from: 9 GHz, to: 11 GHz}\n";

    @Test
    void aCandidateOnASharedLineHasTheResponseOfItsOwnSpec() {
        FilterSpec first = resonator("0.1 mm", "6 mm");
        FilterSpec second = resonator("0.15 mm", "6.1 mm");
        SolvedLine host = SolvedLine.of(first);
        Analysis earlier = new Analysis(host, Sizer.size(host, step -> {}));
        TwoPort before = earlier.response().at(10e9);

        Analysis candidate = new Analysis(host, Sizing.of(second.drawn().orElseThrow()));

        FilterDesign alone = Specs.design(second);
        assertThat(candidate.response().at(10e9))
                .isEqualTo(alone.response().at(10e9))
                .isNotEqualTo(before);
        assertThat(candidate.gaps()).isEqualTo(alone.gaps());
    }

    private static FilterSpec resonator(String gap, String strip) {
        return Specs.read(LINE
                + "geometry: {gaps: [{type: simple, length: %1$s}, {type: simple, length: %1$s}], strips: [%2$s]}"
                        .formatted(gap, strip));
    }
}
