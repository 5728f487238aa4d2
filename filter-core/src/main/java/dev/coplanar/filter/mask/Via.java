package dev.coplanar.filter.mask;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A plated hole from the top ground to the backing: its centre and its diameter. */
public record Via(long xNm, long yNm, long drillNm) {
    private static final int CORNERS = 64;

    /** For a format that has no circles. */
    public Polygon polygonNm() {
        return Nanometres.polygon(IntStream.range(0, CORNERS)
                .mapToDouble(corner -> 2 * Math.PI * corner / CORNERS)
                .mapToObj(angleRad -> new Coordinate(
                        (double) xNm + Math.rint(StrictMath.cos(angleRad) * (double) drillNm / 2),
                        (double) yNm + Math.rint(StrictMath.sin(angleRad) * (double) drillNm / 2)))
                .toList());
    }
}
