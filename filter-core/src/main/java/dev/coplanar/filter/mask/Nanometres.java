package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Shapes on the mask's grid of 1 nm. */
public final class Nanometres {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Nanometres() {}

    /** Picometres first, so that one edge reached by two sums cannot round to both sides of half a nanometre. */
    static long of(double lengthM) {
        return (long) Math.rint(Math.rint(lengthM * Mask.NM_PER_M * 1000) / 1000);
    }

    static Coordinate corner(double xM, double yM) {
        return new Coordinate((double) of(xM), (double) of(yM));
    }

    static Polygon polygon(List<Coordinate> cornersNm) {
        List<Coordinate> ring = new ArrayList<>(cornersNm);
        ring.add(ring.get(0).copy());
        return GEOMETRY.createPolygon(ring.toArray(Coordinate[]::new));
    }

    public static Polygon rectangle(Rectangle piece) {
        return polygon(List.of(
                corner(piece.leftM(), piece.bottomM()),
                corner(piece.leftM(), piece.topM()),
                corner(piece.rightM(), piece.topM()),
                corner(piece.rightM(), piece.bottomM())));
    }

    /** The connected parts that are left of a polygon. */
    static List<Polygon> without(Polygon wholeNm, List<Polygon> takenNm) {
        Geometry left = wholeNm;
        for (Polygon taken : takenNm) {
            left = OverlayNGRobust.overlay(left, taken, OverlayNG.DIFFERENCE);
        }
        return parts(left);
    }

    /** Those that have an area. */
    public static List<Polygon> parts(Geometry shapeNm) {
        List<?> parts = PolygonExtracter.getPolygons(shapeNm);
        return parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** With square corners. The result need not lie on the grid. */
    public static Geometry grown(Geometry shapeNm, double byNm) {
        BufferParameters square = new BufferParameters();
        square.setJoinStyle(BufferParameters.JOIN_MITRE);
        return BufferOp.bufferOp(shapeNm, byNm, square);
    }

    /** The connected parts of the pieces' union, from left to right. */
    public static List<Polygon> merged(List<Polygon> piecesNm) {
        // A tolerance of zero drops only the vertices that the union leaves along straight edges.
        Geometry union = DouglasPeuckerSimplifier.simplify(OverlayNGRobust.union(List.<Geometry>copyOf(piecesNm)), 0);
        return IntStream.range(0, union.getNumGeometries())
                .mapToObj(index -> (Polygon) union.getGeometryN(index).norm())
                .sorted(Comparator.comparing(Polygon::getEnvelopeInternal))
                .toList();
    }
}
