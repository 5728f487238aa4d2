package dev.coplanar.filter.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FingerGapTest {
    private static final Line LINE = new Line(20, 5);

    @Test
    void innerFingersHaveTheirWidthAndEachTipItsClearance() {
        FingerGap gap = new FingerGap(5, 1, 10, Side.LEFT, OptionalDouble.of(2), 3, 7, Optional.empty());

        assertThat(gap.lengthM()).isEqualTo(20);
        assertThat(gap.metal(LINE))
                .containsExactly(
                        new Rectangle(0, 13, -10, -6),
                        new Rectangle(3, 20, -5, -3),
                        new Rectangle(0, 13, -2, 2),
                        new Rectangle(3, 20, 3, 5),
                        new Rectangle(0, 13, 6, 10));
    }

    @Property(tries = 50, seed = "1983")
    void fingersFillTheStripAndMirrorWithTheGap(
            @ForAll @IntRange(min = 1, max = 4) int inner,
            @ForAll @DoubleRange(min = 0.1, max = 2) double innerWidthM,
            @ForAll @DoubleRange(min = 0.1, max = 9) double innerTipM,
            @ForAll @DoubleRange(min = 0.1, max = 9) double outerTipM) {
        FingerGap gap = new FingerGap(
                2 * inner + 1, 1, 4, Side.LEFT, OptionalDouble.of(innerWidthM), innerTipM, outerTipM, Optional.empty());
        List<Rectangle> metal = gap.metal(LINE);
        List<Rectangle> mirrored = gap.mirrored().metal(LINE);

        double edgeM = -LINE.stripM() / 2;
        for (int finger = 0; finger < metal.size(); finger++) {
            Rectangle piece = metal.get(finger);
            assertThat(piece.bottomM()).isCloseTo(edgeM, within(1e-12));
            assertThat(mirrored.get(finger).leftM()).isCloseTo(gap.lengthM() - piece.rightM(), within(1e-12));
            assertThat(mirrored.get(finger).rightM()).isCloseTo(gap.lengthM() - piece.leftM(), within(1e-12));
            edgeM = piece.topM() + gap.spacingM();
        }
        assertThat(edgeM - gap.spacingM()).isCloseTo(LINE.stripM() / 2, within(1e-12));
    }
}
