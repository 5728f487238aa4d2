package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.mask.BridgeLayer;
import dev.coplanar.filter.mask.Conductor;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Nanometres;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.mask.Via;
import dev.coplanar.filter.model.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A window on the mask, and where it lies in a picture. Both directions have the same scale. */
record View(Rectangle window, double pxPerM, double leftPx, double topPx) {
    private static final String SUBSTRATE = "#f4f6f8";
    private static final String STRIP = "#dca63a";
    private static final String GROUND = "#ecd9a8";
    private static final String VIA = "#5b6570";
    private static final String BRIDGE = "#6a4fb3";
    private static final Pen BRIDGE_EDGE = Pen.solid(BRIDGE, 0.8);
    private static final Pen PLATE = new Pen("#0b6e75", 1.3, "6 3");
    private static final Pen FAULT = Pen.solid("#c0262d", 1.8);
    private static final double RING_PX = 8;

    double xPx(double xM) {
        return leftPx + (xM - window.leftM()) * pxPerM;
    }

    double yPx(double yM) {
        return topPx + (window.topM() - yM) * pxPerM;
    }

    double rightPx() {
        return xPx(window.rightM());
    }

    double bottomPx() {
        return yPx(window.bottomM());
    }

    void paint(Mask mask, List<Spot> faults, Svg svg) {
        Geometry frame = Nanometres.rectangle(window);
        fill(Nanometres.rectangle(mask.edge()).intersection(frame), SUBSTRATE, svg);
        for (Conductor conductor : mask.conductors()) {
            fill(
                    conductor.polygonNm().intersection(frame),
                    conductor.role() == Conductor.Role.GROUND ? GROUND : STRIP,
                    svg);
        }
        mask.vias().forEach(via -> paint(via, frame, svg));
        for (Polygon bridge : mask.polygonsNm(BridgeLayer.METAL)) {
            visibleParts(bridge.intersection(frame)).forEach(corners -> svg.tint(corners, BRIDGE));
            trace(bridge, frame, BRIDGE_EDGE, svg);
        }
        mask.polygonsNm(BridgeLayer.CONTACTS).forEach(contact -> fill(contact.intersection(frame), BRIDGE, svg));
        mask.plates().forEach(plate -> trace(Nanometres.rectangle(plate.area()), frame, PLATE, svg));
        mark(faults, svg);
    }

    /** Open where it leaves the window. */
    private void trace(Polygon areaNm, Geometry frame, Pen pen, Svg svg) {
        Geometry visibleNm = areaNm.getExteriorRing().intersection(frame);
        for (int part = 0; part < visibleNm.getNumGeometries(); part++) {
            if (visibleNm.getGeometryN(part).getLength() > 0) {
                svg.polyline(pointsPx(visibleNm.getGeometryN(part)).toList(), pen);
            }
        }
    }

    private void paint(Via via, Geometry frame, Svg svg) {
        Coordinate centerNm = new Coordinate((double) via.xNm(), (double) via.yNm());
        double radiusNm = (double) via.drillNm() / 2;
        Envelope extent = new Envelope(centerNm);
        extent.expandBy(radiusNm);
        if (frame.getEnvelopeInternal().covers(extent)) {
            svg.disc(
                    xPx(centerNm.x / Mask.NM_PER_M),
                    yPx(centerNm.y / Mask.NM_PER_M),
                    radiusNm / Mask.NM_PER_M * pxPerM,
                    VIA);
        } else if (frame.getEnvelopeInternal().intersects(extent)) {
            fill(frame.getFactory().createPoint(centerNm).buffer(radiusNm).intersection(frame), VIA, svg);
        }
    }

    /** Faults that one ring already holds get no other. */
    private void mark(List<Spot> faults, Svg svg) {
        List<Point> rings = new ArrayList<>();
        for (Spot fault : faults) {
            Point at = new Point(xPx(fault.xM()), yPx(fault.yM()));
            if (window.contains(fault.xM(), fault.yM())
                    && rings.stream().allMatch(ring -> Math.hypot(ring.x() - at.x(), ring.y() - at.y()) > RING_PX)) {
                rings.add(at);
                svg.circle(at.x(), at.y(), RING_PX, FAULT);
            }
        }
    }

    private void fill(Geometry visibleNm, String color, Svg svg) {
        visibleParts(visibleNm).forEach(corners -> svg.polygon(corners, color));
    }

    /** The corners of each part that has an area. */
    private Stream<List<Point>> visibleParts(Geometry visibleNm) {
        return IntStream.range(0, visibleNm.getNumGeometries())
                .mapToObj(visibleNm::getGeometryN)
                .filter(part -> part.getArea() > 0)
                .map(part -> pointsPx(part).skip(1).toList());
    }

    private Stream<Point> pointsPx(Geometry shapeNm) {
        return Arrays.stream(shapeNm.getCoordinates())
                .map(corner -> new Point(xPx(corner.x / Mask.NM_PER_M), yPx(corner.y / Mask.NM_PER_M)));
    }
}
