package dev.coplanar.filter.analysis.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Measures one layer of polygons, knowing nothing of what they are for. Within a polygon only edges that face each
 * other count, so that a right-angled or blunter corner is neither a neck nor a notch.
 */
final class Calipers {
    private static final int METAL_SIDE = 1;
    private static final int BARE_SIDE = -1;

    private record Shape(IndexedPointInAreaLocator inside, IndexedFacetDistance rim) {}

    /** The metal lies to its left. */
    private record Edge(LineSegment segment, Envelope extent, int shape) {}

    private final List<Shape> shapes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Polygon> polygonsNm;

    Calipers(List<Polygon> polygonsNm) {
        this.polygonsNm = polygonsNm;
        for (Polygon polygon : polygonsNm) {
            addRing(polygon.getExteriorRing().getCoordinates(), true);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                addRing(polygon.getInteriorRingN(hole).getCoordinates(), false);
            }
            shapes.add(new Shape(new IndexedPointInAreaLocator(polygon), new IndexedFacetDistance(polygon)));
        }
    }

    /** Among them are the least width, and every one under the limit. */
    List<Measure> widths(double limitNm) {
        return across(METAL_SIDE, limitNm);
    }

    /** Among them are the least spacing, and every one under the limit: between polygons, and within each. */
    List<Measure> spacings(double limitNm) {
        return across(BARE_SIDE, limitNm);
    }

    /** From a point to the nearest edge: negative if the point is not on metal. */
    double depthNm(Coordinate pointNm) {
        double depthNm = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < shapes.size(); index++) {
            Shape shape = shapes.get(index);
            double distanceNm =
                    shape.rim.distance(polygonsNm.get(index).getFactory().createPoint(pointNm));
            depthNm = Math.max(depthNm, shape.inside.locate(pointNm) == Location.EXTERIOR ? -distanceNm : distanceNm);
        }
        return depthNm;
    }

    private void addRing(Coordinate[] ring, boolean isShell) {
        boolean metalToTheLeft = Orientation.isCCW(ring) == isShell;
        for (int index = 1; index < ring.length; index++) {
            LineSegment segment = new LineSegment(ring[index - 1], ring[index]);
            if (!metalToTheLeft) {
                segment.reverse();
            }
            edges.add(new Edge(segment, new Envelope(segment.p0, segment.p1), shapes.size()));
        }
    }

    private List<Measure> across(int side, double limitNm) {
        List<Measure> found = new ArrayList<>();
        double leastNm = Double.POSITIVE_INFINITY;
        for (int first = 0; first < edges.size(); first++) {
            for (int second = first + 1; second < edges.size(); second++) {
                double reachNm = Math.max(limitNm, leastNm);
                if (edges.get(first).extent.distance(edges.get(second).extent) < reachNm) {
                    Optional<Measure> measure = between(edges.get(first), edges.get(second), side);
                    if (measure.isPresent() && measure.get().sizeNm() < reachNm) {
                        found.add(measure.get());
                        leastNm = Math.min(leastNm, measure.get().sizeNm());
                    }
                }
            }
        }
        return found;
    }

    private Optional<Measure> between(Edge first, Edge second, int side) {
        if (first.shape != second.shape) {
            return side == BARE_SIDE ? Optional.of(nearest(first.segment, second.segment)) : Optional.empty();
        }
        LineSegment a = first.segment;
        LineSegment b = second.segment;
        if ((a.p1.x - a.p0.x) * (b.p1.x - b.p0.x) + (a.p1.y - a.p0.y) * (b.p1.y - b.p0.y) >= 0) {
            return Optional.empty();
        }
        // Edges can face each other across something else, which then has a smaller measure of its own.
        int otherSide = side == METAL_SIDE ? Location.EXTERIOR : Location.INTERIOR;
        return seenFrom(a, b, side)
                .flatMap(partOfB -> seenFrom(b, a, side).map(partOfA -> nearest(partOfA, partOfB)))
                .filter(measure -> shapes.get(first.shape).inside.locate(measure.atNm()) != otherSide);
    }

    /** The part of an edge that lies on one side of another's line. */
    private static Optional<LineSegment> seenFrom(LineSegment viewer, LineSegment edge, int side) {
        double start = side * leftness(viewer, edge.p0);
        double end = side * leftness(viewer, edge.p1);
        if (start <= 0 && end <= 0) {
            return Optional.empty();
        }
        if (start >= 0 && end >= 0) {
            return Optional.of(edge);
        }
        return Optional.of(new LineSegment(edge.pointAlong(start / (start - end)), start > 0 ? edge.p0 : edge.p1));
    }

    private static double leftness(LineSegment line, Coordinate point) {
        return (line.p1.x - line.p0.x) * (point.y - line.p0.y) - (line.p1.y - line.p0.y) * (point.x - line.p0.x);
    }

    private static Measure nearest(LineSegment first, LineSegment second) {
        Coordinate[] ends = first.closestPoints(second);
        return new Measure(ends[0].distance(ends[1]), LineSegment.midPoint(ends[0], ends[1]));
    }
}
