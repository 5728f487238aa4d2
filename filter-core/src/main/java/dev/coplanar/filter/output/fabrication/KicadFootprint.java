package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.BridgeLayer;
import dev.coplanar.filter.mask.Conductor;
import dev.coplanar.filter.mask.Conductor.Role;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Pad;
import dev.coplanar.filter.mask.Via;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.support.text.InertText;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * A board's metal as a footprint in the format of KiCad 6, which later versions read too. Each conductor is a pad,
 * because only pads take the footprint's clearance in place of the board's. KiCad's y runs down.
 */
public final class KicadFootprint {
    private static final String GROUND = "3";

    /** A pad with no number needs no pin and takes no net. */
    private static final String FLOATING = "";

    /** With no dot after the star, unlike every other wildcard. */
    private static final String INNER_LAYERS = "*In.Cu";

    /** KiCad's default. The clearance holds around the footprint too, where more would only be in the way. */
    private static final double WIDEST_CLEARANCE_NM = 200e3;

    private static final double LABEL_PITCH_NM = 1.5e6;
    private static final Coordinate ORIGIN = new Coordinate(0, 0);

    private final Board board;
    private final StringBuilder text = new StringBuilder();

    private KicadFootprint(Board board) {
        this.board = board;
    }

    public static String write(Board board) {
        KicadFootprint footprint = new KicadFootprint(board);
        footprint.properties();
        footprint.drawings();
        board.mask().conductors().forEach(footprint::conductor);
        board.mask().bottomPolygonsNm().forEach(plane -> footprint.pad(GROUND, "B.Cu", plane, plane));
        board.mask().vias().forEach(footprint::via);
        footprint.keepOuts();
        footprint.bridges();
        return "(footprint \"" + board.name() + "\" (version 20211014) (generator coplanar)\n" + footprint.text + ")\n";
    }

    private void properties() {
        boolean tie = board.mask().conductors().stream()
                .anyMatch(conductor -> !NetTie.of(conductor, board.mask()).isEmpty());
        add("layer \"F.Cu\"");
        add("tedit 0");
        add("descr "
                + quoted("Coplanar waveguide. Pads 1 and 2: ports. Pad 3: ground. Valid only on its own stack-up."
                        + board.label().description().map(text -> " " + text).orElse("")));
        // These first words let a footprint join two nets.
        add("tags \"" + (tie ? "net tie " : "") + "coplanar filter\"");
        add("clearance " + Millimetres.ofNm(clearanceNm()));
        // The rule check would grow each pad by the board's margin, into its neighbour's aperture. Zero means unset.
        add("solder_mask_margin " + Millimetres.ofNm(1));
        add("zone_connect 2");
        add("attr exclude_from_pos_files exclude_from_bom");
    }

    private void drawings() {
        Envelope edgeNm = board.edgeNm().getEnvelopeInternal();
        label("reference \"REF**\"", edgeNm.centre().x, edgeNm.getMaxY() + LABEL_PITCH_NM);
        label("value \"" + board.name() + "\"", edgeNm.centre().x, edgeNm.getMinY() - LABEL_PITCH_NM);
        add("fp_rect (start " + place(edgeNm.getMinX(), edgeNm.getMaxY()) + ") (end "
                + place(edgeNm.getMaxX(), edgeNm.getMinY()) + ") (layer \"F.CrtYd\") (width 0.05) (fill none)");
        Apertures.piecesNm(board, laneNm()).forEach(piece -> shape("F.Mask", piece));
        board.bottomOpeningsNm().forEach(opening -> shape("B.Mask", opening));
    }

    /** Not on the silk screen, whose ink must stay off the line. */
    private void label(String content, double xNm, double yNm) {
        add("fp_text " + content + " (at " + place(xNm, yNm)
                + ") (layer \"F.Fab\") (effects (font (size 1 1) (thickness 0.15)))");
    }

    private void conductor(Conductor conductor) {
        Polygon metal = conductor.polygonNm();
        Envelope extent = metal.getEnvelopeInternal();
        List<NetTie> ties = NetTie.of(conductor, board.mask());
        // Two pads may not touch, even in a net tie; a drawn shape joins them.
        for (int index = 0; index <= ties.size(); index++) {
            Polygon own = ties.isEmpty()
                    ? metal
                    : between(
                            metal,
                            index == 0 ? extent.getMinX() : ties.get(index - 1).atNm(0.6),
                            index == ties.size()
                                    ? extent.getMaxX()
                                    : ties.get(index).atNm(0.4));
            Role role = conductor.role();
            if (index == 0 && (role == Role.PORT_1 || role == Role.THROUGH)) {
                port("1", own, 0);
            } else if (index == ties.size() && (role == Role.PORT_2 || role == Role.THROUGH)) {
                port("2", own, 1);
            } else {
                pad(role == Role.GROUND || conductor.grounded() ? GROUND : FLOATING, "F.Cu", own, own);
            }
        }
        ties.forEach(tie -> shape("F.Cu", between(metal, tie.atNm(0.3), tie.atNm(0.7))));
    }

    /** Tracks snap to the anchor, so it lies at the feed's free end: 0 for the left one, 1 for the right. */
    private void port(String number, Polygon metal, double end) {
        Envelope extent = metal.getEnvelopeInternal();
        double reach = Math.min(0.1, extent.getHeight() / extent.getWidth());
        pad(number, "F.Cu", metal, part(metal, end - reach, end + reach));
    }

