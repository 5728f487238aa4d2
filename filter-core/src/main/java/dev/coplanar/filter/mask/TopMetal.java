package dev.coplanar.filter.mask;

import dev.coplanar.filter.mask.Conductor.Role;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.input.SpecException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Joins the pattern, its feeds and the two grounds into conductors. */
record TopMetal(Circuit circuit, FeedShape feed, Rectangle outline) {

    List<Conductor> conductors(Source source) {
        List<Polygon> strip = strip();
        List<Polygon> grounds = grounds();
        if (Stream.of(strip, grounds, mirrored(circuit.pattern().cuts(circuit.line())))
                .flatMap(List::stream)
                .allMatch(piece -> piece.getArea() > 0 && piece.isValid())) {
            List<Polygon> merged = Stream.concat(
                            Nanometres.merged(strip).stream(), Nanometres.merged(cut(grounds)).stream())
                    .sorted(Comparator.comparing(Polygon::getEnvelopeInternal))
                    .toList();
            if (isAsDrawn(merged)) {
                List<Polygon> ties = mirrored(circuit.pattern().ties(circuit.line()));
                return merged.stream()
                        .map(polygon ->
                                new Conductor(role(polygon), ties.stream().anyMatch(polygon::covers), polygon))
                        .toList();
            }
        }
        throw new SpecException(List.of(source.fault(
                "geometry",
                "the layout has metal or a space that vanishes on the mask's grid of 1 nm",
                "make every width and spacing larger")));
    }

    /** Each gap parts the strip and no slot has closed, so the pieces meet only where straps end. */
    private boolean isAsDrawn(List<Polygon> merged) {
        Pattern pattern = circuit.pattern();
        long gaps = IntStream.range(0, pattern.gaps().size())
                .filter(gap -> !pattern.coupling(gap).isShort())
                .count();
        return merged.size() == gaps + 3
                && merged.stream().allMatch(polygon -> polygon.getNumInteriorRing() == 0)
                && (pattern.isGrounded()
                        ? Nanometres.of(circuit.line().widthM() / 2)
                                > Nanometres.of(circuit.line().stripM() / 2)
                        : Nanometres.merged(merged).size() == merged.size());
    }

    private static List<Polygon> mirrored(List<Rectangle> upper) {
        return upper.stream()
                .flatMap(area -> Stream.of(area, area.flipped()))
                .map(Nanometres::rectangle)
                .toList();
    }

    /** A strap keeps the metal between its cuts. */
    private List<Polygon> cut(List<Polygon> grounds) {
        List<Polygon> taken = mirrored(circuit.pattern().notches(circuit.line()));
        return grounds.stream()
                .flatMap(ground -> Nanometres.without(ground, taken).stream())
                .toList();
    }

    private List<Polygon> strip() {
        List<Polygon> pieces = new ArrayList<>(mirrored(circuit.pattern().ties(circuit.line())));
        circuit.pattern().metal(circuit.line()).forEach(piece -> pieces.add(Nanometres.rectangle(piece)));
        for (DoubleUnaryOperator xOf : List.<DoubleUnaryOperator>of(this::leftward, this::rightward)) {
            pieces.add(between(corners(feed.strip(), xOf, 1), corners(feed.strip(), xOf, -1)));
        }
        return pieces;
    }

    private List<Polygon> grounds() {
        List<Polygon> pieces = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            List<Coordinate> around = corners(feed.ground(), this::rightward, side);
            around.add(Nanometres.corner(outline.rightM(), side * outline.topM()));
            around.add(Nanometres.corner(outline.leftM(), side * outline.topM()));
            pieces.add(between(around, corners(feed.ground(), this::leftward, side)));
        }
        return pieces;
    }

    private double leftward(double alongM) {
        return -alongM;
    }

    private double rightward(double alongM) {
        return circuit.pattern().lengthM() + alongM;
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
