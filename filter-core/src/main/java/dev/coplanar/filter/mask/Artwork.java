package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.spec.Feed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;

/** Decides the extent of every layer of a mask. */
final class Artwork {
    /** In distances from ground to ground: wide enough for the line to act as the unbounded one that is solved. */
    private static final double GROUND_WIDTHS = 3;

    /** As near as a routed edge may usually come to copper, so that a connector's pin bridges little bare board. */
    private static final double CONNECTOR_SETBACK_M = 0.3e-3;

    private final Circuit circuit;
    private final FilterSpec spec;
    private final Line line;
    private final ProcessRules rules;
    private final Bridges bridges;
    private final FeedShape feed;
    private final Optional<Fence> fence;
    private final double fenceWidthM;
    private final MaskSizes sizes;

    /** @param locked stands in for every choice that is made here */
    Artwork(Circuit circuit, FilterSpec spec, Optional<MaskSizes> locked) {
        this.circuit = circuit;
        this.spec = spec;
        line = circuit.line();
        rules = spec.process().orElse(new ProcessRules(0, 0));
        bridges = new Bridges(circuit, rules, spec.source(), locked.map(MaskSizes::landingsM));
        feed = FeedShape.of(spec, line, circuit.pattern(), locked);
        fence = circuit.stackup().fence().map(holes -> new Fence(holes, spec));
        fenceWidthM = fence.map(Fence::widthM).orElse(0.0);
        sizes = locked.orElseGet(this::choose);
    }

    MaskSizes sizes() {
        return sizes;
    }

    Mask mask() {
        double lengthM = circuit.pattern().lengthM();
        Rectangle outline = around(feed.lengthM(), sizes.halfWidthM());
        Rectangle edge = around(feed.lengthM() + sizes.endMarginM(), outline.topM() + sizes.sideMarginM());
        List<Conductor> conductors = new TopMetal(circuit, feed, outline).conductors(spec.source());
        List<Via> vias = fence.map(holes -> holes.vias(lengthM, feed, sizes.viasInARow()))
                .orElse(List.of());
        bridges.requireRoom(feed, outline, vias);
        return new Mask(
                line,
                circuit.pattern(),
                feed,
                outline,
                edge,
                conductors,
                circuit.stackup().backed() ? List.of(Nanometres.rectangle(outline)) : List.of(),
                vias,
                solderMaskOpeningsNm(outline, edge),
                bridges.all(),
                circuit.planes().stream().map(this::plate).toList());
    }

    private MaskSizes choose() {
        double marginM = Math.max(line.widthM() / 2, 2 * rules.minSpacingM());
        double groundEdgeM =
                Math.max(feed.ground().innerHeightM(), feed.ground().outerHeightM());
        return new MaskSizes(
                feed.uniformM(),
                feed.launch(),
                halfWidthM(),
                spec.feed().end() == Feed.End.CONNECTOR ? CONNECTOR_SETBACK_M : marginM,
                marginM,
                bridges.all().stream().map(Bridge::landingM).toList(),
                fence.map(holes -> holes.inARow(circuit.pattern().lengthM(), feed))
                        .orElse(0),
                // The solver knows no solder mask, so it stays clear of the slots' field, the holes and the landings.
                Math.min(halfWidthM(), groundEdgeM + Math.max(line.widthM() / 2, occupiedM())),
                // A connector's legs are longer than its pin.
                feed.pad()
                        .map(pad -> Math.min(feed.lengthM(), 1.25 * pad.lengthM()))
                        .orElse(0.0));
    }

    private Plate plate(TuningPlane plane) {
        return new Plate(plane.resonator(), plane.plate(line, circuit.pattern()), plane.heightM());
    }

    /** The ground that the fence and the bridges take up, from the slot's outer edge. */
    private double occupiedM() {
        return Math.max(fenceWidthM, bridges.groundWidthM());
    }

    private Rectangle around(double beyondPlanesM, double halfWidthM) {
        return new Rectangle(-beyondPlanesM, circuit.pattern().lengthM() + beyondPlanesM, -halfWidthM, halfWidthM);
    }

    /** Pads may need more ground than the filter does. */
    private double halfWidthM() {
        double groundM = spec.feed().groundWidthM().orElse(Math.max(GROUND_WIDTHS * line.widthM(), occupiedM()));
        double atPadsM = feed.pad()
                .map(pad -> Math.max(pad.reachM(), pad.line().widthM() / 2 + Math.max(fenceWidthM, rules.minWidthM())))
                .orElse(0.0);
        return Math.max(line.widthM() / 2 + groundM, atPadsM);
    }

    private List<Polygon> solderMaskOpeningsNm(Rectangle outline, Rectangle edge) {
        double bareM = sizes.bareHalfWidthM();
        List<Rectangle> openings = new ArrayList<>();
        openings.add(new Rectangle(edge.leftM(), edge.rightM(), -bareM, bareM));
        feed.pad().ifPresent(pad -> {
            double landM = sizes.bareEndM();
            openings.add(new Rectangle(edge.leftM(), outline.leftM() + landM, -pad.reachM(), pad.reachM()));
            openings.add(new Rectangle(outline.rightM() - landM, edge.rightM(), -pad.reachM(), pad.reachM()));
        });
        return Nanometres.merged(openings.stream().map(Nanometres::rectangle).toList());
    }
}
