package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Polygon;

/**
 * All that the fab makes. Every file and drawing of the layout, and the design-rule check, starts from these polygons,
 * which have no holes and lie on whole nanometres.
 *
 * @param outline the extent of the metal, with feeds and grounds
 * @param edge of the board or chip, a little outside the metal
 * @param conductors the top metal, as it is drawn for the fab
 * @param finished the same once it is etched, which is what was solved
 * @param etchBiasM how far each edge lies further out in the first than in the second
 * @param bottomPolygonsNm the backing, if there is one
 * @param vias both rows of the fence, if there is one
 * @param solderMaskOpeningsNm where the top side must stay bare
 * @param bridges from left to right
 * @param plates the tuning planes that are in place, which only the drawings show
 */
public record Mask(
        Line line,
        Pattern pattern,
        FeedShape feed,
        Rectangle outline,
        Rectangle edge,
        List<Conductor> conductors,
        List<Conductor> finished,
        double etchBiasM,
        List<Polygon> bottomPolygonsNm,
        List<Via> vias,
        List<Polygon> solderMaskOpeningsNm,
        List<Bridge> bridges,
        List<Plate> plates) {
    public static final double NM_PER_M = 1e9;

    public Mask {
        conductors = List.copyOf(conductors);
        finished = List.copyOf(finished);
        bottomPolygonsNm = List.copyOf(bottomPolygonsNm);
        vias = List.copyOf(vias);
        solderMaskOpeningsNm = List.copyOf(solderMaskOpeningsNm);
        bridges = List.copyOf(bridges);
        plates = List.copyOf(plates);
    }

    /**
     * Adds feeds, grounds, vias and landings. Refuses a pattern in which the grid would lose metal or join two
     * conductors, a bridge that has no room, and for a locked spec any mask but the locked one.
     */
    public static Mask of(Circuit circuit, FilterSpec spec) {
        Mask mask = new Artwork(circuit, spec, spec.lock().map(Lock::sizes)).mask();
        spec.lock().ifPresent(lock -> MaskLock.requireSame(mask, lock));
        return mask;
    }

    /** Of the whole board or chip, along the line. */
    public double lengthM() {
        return edge.rightM() - edge.leftM();
    }

    /** The same across the line. */
    public double widthM() {
        return edge.topM() - edge.bottomM();
    }

    /** The top metal, one polygon for each conductor. */
    public List<Polygon> polygonsNm() {
        return conductors.stream().map(Conductor::polygonNm).toList();
    }

    /** The same with straps joined to the grounds, which may leave holes. */
    public List<Polygon> joinedNm() {
        return joinedNm(conductors);
    }

    /** Those of the finished metal. */
    public List<Polygon> finishedNm() {
        return joinedNm(finished);
    }

    private List<Polygon> joinedNm(List<Conductor> metal) {
        List<Polygon> polygonsNm = metal.stream().map(Conductor::polygonNm).toList();
        return pattern.isGrounded() ? Nanometres.merged(polygonsNm) : polygonsNm;
    }

    /** Every layer by its key in {@code gdsLayers}, in their order. */
    public Map<String, List<Polygon>> polygonsByLayerNm() {
        Map<String, List<Polygon>> layers = new LinkedHashMap<>();
        layers.put("metal", polygonsNm());
        layers.put("vias", vias.stream().map(Via::polygonNm).toList());
        layers.put("backing", bottomPolygonsNm);
        layers.put("edge", List.of(Nanometres.rectangle(edge)));
        layers.put("patch", polygonsNm(BridgeLayer.PATCH));
        layers.put("bridge", polygonsNm(BridgeLayer.METAL));
        layers.put("contacts", polygonsNm(BridgeLayer.CONTACTS));
        return layers;
    }

    /** Empty if no gap has an overlay. */
    public List<Polygon> polygonsNm(BridgeLayer layer) {
        return bridges.stream()
                .flatMap(bridge -> layer.areas(bridge).stream())
                .map(Nanometres::rectangle)
                .toList();
    }
}
