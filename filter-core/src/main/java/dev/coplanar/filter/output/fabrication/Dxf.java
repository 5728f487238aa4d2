package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.BridgeLayer;
import dev.coplanar.filter.mask.Via;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** A board as DXF R2000, the first release whose header states a unit, with the tables that the release requires. */
public final class Dxf {
    private static final int MILLIMETRES = 4;
    private static final int CLOSED = 1;
    private static final String MODEL_SPACE = "*Model_Space";
    private static final String PAPER_SPACE = "*Paper_Space";

    private enum Layer {
        TOP_METAL(1),
        BOTTOM_METAL(5),
        TOP_MASK_OPENING(3),
        BOTTOM_MASK_OPENING(4),
        DRILL(6),
        OUTLINE(7),
        BRIDGE_PATCH(2),
        BRIDGE_METAL(30),
        BRIDGE_CONTACTS(140);

        final int colour;

        Layer(int colour) {
            this.colour = colour;
        }
    }

    private final Board board;
    private final Envelope edgeNm;
    private final DxfTags tags = new DxfTags();
    private final String modelSpace = tags.newHandle();
    private final String paperSpace = tags.newHandle();
    private final String plotStyle = tags.newHandle();

    private Dxf(Board board) {
        this.board = board;
        edgeNm = board.edgeNm().getEnvelopeInternal();
    }

    public static String write(Board board) {
        Dxf drawing = new Dxf(board);
        // The header comes first, but must name a handle above all that the rest uses.
        String body = drawing.body();
        return drawing.header() + body;
    }

    private String header() {
        DxfTags header = new DxfTags();
        header.section("HEADER", () -> {
            header.tag(9, "$ACADVER").tag(1, "AC1015");
            header.tag(9, "$HANDSEED").tag(5, tags.newHandle());
            header.tag(9, "$INSUNITS").tag(70, MILLIMETRES);
            header.tag(9, "$MEASUREMENT").tag(70, 1);
            header.tag(9, "$EXTMIN")
                    .point(10, edgeNm.getMinX(), edgeNm.getMinY())
                    .tag(30, "0.0");
            header.tag(9, "$EXTMAX")
                    .point(10, edgeNm.getMaxX(), edgeNm.getMaxY())
                    .tag(30, "0.0");
        });
        return header.text();
    }

    private String body() {
        tags.section("CLASSES", () -> {});
        tags.section("TABLES", this::tables);
        tags.section("BLOCKS", () -> {
            block(MODEL_SPACE, modelSpace);
            block(PAPER_SPACE, paperSpace);
        });
        tags.section("ENTITIES", this::entities);
        tags.section("OBJECTS", this::dictionaries);
        return tags.tag(0, "EOF").text();
    }

