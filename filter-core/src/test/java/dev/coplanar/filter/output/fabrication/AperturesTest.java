package dev.coplanar.filter.output.fabrication;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.mask.Conductor;
import dev.coplanar.filter.mask.Conductor.Role;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Masks;
import dev.coplanar.filter.support.text.Label;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The solder mask as the footprint's text gives it. */
class AperturesTest {
    private static final List<String> FEEDS =
            List.of("", "feed: {end: probe, pitch: 0.5 mm}", "feed: {end: connector}");
    private static final Pattern SHAPE = Pattern.compile("\\(fp_poly ([^\"]*)\\(layer \"F\\.Mask\"");
    private static final Pattern CORNER = Pattern.compile("\\(xy (\\S+) ([^)]+)\\)");

    @Property(tries = 30, seed = "11")
    void togetherTheyAreTheOpeningAndEachBaresOneNet(
            @ForAll @IntRange(min = 1, max = 2) int pairs,
            @ForAll @IntRange(min = 50, max = 150_000) int spacingNm,
            @ForAll @IntRange(max = 1000) int overlapUm,
            @ForAll @IntRange(min = 1, max = 14_000) int stripUm,
            @ForAll @IntRange(max = 2) int feed) {
        Mask mask = Masks.of(Masks.spec(Masks.BOARD
                        .replace("fingers: 3", "fingers: " + (2 * pairs + 1))
                        .replace("spacing: 0.15 mm", "spacing: " + spacingNm + " nm")
                        .replace("overlap: 1 mm", "overlap: " + overlapUm + " um")
                        .replace("14.0001 mm", stripUm + " um")
                + FEEDS.get(feed)));

        List<Geometry> pieces = SHAPE.matcher(KicadFootprint.write(new Board(Label.of("a"), mask)))
                .results()
                .map(shape -> polygonNm(shape.group(1)))
                .toList();

        Geometry opening = OverlayNGRobust.union(List.copyOf(mask.solderMaskOpeningsNm()));
        assertThat(OverlayNGRobust.union(pieces).symDifference(opening).getArea())
                .isZero();
        assertThat(pieces)
                .allSatisfy(piece -> assertThat(mask.conductors().stream()
                                .filter(conductor -> conductor.polygonNm().intersects(piece))
                                .map(AperturesTest::net)
                                .distinct())
                        .hasSizeLessThan(2));
    }

    private static Object net(Conductor conductor) {
        return conductor.role() == Role.GROUND ? Role.GROUND : conductor;
    }

    private static Geometry polygonNm(String points) {
        List<Coordinate> corners = CORNER.matcher(points)
                .results()
                .map(xy -> new Coordinate(
                        Math.rint(Double.parseDouble(xy.group(1)) * 1e6),
                        Math.rint(Double.parseDouble(xy.group(2)) * -1e6)))
                .toList();
        Coordinate[] ring = corners.toArray(new Coordinate[corners.size() + 1]);
        ring[corners.size()] = ring[0];
        return new GeometryFactory().createPolygon(ring);
    }
}
