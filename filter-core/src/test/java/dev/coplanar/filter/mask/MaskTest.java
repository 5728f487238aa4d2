package dev.coplanar.filter.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.support.input.SpecException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

public class MaskTest {
    public static final Line LINE = new Line(500e-6, 250e-6);

    @Test
    void plainLineIsThreeRectangles() {
        List<Polygon> polygons =
                Masks.of(LINE, Pattern.of(List.of(), List.of(5e-3))).polygonsNm();

        assertThat(polygons).allMatch(Polygon::isRectangle);
        assertThat(polygons)
                .extracting(Polygon::getEnvelopeInternal)
                .containsExactly(
                        new Envelope(-3e6, 8e6, -3.5e6, -0.5e6),
                        new Envelope(-3e6, 8e6, -0.25e6, 0.25e6),
                        new Envelope(-3e6, 8e6, 0.5e6, 3.5e6));
    }

    @Test
    void fingersJoinTheirOwnConductors() {
        Pattern pattern =
                Pattern.of(List.of(new FingerGap(3, 40e-6, 600e-6, Side.LEFT), new SimpleGap(70e-6)), List.of(5e-3));

        List<Polygon> strip = strip(Masks.of(LINE, pattern));

        double fingerNm2 = 140e3 * 640e3;
        assertThat(strip)
                .extracting(Polygon::getArea)
                .containsExactly(3e6 * 500e3 + 2 * fingerNm2, 5e6 * 500e3 + fingerNm2, 3e6 * 500e3);
        assertThat(strip.get(0).distance(strip.get(1))).isEqualTo(40e3);
        assertThat(strip.get(1).getEnvelopeInternal().getMaxX()).isEqualTo(5680e3);
        assertThat(strip.get(1).distance(strip.get(2))).isEqualTo(70e3);
    }

    /** An odd number of nanometres across the strip puts its edges exactly between two lines of the grid. */
    @Property(tries = 60, seed = "1983")
    void snappingLeavesNoStepAndKeepsTheSymmetry(
            @ForAll @IntRange(min = 1, max = 7) int pairs,
            @ForAll @IntRange(min = 60_000, max = 900_000) int stripNm,
            @ForAll @IntRange(min = 1_000, max = 30_000) int spacingAngstrom,
            @ForAll @IntRange(max = 5_000_000) int overlapAngstrom) {
        FingerGap gap = new FingerGap(2 * pairs + 1, spacingAngstrom * 1e-10, overlapAngstrom * 1e-10, Side.LEFT);
        Pattern pattern = Pattern.of(List.of(gap, gap.mirrored()), List.of(1e-3 / 3));

        List<Polygon> strip = strip(Masks.of(new Line(stripNm * 1e-9, 1e-4), pattern));

        int feedCorners = 4 + 4 * pairs;
        assertThat(strip)
                .extracting(polygon -> polygon.getNumPoints() - 1)
                .containsExactly(feedCorners, 4 + 8 * pairs, feedCorners);
        assertThat(strip.get(0).distance(strip.get(1))).isCloseTo(spacingAngstrom / 10.0, within(1.001));
        for (Polygon conductor : strip) {
            Geometry mirrored = AffineTransformation.scaleInstance(1, -1).transform(conductor);
            assertThat(mirrored.equalsTopo(conductor)).isTrue();
        }
    }

    @Test
    void refusesAGapOrASlotThatTheGridWouldClose() {
        assertThatThrownBy(() -> Masks.of(LINE, Pattern.of(new SimpleGap(0.3e-9))))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(".yaml:1", "grid of 1 nm");
        assertThatThrownBy(() -> Masks.of(new Line(500e-6, 0.3e-9), Pattern.of(new SimpleGap(1e-4))))
                .isInstanceOf(SpecException.class);
    }

    private static List<Polygon> strip(Mask mask) {
        return mask.conductors().stream()
                .filter(conductor -> conductor.role() != Conductor.Role.GROUND)
                .map(Conductor::polygonNm)
                .toList();
    }
}
