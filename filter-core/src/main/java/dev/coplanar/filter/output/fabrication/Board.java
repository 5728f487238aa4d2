package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Via;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Label;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** A mask, and what board formats want to know beyond its polygons. */
public record Board(Label label, Mask mask) {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int LONGEST_NAME = 64;

    /** Enough for the usual rule on annular rings. */
    private static final double RING_NM = 150e3;

    /** In any script, with only characters that mean nothing in any of the formats. */
    String name() {
        return InertText.identifier(label.name(), "\\p{L}\\p{M}\\p{N}.-", LONGEST_NAME);
    }

    /** The same for readers that take nothing but ASCII. */
    String asciiName() {
        return InertText.identifier(label.name(), "A-Za-z0-9.-", LONGEST_NAME);
    }

    /** The narrowest space in the top metal, as it is drawn. */
    public double leastSpacingNm() {
        List<Polygon> conductors = mask.joinedNm();
        // What straps join has its slots and spaces within one polygon.
        double leastNm = !mask.pattern().isGrounded()
                ? Double.POSITIVE_INFINITY
                : Math.rint(Mask.NM_PER_M
                                * Stream.concat(
                                                mask.pattern().gaps().stream()
                                                        .flatMap(gap -> gap.narrowestSpace().stream())
                                                        .map(Element.Space::widthM),
                                                mask
                                                        .feed()
                                                        .pad()
                                                        .map(pad -> pad.line().slotM())
                                                        .stream())
                                        .reduce(mask.line().slotM(), Math::min)
                        - 2 * Mask.NM_PER_M * mask.etchBiasM());
        for (int index = 1; index < conductors.size(); index++) {
            IndexedFacetDistance from = new IndexedFacetDistance(conductors.get(index));
            for (Polygon earlier : conductors.subList(0, index)) {
                leastNm = Math.min(leastNm, from.distance(earlier));
            }
        }
        return leastNm;
    }

    public boolean bridged() {
        return !mask.bridges().isEmpty();
    }

    boolean backed() {
        return !mask.bottomPolygonsNm().isEmpty();
    }

    Polygon edgeNm() {
        return rectangle(extentNm(mask.edge()));
    }

    /** The whole underside: it is solved as bare, and a backing must touch its housing or connector. */
    List<Polygon> bottomOpeningsNm() {
        return List.of(edgeNm());
    }

    /** The diameter of a pad that marks a hole as plated, but adds no metal to either side. */
    long padNm(Via via) {
        Point center = point(via.xNm(), via.yNm());
        double roomNm = Stream.concat(mask.polygonsNm().stream(), mask.bottomPolygonsNm().stream())
                .filter(metal -> metal.getEnvelopeInternal().contains(center.getCoordinate()))
                .mapToDouble(metal -> metal.getExteriorRing().distance(center))
                .min()
                .orElse(0);
        return (long) Math.min(2 * roomNm, via.drillNm() + 2 * RING_NM);
    }

    static Envelope extentNm(Rectangle area) {
        return new Envelope(
                Math.rint(area.leftM() * Mask.NM_PER_M),
                Math.rint(area.rightM() * Mask.NM_PER_M),
                Math.rint(area.bottomM() * Mask.NM_PER_M),
                Math.rint(area.topM() * Mask.NM_PER_M));
    }

    static Polygon rectangle(Envelope extent) {
        return (Polygon) GEOMETRY.toGeometry(extent);
    }

    /** Without the repeat of the first that closes the ring. */
    static List<Coordinate> corners(Polygon polygon) {
        return List.of(polygon.getCoordinates()).subList(0, polygon.getNumPoints() - 1);
    }

    private static Point point(long xNm, long yNm) {
        return GEOMETRY.createPoint(new Coordinate((double) xNm, (double) yNm));
    }
}
