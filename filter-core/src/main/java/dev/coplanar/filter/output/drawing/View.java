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
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A window on the mask, and where it lies in a picture. Both directions have the same scale.
 *
 * @param omitted a stretch of x that is left out, so that both ends of a long part can be shown large
 */
record View(Rectangle window, double pxPerM, double leftPx, double topPx, Optional<Omitted> omitted) {

    /** What a stretch that is left out takes in the picture. */
    static final double BREAK_PX = 9;

    private static final Pen BREAK = new Pen(Svg.INK, 0.7, "7 2 1 2");
    private static final double BREAK_OVERSHOOT_PX = 4;

    private static final String SUBSTRATE = "#f4f6f8";
    private static final String STRIP = "#dca63a";
    private static final String GROUND = "#ecd9a8";
    private static final String VIA = "#5b6570";
    private static final String BRIDGE = "#6a4fb3";
    private static final Pen BRIDGE_EDGE = Pen.solid(BRIDGE, 0.8);
    private static final Pen PLATE = new Pen("#0b6e75", 1.3, "6 3");
    private static final Pen EDGE = Pen.solid("#5e4308", 0.7);
    private static final Pen FAULT = Pen.solid("#c0262d", 1.8);
    private static final double RING_PX = 8;

    View(Rectangle window, double pxPerM, double leftPx, double topPx) {
        this(window, pxPerM, leftPx, topPx, Optional.empty());
    }

    record Omitted(double fromM, double toM) {}

    double xPx(double xM) {
        double savedPx = omitted.map(stretch -> {
                    double lengthM = stretch.toM - stretch.fromM;
                    return Math.max(0, Math.min(1, (xM - stretch.fromM) / lengthM)) * (lengthM * pxPerM - BREAK_PX);
                })
                .orElse(0.0);
        return leftPx + (xM - window.leftM()) * pxPerM - savedPx;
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
        parts().forEach(part -> paint(mask, part, svg));
        omitted.stream()
                .flatMapToDouble(stretch -> DoubleStream.of(xPx(stretch.fromM), xPx(stretch.toM)))
                .forEach(atPx ->
                        svg.line(atPx, topPx - BREAK_OVERSHOOT_PX, atPx, bottomPx() + BREAK_OVERSHOOT_PX, BREAK));
        mark(faults, svg);
    }

    private void paint(Mask mask, Rectangle part, Svg svg) {
        Geometry frame = Nanometres.rectangle(part);
        fill(Nanometres.rectangle(mask.edge()).intersection(frame), SUBSTRATE, svg);
        for (Conductor conductor : mask.finished()) {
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
    }

    /** Along the edges of the strip's metal, which shows a space that is too fine for the scale. */
    void outline(Mask mask, Svg svg) {
        for (Rectangle part : parts()) {
            mask.finished().stream()
                    .filter(conductor -> conductor.role() != Conductor.Role.GROUND)
                    .forEach(conductor -> trace(conductor.polygonNm(), Nanometres.rectangle(part), EDGE, svg));
        }
    }

    private List<Rectangle> parts() {
        return omitted.map(stretch -> List.of(
                        new Rectangle(window.leftM(), stretch.fromM, window.bottomM(), window.topM()),
                        new Rectangle(stretch.toM, window.rightM(), window.bottomM(), window.topM())))
                .orElse(List.of(window));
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
