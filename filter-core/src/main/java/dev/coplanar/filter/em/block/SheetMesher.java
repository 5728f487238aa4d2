package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.em.line.SheetCurrents;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Chooses the intervals and their orders on bridges and plates, whose currents are smooth on the scale of their height. */
record SheetMesher(Line line, Resolution resolution, double shortestWavePerM) {
    /** A free edge is blunted over this share of the height. */
    private static final double EDGE_BLUNTING = 0.02;

    /** Blunting by this many times their length makes a segment's shapes plain polynomials. */
    private static final double PLAIN = 1e3;

    /** A distant gap's field is this smooth over a bridge. */
    private static final int DISTANT_ORDER = 3;

    /** @param belowM the edges of the metal under it */
    SheetCurrents bridge(Overlay overlay, List<Double> belowM, Symmetry symmetry) {
        double heightM = overlay.thicknessM();
        return SheetCurrents.bridge(
                overlay,
                segments(
                        0,
                        overlay.halfSpanM(line),
                        belowM,
                        heightM,
                        (fromM, toM) -> plain(fromM, toM, order(toM - fromM, heightM))),
                symmetry);
    }

    /** For the coupling between gaps. */
    SheetCurrents distantBridge(Overlay overlay) {
        return SheetCurrents.bridge(
                overlay,
                segments(0, overlay.halfSpanM(line), lineEdgesM(), 0, (fromM, toM) -> plain(fromM, toM, DISTANT_ORDER)),
                Symmetry.COPLANAR);
    }

    SheetCurrents plate(double heightM, double halfWidthM) {
        // Otherwise the two coarsest resolutions share a mesh over the line, and their difference hides its error.
        int least = Math.min(resolution.order(), 2);
        return SheetCurrents.plate(
                heightM,
                segments(
                        0,
                        halfWidthM,
                        lineEdgesM(),
                        heightM,
                        (fromM, toM) -> toM < halfWidthM
                                ? plain(fromM, toM, Math.max(least, order(toM - fromM, heightM)))
                                : edged(fromM, toM, heightM)));
    }

    /** @param belowM the edges of the metal under it */
    SegmentRow lengthwise(double leftM, double rightM, List<Double> belowM, double heightM) {
        return new SegmentRow(
                segments(leftM, rightM, belowM, heightM, (fromM, toM) -> edged(fromM, toM, heightM)), false);
    }

    private List<Double> lineEdgesM() {
        return List.of(line.stripM() / 2, line.widthM() / 2);
    }

    private int order(double lengthM, double heightM) {
        return Math.max(1, resolution.orderFor(lengthM, heightM) - 1) + (int) (shortestWavePerM * lengthM);
    }

    private Segment edged(double fromM, double toM, double heightM) {
        return new Segment(
                fromM, toM, order(toM - fromM, heightM) + 2, EDGE_BLUNTING * Math.min(heightM, toM - fromM), false);
    }

    private static Segment plain(double fromM, double toM, int order) {
        return new Segment(fromM, toM, order, PLAIN * (toM - fromM), false);
    }

    /** Edges below that are closer than half the height blur into one. */
    private static List<Segment> segments(
            double startM,
            double endM,
            List<Double> belowM,
            double heightM,
            BiFunction<Double, Double, Segment> segment) {
        List<Segment> segments = new ArrayList<>();
        double fromM = startM;
        for (double edgeM : belowM) {
            if (Math.min(edgeM - fromM, endM - edgeM) > heightM / 2) {
                segments.add(segment.apply(fromM, edgeM));
                fromM = edgeM;
            }
        }
        segments.add(segment.apply(fromM, endM));
        return segments;
    }
}
