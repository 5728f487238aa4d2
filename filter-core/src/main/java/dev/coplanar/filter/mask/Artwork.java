package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Housing;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.spec.Feed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;

/** Decides the extent of every layer of a mask. */
final class Artwork {

    /** As near as a routed edge may usually come to copper. A connector's pin then bridges little bare board. */
    private static final double SETBACK_M = 0.3e-3;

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
        Rectangle outline = around(feed.lengthM(), sizes.halfWidthM());
        requireGroundBeyondCuts(outline);
        Rectangle edge = around(feed.lengthM() + sizes.endMarginM(), outline.topM() + sizes.sideMarginM());
        List<Conductor> conductors = new TopMetal(circuit, feed, outline).conductors(spec.source());
        List<Via> vias = fence.map(holes -> holes.vias(circuit, feed, sizes.viasInARow()))
                .orElse(List.of());
        bridges.requireRoom(feed, outline, vias);
        return new Mask(
                line,
                circuit.pattern(),
                feed,
                outline,
                edge,
                new EtchBias(spec.etchBiasM(), outline).drawn(conductors, spec.source()),
                conductors,
                spec.etchBiasM(),
                circuit.stackup().backed() ? List.of(Nanometres.rectangle(outline)) : List.of(),
                vias,
                solderMaskOpeningsNm(outline, edge),
                bridges.all(),
                circuit.planes().stream().map(this::plate).toList());
    }

    private MaskSizes choose() {
        double marginM = marginM();
        double halfWidthM = halfWidthM();
        double groundEdgeM =
                Math.max(feed.ground().innerHeightM(), feed.ground().outerHeightM());
        return new MaskSizes(
                feed.uniformM(),
                feed.launch(),
                halfWidthM,
                spec.feed().end() == Feed.End.CONNECTOR ? SETBACK_M : marginM,
                circuit.stackup().housing().isPresent() ? 0 : marginM,
                bridges.all().stream().map(Bridge::landingM).toList(),
                fence.map(holes -> holes.inARow(circuit.pattern().lengthM(), feed))
                        .orElse(0),
                // With no coating in the model, solder mask stays clear of the slots' field, the holes and the
                // landings.
                Math.min(halfWidthM, groundEdgeM + Math.max(line.widthM() / 2, occupiedM())),
                bareEndM());
    }

    private double marginM() {
        return Math.max(
                Math.min(line.widthM() / 2, fence.isPresent() ? SETBACK_M : Double.MAX_VALUE), 2 * rules.minSpacingM());
    }

    /** A connector's legs are longer than its pin, but a coating is opened no further than the model has it open. */
    private double bareEndM() {
        return isCoated()
                ? feed.pad().map(Pad::lengthM).orElse(Math.min(feed.uniformM() / 3, line.stripM()))
                : feed.pad()
                        .map(pad -> Math.min(feed.lengthM(), 1.25 * pad.lengthM()))
                        .orElse(0.0);
    }

    private boolean isCoated() {
        return circuit.stackup().coating().isPresent();
    }

    private Plate plate(TuningPlane plane) {
        return new Plate(plane.resonator(), plane.plate(line, circuit.pattern()), plane.heightM());
    }

    /** The ground that the fence, the bridges and the straps take up, from the slot's outer edge. */
    private double occupiedM() {
        return Math.max(Math.max(fenceWidthM, bridges.groundWidthM()), strapsGroundM());
    }

    /** A strap's current turns behind its cuts, over about their span. A wall may carry it instead. */
    private double strapsGroundM() {
        return circuit.pattern().notches(line).stream()
                .mapToDouble(notch -> notch.topM()
                        - notch.bottomM()
                        + (fence.isPresent()
                                ? fenceWidthM
                                : circuit.stackup().housing().isPresent()
                                        ? rules.minWidthM()
                                        : notch.rightM() - notch.leftM()))
                .reduce(0, Math::max);
    }

    private void requireGroundBeyondCuts(Rectangle outline) {
        if (!ProcessRules.reaches(outline.topM() - line.widthM() / 2, strapsGroundM())) {
            throw new SpecException(List.of(spec.source()
                    .fault(
                            "feed.groundWidth",
                            "the grounds leave too little metal behind a strap's cuts, where its current turns",
                            "make it at least " + Printed.length(Printed.roundedUp(strapsGroundM())))));
        }
    }

    private Rectangle around(double beyondPlanesM, double halfWidthM) {
        return new Rectangle(-beyondPlanesM, circuit.pattern().lengthM() + beyondPlanesM, -halfWidthM, halfWidthM);
    }

    /** Pads may need more ground than the filter does. A housing's walls end the grounds. */
    private double halfWidthM() {
        double neededM = feed.pad()
                .map(Pad::line)
                .map(pad -> pad.widthM() / 2 + Math.max(fenceWidthM, rules.minWidthM()))
                .orElse(0.0);
        Optional<Housing> housing = circuit.stackup().housing();
        if (housing.isPresent()) {
            return walledM(
                    housing.get(), Math.max(neededM, line.widthM() / 2 + Math.max(occupiedM(), rules.minWidthM())));
        }
        double groundM = spec.feed()
                .groundWidthM()
                .orElseGet(() -> fence.isPresent()
                        ? occupiedM()
                        : Math.max(openGroundM(), Math.max(occupiedM(), 2 * strapsGroundM())));
        return Math.max(
                line.widthM() / 2 + groundM,
                Math.max(neededM, feed.pad().map(Pad::reachM).orElse(0.0)));
    }

    private double walledM(Housing housing, double neededM) {
        if (!ProcessRules.reaches(housing.widthM(), 2 * neededM)) {
            throw new SpecException(List.of(spec.source()
                    .fault(
                            "housing.width",
                            "the housing is too narrow for the line with its grounds, and any vias, bridges and pads",
                            "make it at least " + Printed.length(Printed.roundedUp(2 * neededM))
                                    + " wide, or make those smaller")));
        }
        return housing.widthM() / 2;
    }

    /** Beyond the least, grounds give way to a limit on the outline. What their edges then cost is in the error. */
    private double openGroundM() {
        double roomM = spec.limits()
                .outline()
                .map(most -> Printed.roundedDown((most.widthM() - line.widthM()) / 2 - marginM()))
                .orElse(Double.POSITIVE_INFINITY);
        return Math.max(
                GroundEdges.LEAST_WIDTHS * line.widthM(),
                Math.min(roomM, GroundEdges.usualWidthM(spec, line, circuit.pattern())));
    }

    private List<Polygon> solderMaskOpeningsNm(Rectangle outline, Rectangle edge) {
        double bareM = sizes.bareHalfWidthM();
        List<Rectangle> openings = new ArrayList<>();
        if (!isCoated()) {
            openings.add(new Rectangle(edge.leftM(), edge.rightM(), -bareM, bareM));
        }
        if (sizes.bareEndM() > 0) {
            double reachM = Math.min(edge.topM(), feed.pad().map(Pad::reachM).orElse(bareM));
            openings.add(new Rectangle(edge.leftM(), outline.leftM() + sizes.bareEndM(), -reachM, reachM));
            openings.add(new Rectangle(outline.rightM() - sizes.bareEndM(), edge.rightM(), -reachM, reachM));
        }
        return Nanometres.merged(openings.stream().map(Nanometres::rectangle).toList());
    }
}
