package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.Conductor;
import dev.coplanar.filter.mask.Conductor.Role;
import dev.coplanar.filter.mask.Nanometres;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts the top solder mask's opening into overlapping pieces that each lay bare one net. From version 7 KiCad reports
 * a shape that bares two, and version 6 refuses the word that would allow it.
 */
final class Apertures {
    private Apertures() {}

    /**
     * Polygons with no holes, whose union is the opening.
     *
     * @param laneNm from edge to edge, between the grounds' ends: a track may run in it, and ground may lie beside it
     */
    static List<Polygon> piecesNm(Board board, Envelope laneNm) {
        Geometry opening = OverlayNGRobust.union(List.copyOf(board.mask().solderMaskOpeningsNm()));
        Geometry ground = groundNm(board, laneNm);
        double spacingNm = board.leastSpacingNm();
        // Square corners reach further by the root of two, and those of two conductors must not meet.
        double clearNm = Math.floor(spacingNm / 3);
        List<Geometry> pieces =
                new ArrayList<>(List.of(opening.intersection(Nanometres.grown(ground, Math.ceil(spacingNm / 2)))));
        Geometry channel = opening.difference(Nanometres.grown(ground, clearNm));
        List<Conductor> conductors = board.mask().conductors().stream()
                .filter(conductor -> conductor.role() != Role.GROUND)
                .sorted(Comparator.comparingDouble(
                        strip -> strip.polygonNm().getEnvelopeInternal().getMinX()))
                .toList();
        List<Polygon> strips = conductors.stream().map(Conductor::polygonNm).toList();
        for (int index = 0; index < strips.size(); index++) {
            pieces.addAll(alongTies(
                    aroundStrip(channel, strips, index, laneNm, clearNm),
                    NetTie.of(conductors.get(index), board.mask()),
                    laneNm));
        }
        return pieces.stream()
                .flatMap(piece -> Nanometres.parts(piece).stream())
                .toList();
    }

    /** With its slots, and the gaps on both sides up to its neighbours' metal. */
    private static Geometry aroundStrip(
            Geometry channel, List<Polygon> strips, int index, Envelope laneNm, double clearNm) {
        Envelope own = strips.get(index).getEnvelopeInternal();
        double fromNm = laneNm.getMinX();
        double toNm = laneNm.getMaxX();
        Geometry piece = channel;
        if (index > 0) {
            Polygon before = strips.get(index - 1);
            fromNm = Math.min(before.getEnvelopeInternal().getMaxX(), own.getMinX() - 2 * clearNm);
            piece = piece.difference(Nanometres.grown(before, clearNm));
        }
        if (index < strips.size() - 1) {
            Polygon after = strips.get(index + 1);
            toNm = Math.max(after.getEnvelopeInternal().getMinX(), own.getMaxX() + 2 * clearNm);
            piece = piece.difference(Nanometres.grown(after, clearNm));
        }
        return between(piece, fromNm, toNm);
    }

    /** A net tie may share a piece with its pads, but not with their tracks. */
    private static List<Geometry> alongTies(Geometry piece, List<NetTie> ties, Envelope laneNm) {
        List<Geometry> pieces = new ArrayList<>();
        double fromNm = laneNm.getMinX();
        for (NetTie tie : ties) {
            pieces.add(between(piece, fromNm, Math.rint(tie.atNm(0.25))));
            pieces.add(between(piece, Math.rint(tie.atNm(0.2)), Math.rint(tie.atNm(0.8))));
            fromNm = Math.rint(tie.atNm(0.75));
        }
        pieces.add(ties.isEmpty() ? piece : between(piece, fromNm, laneNm.getMaxX()));
        return pieces;
    }

    /** The two grounds, and where a pour may go on from them. */
    private static Geometry groundNm(Board board, Envelope laneNm) {
        Geometry pour = board.edgeNm()
                .difference(Board.rectangle(Board.extentNm(board.mask().outline())))
                .difference(Board.rectangle(laneNm));
        return board.mask().conductors().stream()
                .filter(conductor -> conductor.role() == Role.GROUND)
                .<Geometry>map(Conductor::polygonNm)
                .reduce(pour, Geometry::union);
    }

    private static Geometry between(Geometry shape, double fromNm, double toNm) {
        if (shape.isEmpty()) {
            return shape;
        }
        Envelope extent = shape.getEnvelopeInternal();
        return shape.intersection(Board.rectangle(new Envelope(fromNm, toNm, extent.getMinY(), extent.getMaxY())));
    }
}
