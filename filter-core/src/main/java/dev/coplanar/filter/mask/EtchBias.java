package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Draws the top metal larger than it is to be, so that etching leaves it at its size. The outline stays, since nothing
 * depends on its edges and a housing touches them.
 */
record EtchBias(double biasM, Rectangle outline) {
    private static final PrecisionModel GRID = new PrecisionModel(1);

    List<Conductor> drawn(List<Conductor> finished, Source source) {
        if (Nanometres.of(biasM) == 0) {
            return finished;
        }
        List<Polygon> grounds =
                polygons(finished.stream().filter(conductor -> conductor.role() == Conductor.Role.GROUND));
        List<Polygon> drawnGrounds = grown(grounds);
        List<Conductor> drawn = new ArrayList<>();
        for (Conductor conductor : finished) {
            // A strap is grown as one with the grounds, and must then still abut them.
            List<Polygon> parts = conductor.grounded()
                    ? grown(Stream.concat(grounds.stream(), Stream.of(conductor.polygonNm()))
                                    .toList())
                            .stream()
                            .flatMap(whole -> Nanometres.without(whole, drawnGrounds).stream())
                            .toList()
                    : grown(List.of(conductor.polygonNm()));
            if (parts.size() != 1 || !(parts.get(0).getArea() > 0)) {
                throw refusal(source);
            }
            drawn.add(new Conductor(
                    conductor.role(),
                    conductor.grounded(),
                    Nanometres.merged(parts).get(0)));
        }
        if (!corners(drawn).equals(corners(finished))) {
            throw refusal(source);
        }
        return drawn;
    }

    private List<Polygon> grown(List<Polygon> metalNm) {
        Geometry metal = OverlayNGRobust.union(List.<Geometry>copyOf(metalNm));
        Geometry frame = Nanometres.rectangle(outline);
        double sizeNm = (double) Math.abs(Nanometres.of(biasM));
        Geometry moved = biasM > 0
                ? OverlayNG.overlay(Nanometres.grown(metal, sizeNm), frame, OverlayNG.INTERSECTION, GRID)
                : OverlayNG.overlay(
                        frame, Nanometres.grown(frame.difference(metal), sizeNm), OverlayNG.DIFFERENCE, GRID);
        return Nanometres.parts(moved);
    }

    /** Of each piece of the joined metal. A finger that has gone, or a space that has closed, takes some with it. */
    private static List<Integer> corners(List<Conductor> conductors) {
        return Nanometres.merged(polygons(conductors.stream())).stream()
                .map(Polygon::getNumPoints)
                .sorted()
                .toList();
    }

    private static List<Polygon> polygons(Stream<Conductor> conductors) {
        return conductors.map(Conductor::polygonNm).toList();
    }

    private SpecException refusal(Source source) {
        return new SpecException(List.of(source.fault(
                "process.etchBias",
                "with an etch bias of " + Printed.length(biasM) + ", the mask would lose metal or close a space",
                "make the finest metal and the finest space wider than twice the bias")));
    }
}
