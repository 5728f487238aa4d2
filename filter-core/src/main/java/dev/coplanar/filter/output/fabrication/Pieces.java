package dev.coplanar.filter.output.fabrication;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Cuts a polygon with too many corners into pieces that abut. */
final class Pieces {
    private static final PrecisionModel GRID = new PrecisionModel(1);

    private Pieces() {}

    /** Cuts run along x, between the fingers that bring the corners. */
    static List<Polygon> of(Polygon polygonNm, int mostPoints) {
        if (polygonNm.getNumPoints() <= mostPoints) {
            return List.of(polygonNm);
        }
        double[] levelsNm = Arrays.stream(polygonNm.getCoordinates())
                .mapToDouble(corner -> corner.y)
                .distinct()
                .sorted()
                .toArray();
        double cutNm = levelsNm[levelsNm.length / 2];
        Envelope extent = polygonNm.getEnvelopeInternal();
        List<Polygon> pieces = new ArrayList<>();
        for (double farNm : new double[] {extent.getMinY(), extent.getMaxY()}) {
            Geometry half =
                    polygonNm.getFactory().toGeometry(new Envelope(extent.getMinX(), extent.getMaxX(), cutNm, farNm));
            Geometry inside = OverlayNG.overlay(polygonNm, half, OverlayNG.INTERSECTION, GRID);
            for (int index = 0; index < inside.getNumGeometries(); index++) {
                if (inside.getGeometryN(index) instanceof Polygon piece) {
                    pieces.addAll(of(piece, mostPoints));
                }
            }
        }
        return pieces;
    }
}
