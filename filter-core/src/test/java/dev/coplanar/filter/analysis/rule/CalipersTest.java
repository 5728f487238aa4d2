package dev.coplanar.filter.analysis.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class CalipersTest {
    private static final double NONE = 1e9;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            rectangle | ((0 0, 100 0, 100 30, 0 30, 0 0)) | 30 | 1e9
            small step | ((0 0, 100 0, 100 30, 50 30, 50 31, 0 31, 0 0)) | 30 | 1e9
            chamfer | ((0 0, 100 0, 100 29, 99 30, 0 30, 0 0)) | 29 | 1e9
            notch | ((0 0, 100 0, 100 60, 47 60, 47 25, 40 25, 40 60, 0 60, 0 0)) | 25 | 7
            hole | ((0 0, 100 0, 100 100, 0 100, 0 0), (20 30, 29 30, 29 70, 20 70, 20 30)) | 20 | 9
            diagonal neck | ((0 0, 53 0, 53 50, 100 50, 100 100, 50 100, 50 54, 0 54, 0 0)) | 5 | 1e9
            spike | ((0 0, 100 0, 0 20, 0 0)) | 0 | 1e9
            corner to corner | ((0 0, 50 0, 50 50, 0 50, 0 0)), ((53 54, 99 54, 99 99, 53 99, 53 54)) | 45 | 5
            slanted slot | ((0 0, 500 0, 500 400, 400 400, 0 100, 0 0)), ((-99 110, 0 110, 400 410, 400 600, -99 600, -99 110)) | 99 | 8
            """)
    void leastWidthAndSpacingInEitherWinding(String name, String rings, double width, double spacing)
            throws ParseException {
        Geometry shapes = new WKTReader().read("MULTIPOLYGON (" + rings + ")");

        for (Geometry wound : List.of(shapes, shapes.reverse())) {
            Calipers calipers = calipers(wound);
            assertThat(least(calipers.widths(1))).isCloseTo(width, within(1e-9));
            assertThat(least(calipers.spacings(1))).isCloseTo(spacing, within(1e-9));
        }
    }

    @Test
    void depthIsNegativeOffTheMetal() throws ParseException {
        Calipers calipers = calipers(new WKTReader().read("POLYGON ((0 0, 100 0, 100 30, 0 30, 0 0))"));

        assertThat(calipers.depthNm(new Coordinate(50, 10))).isEqualTo(10);
        assertThat(calipers.depthNm(new Coordinate(50, 70))).isEqualTo(-40);
    }

    private static Calipers calipers(Geometry shapes) {
        return new Calipers(IntStream.range(0, shapes.getNumGeometries())
                .mapToObj(index -> (Polygon) shapes.getGeometryN(index))
                .toList());
    }

    private static double least(List<Measure> measures) {
        return measures.stream().mapToDouble(Measure::sizeNm).min().orElse(NONE);
    }
}
