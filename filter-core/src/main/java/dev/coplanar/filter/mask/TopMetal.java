package dev.coplanar.filter.mask;

import dev.coplanar.filter.mask.Conductor.Role;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.input.SpecException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Joins the pattern, its feeds and the two grounds into conductors. */
record TopMetal(Circuit circuit, FeedShape feed, Rectangle outline) {

    List<Conductor> conductors(Source source) {
        List<Polygon> pieces = pieces();
        if (pieces.stream().allMatch(piece -> piece.getArea() > 0 && piece.isValid())) {
            List<Polygon> merged = Nanometres.merged(pieces);
            int stripPieces = circuit.pattern().gaps().size() + 1;
            if (merged.size() == stripPieces + 2
                    && merged.stream().allMatch(polygon -> polygon.getNumInteriorRing() == 0)) {
                return merged.stream()
                        .map(polygon -> new Conductor(role(polygon), polygon))
                        .toList();
            }
        }
        throw new SpecException(List.of(source.fault(
                "geometry",
                "the layout has metal or a space that vanishes on the mask's grid of 1 nm",
                "make every width and spacing larger")));
    }

    private List<Polygon> pieces() {
        List<Polygon> pieces = new ArrayList<>();
        circuit.pattern().metal(circuit.line()).forEach(piece -> pieces.add(Nanometres.rectangle(piece)));
        double lengthM = circuit.pattern().lengthM();
        DoubleUnaryOperator leftward = alongM -> -alongM;
        DoubleUnaryOperator rightward = alongM -> lengthM + alongM;
        for (DoubleUnaryOperator xOf : List.of(leftward, rightward)) {
            pieces.add(between(corners(feed.strip(), xOf, 1), corners(feed.strip(), xOf, -1)));
        }
        for (int side : new int[] {-1, 1}) {
            List<Coordinate> around = corners(feed.ground(), rightward, side);
            around.add(Nanometres.corner(outline.rightM(), side * outline.topM()));
            around.add(Nanometres.corner(outline.leftM(), side * outline.topM()));
            pieces.add(between(around, corners(feed.ground(), leftward, side)));
        }
        return pieces;
    }

    /** From the reference plane outward, above the centre line for a side of 1 and below it for -1. */
    private List<Coordinate> corners(Flank flank, DoubleUnaryOperator xOf, int side) {
        List<Coordinate> corners = new ArrayList<>();
        for (double alongM : new double[] {0, flank.rampFromM(), flank.rampToM(), feed.lengthM()}) {
            corners.add(Nanometres.corner(xOf.applyAsDouble(alongM), side * flank.heightM(alongM)));
        }
        return corners;
    }

    /** Out along one chain and back along the other. */
    private static Polygon between(List<Coordinate> out, List<Coordinate> back) {
        List<Coordinate> ring = new ArrayList<>(out);
        for (int index = back.size() - 1; index >= 0; index--) {
            ring.add(back.get(index));
        }
        return Nanometres.polygon(ring);
    }

    private Role role(Polygon polygonNm) {
        Envelope extent = polygonNm.getEnvelopeInternal();
        if (extent.getMinY() > 0 || extent.getMaxY() < 0) {
            return Role.GROUND;
        }
        boolean atPort2 = (long) extent.getMaxX() == Nanometres.of(outline.rightM());
        if ((long) extent.getMinX() == Nanometres.of(outline.leftM())) {
            return atPort2 ? Role.THROUGH : Role.PORT_1;
        }
        return atPort2 ? Role.PORT_2 : Role.RESONATOR;
    }
}