    /** A custom pad is the union of a polygon and a round anchor, which must therefore lie within the polygon. */
    private void pad(String number, String layer, Polygon metal, Polygon aroundAnchor) {
        Point inside = aroundAnchor.getInteriorPoint();
        Coordinate anchor = new Coordinate(Math.rint(inside.getX()), Math.rint(inside.getY()));
        String diameter = Millimetres.ofNm(Math.ceil(metal.getExteriorRing().distance(inside)));
        add("pad \"" + number + "\" smd custom (at " + place(anchor.x, anchor.y) + ") (size " + diameter + " "
                + diameter + ") (layers \"" + layer + "\")\n    (options (clearance outline) (anchor circle))\n"
                + "    (primitives (gr_poly " + points(metal, anchor) + " (width 0) (fill yes)))");
    }

    private void via(Via via) {
        String diameter = Millimetres.ofNm((double) board.padNm(via));
        add("pad \"" + GROUND + "\" thru_hole circle (at " + place((double) via.xNm(), (double) via.yNm())
                + ") (size " + diameter + " " + diameter + ") (drill " + Millimetres.ofNm((double) via.drillNm())
                + ") (layers *.Cu)");
    }

    private void keepOuts() {
        Envelope metalNm = Board.extentNm(board.mask().outline());
        Line line = board.mask().line();
        Envelope laneNm = laneNm();
        // A pour that closed round the end would touch the port's aperture.
        laneNm.expandBy(clearanceNm(), 0);
        // Past the ends too, where a pour would lie under a connector's pin; but no wider than the slots there, or it
        // would cut across the return current of a line that goes on.
        keepOut("F.Cu", laneNm, "allowed");
        if (line.widthM() > endLine().widthM()) {
            keepOut("F.Cu", betweenGrounds(line, metalNm), "allowed");
        }
        // A pour would fill the cuts.
        for (Rectangle notch : board.mask().pattern().notches(line)) {
            Envelope cutsNm = Board.extentNm(new Rectangle(notch.leftM(), notch.rightM(), -notch.topM(), notch.topM()));
            cutsNm.expandBy(Math.rint(recessM() * Mask.NM_PER_M));
            keepOut("F.Cu", cutsNm, "not_allowed");
        }
        keepOut(board.backed() ? INNER_LAYERS : INNER_LAYERS + " B.Cu", metalNm, "not_allowed");
    }

    /** On copper a bridge would short the line. These three user layers are on every board. */
    private void bridges() {
        Mask mask = board.mask();
        mask.polygonsNm(BridgeLayer.PATCH).forEach(patch -> shape("Eco1.User", patch));
        mask.polygonsNm(BridgeLayer.CONTACTS).forEach(contact -> shape("Dwgs.User", contact));
        for (Polygon bridge : mask.polygonsNm(BridgeLayer.METAL)) {
            shape("Eco2.User", bridge);
            keepOut("F.Cu", bridge.getEnvelopeInternal(), "allowed");
        }
    }

    private double clearanceNm() {
        return Math.floor(Math.min(board.leastSpacingNm(), WIDEST_CLEARANCE_NM));
    }

    /** How far the grounds are drawn back from their finished edges. A pour must not fill that in. */
    private double recessM() {
        return Math.max(0, -board.mask().etchBiasM());
    }

    private Line endLine() {
        return board.mask().feed().pad().map(Pad::line).orElse(board.mask().line());
    }

    private Envelope laneNm() {
        return betweenGrounds(endLine(), board.edgeNm().getEnvelopeInternal());
    }

    private Envelope betweenGrounds(Line line, Envelope lengthNm) {
        double reachNm = Math.ceil((line.widthM() / 2 + recessM()) * Mask.NM_PER_M);
        return new Envelope(lengthNm.getMinX(), lengthNm.getMaxX(), -reachNm, reachNm);
    }

    private void keepOut(String layers, Envelope areaNm, String tracks) {
        add("zone (net 0) (net_name \"\") (layers " + layers + ") (hatch edge 0.5)\n    (keepout (tracks " + tracks
                + ") (vias not_allowed) (pads allowed) (copperpour not_allowed) (footprints allowed))\n    (polygon "
                + points(Board.rectangle(areaNm), ORIGIN) + ")");
    }

    private void shape(String layer, Polygon polygonNm) {
        add("fp_poly " + points(polygonNm, ORIGIN) + " (layer \"" + layer + "\") (width 0) (fill solid)");
    }

    private void add(String item) {
        text.append("  (").append(item).append(")\n");
    }

    /** KiCad would fill in a variable such as <code>${FILEPATH}</code>, and has no escape for one. */
    private static String quoted(String text) {
        return '"' + InertText.line(text).replaceAll("[\"\\\\]", "\\\\$0").replace("${", "$ {") + '"';
    }

    /** What lies between two fractions of a strip's length. */
    private static Polygon part(Polygon strip, double from, double to) {
        Envelope extent = strip.getEnvelopeInternal();
        return between(strip, extent.getMinX() + from * extent.getWidth(), extent.getMinX() + to * extent.getWidth());
    }

    private static Polygon between(Polygon strip, double fromNm, double toNm) {
        Envelope extent = strip.getEnvelopeInternal();
        Envelope window = new Envelope(Math.floor(fromNm), Math.ceil(toNm), extent.getMinY() - 1, extent.getMaxY() + 1);
        return (Polygon) strip.intersection(Board.rectangle(window)).getGeometryN(0);
    }

    private static String points(Polygon polygonNm, Coordinate origin) {
        return Board.corners(polygonNm).stream()
                .map(corner -> "\n      (xy " + place(corner.x - origin.x, corner.y - origin.y) + ")")
                .collect(Collectors.joining("", "(pts", ")"));
    }

    private static String place(double xNm, double yNm) {
        return Millimetres.ofNm(xNm) + " " + Millimetres.ofNm(-yNm);
    }
}