    private void tables() {
        entry("VPORT", table("VPORT", 1), "Viewport", "*Active")
                .point(12, edgeNm.centre().x, edgeNm.centre().y)
                .tag(40, Millimetres.ofNm(edgeNm.maxExtent()))
                .tag(41, "1.0")
                .tag(0, "ENDTAB");
        String lineTypes = table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry("LTYPE", lineTypes, "Linetype", name)
                    .tag(3, "")
                    .tag(72, 65)
                    .tag(73, 0)
                    .tag(40, "0.0");
        }
        tags.tag(0, "ENDTAB");
        layers();
        entry("STYLE", table("STYLE", 1), "TextStyle", "Standard").tag(3, "txt").tag(0, "ENDTAB");
        for (String empty : List.of("VIEW", "UCS")) {
            table(empty, 0);
            tags.tag(0, "ENDTAB");
        }
        entry("APPID", table("APPID", 1), "RegApp", "ACAD").tag(0, "ENDTAB");
        String dimensionStyles = table("DIMSTYLE", 1);
        tags.tag(100, "AcDbDimStyleTable");
        entry("DIMSTYLE", dimensionStyles, "DimStyle", "Standard").tag(0, "ENDTAB");
        String blocks = table("BLOCK_RECORD", 2);
        named(tags.object("BLOCK_RECORD", modelSpace, blocks), "Block", MODEL_SPACE);
        named(tags.object("BLOCK_RECORD", paperSpace, blocks), "Block", PAPER_SPACE)
                .tag(0, "ENDTAB");
    }

    private void layers() {
        Set<Layer> layers = EnumSet.range(Layer.TOP_METAL, board.bridged() ? Layer.BRIDGE_CONTACTS : Layer.OUTLINE);
        String table = table("LAYER", layers.size() + 1);
        layer(table, "0", Layer.OUTLINE.colour);
        for (Layer layer : layers) {
            layer(table, layer.name(), layer.colour);
        }
        tags.tag(0, "ENDTAB");
    }

    private void layer(String table, String name, int colour) {
        entry("LAYER", table, "Layer", name)
                .tag(62, colour)
                .tag(6, "Continuous")
                .tag(390, plotStyle);
    }

    /** Opens a table and returns its handle. */
    private String table(String type, int entries) {
        String handle = tags.newHandle();
        tags.tag(0, "TABLE").tag(2, type).tag(5, handle).tag(330, DxfTags.NO_OWNER);
        tags.tag(100, "AcDbSymbolTable").tag(70, entries);
        return handle;
    }

    private DxfTags entry(String type, String table, String subclass, String name) {
        return named(tags.object(type, tags.newHandle(), table), subclass, name).tag(70, 0);
    }

    private static DxfTags named(DxfTags entry, String subclass, String name) {
        return entry.tag(100, "AcDbSymbolTableRecord")
                .tag(100, "AcDb" + subclass + "TableRecord")
                .tag(2, name);
    }

    private void block(String name, String owner) {
        tags.entity("BLOCK", owner, "0").tag(100, "AcDbBlockBegin").tag(2, name).tag(70, 0);
        tags.point(10, 0, 0).tag(30, "0.0").tag(3, name).tag(1, "");
        tags.entity("ENDBLK", owner, "0").tag(100, "AcDbBlockEnd");
    }

    private void entities() {
        // A tool that follows outlines would cut a strap along its seam, but a polyline cannot have a hole.
        List<Polygon> joinedNm = board.mask().joinedNm();
        boolean hasHoles = joinedNm.stream().anyMatch(polygon -> polygon.getNumInteriorRing() > 0);
        outlines(Layer.TOP_METAL, hasHoles ? board.mask().polygonsNm() : joinedNm);
        outlines(Layer.BOTTOM_METAL, board.mask().bottomPolygonsNm());
        outlines(Layer.TOP_MASK_OPENING, board.mask().solderMaskOpeningsNm());
        outlines(Layer.BOTTOM_MASK_OPENING, board.bottomOpeningsNm());
        outlines(Layer.OUTLINE, List.of(board.edgeNm()));
        outlines(Layer.BRIDGE_PATCH, board.mask().polygonsNm(BridgeLayer.PATCH));
        outlines(Layer.BRIDGE_METAL, board.mask().polygonsNm(BridgeLayer.METAL));
        outlines(Layer.BRIDGE_CONTACTS, board.mask().polygonsNm(BridgeLayer.CONTACTS));
        for (Via via : board.mask().vias()) {
            tags.entity("CIRCLE", modelSpace, Layer.DRILL.name()).tag(100, "AcDbCircle");
            tags.point(10, (double) via.xNm(), (double) via.yNm()).tag(30, "0.0");
            tags.tag(40, Millimetres.ofNm(via.drillNm() / 2.0));
        }
    }

    private void outlines(Layer layer, List<Polygon> polygonsNm) {
        for (Polygon polygon : polygonsNm) {
            List<Coordinate> corners = Board.corners(polygon);
            tags.entity("LWPOLYLINE", modelSpace, layer.name()).tag(100, "AcDbPolyline");
            tags.tag(90, corners.size()).tag(70, CLOSED);
            corners.forEach(corner -> tags.point(10, corner.x, corner.y));
        }
    }

    private void dictionaries() {
        String root = tags.newHandle();
        String groups = tags.newHandle();
        String plotStyles = tags.newHandle();
        tags.object("DICTIONARY", root, DxfTags.NO_OWNER).tag(100, "AcDbDictionary");
        tags.tag(3, "ACAD_GROUP").tag(350, groups).tag(3, "ACAD_PLOTSTYLENAME").tag(350, plotStyles);
        tags.object("DICTIONARY", groups, root).tag(100, "AcDbDictionary");
        tags.object("ACDBDICTIONARYWDFLT", plotStyles, root).tag(100, "AcDbDictionary");
        tags.tag(3, "Normal")
                .tag(350, plotStyle)
                .tag(100, "AcDbDictionaryWithDefault")
                .tag(340, plotStyle);
        tags.object("ACDBPLACEHOLDER", plotStyle, plotStyles);
    }
}
