package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.BridgeLayer;
import java.util.Arrays;
import java.util.List;

/** The layers of {@code gerber/}. They are named as KiCad names its own, for order forms that go by the name. */
public enum BoardFile {
    TOP_COPPER("F_Cu.gbr", "top metal"),
    BOTTOM_COPPER("B_Cu.gbr", "bottom metal"),
    TOP_MASK("F_Mask.gbr", "where the top must stay bare"),
    BOTTOM_MASK("B_Mask.gbr", "the underside, all bare"),
    PROFILE("Edge_Cuts.gbr", "outline, on the line's centre"),
    DRILL("PTH.drl", "plated holes"),
    // Not "overlay", which many order forms take for the silk screen.
    BRIDGE_PATCH("Bridge_Patch.gbr", "patches under the bridges"),
    BRIDGE_METAL("Bridge_Metal.gbr", "bridges, with their landings"),
    BRIDGE_CONTACTS("Bridge_Contacts.gbr", "where they join the grounds");

    public static final String FOLDER = "gerber";

    private final String suffix;
    private final String purpose;

    BoardFile(String suffix, String purpose) {
        this.suffix = suffix;
        this.purpose = purpose;
    }

    /** Bottom copper, holes and bridges only where there are some: a fab would charge for an empty layer. */
    public static List<BoardFile> of(Board board) {
        return Arrays.stream(values())
                .filter(file -> switch (file) {
                    case TOP_COPPER, TOP_MASK, BOTTOM_MASK, PROFILE -> true;
                    case BOTTOM_COPPER -> board.backed();
                    case DRILL -> !board.mask().vias().isEmpty();
                    case BRIDGE_PATCH, BRIDGE_METAL, BRIDGE_CONTACTS -> board.bridged();
                })
                .toList();
    }

    /** From the spec's output folder. */
    public String path() {
        return FOLDER + "/" + fileName();
    }

    public String purpose() {
        return purpose;
    }

    public String write(Board board) {
        return switch (this) {
            case TOP_COPPER -> new Gerber(board, this).copper(board.mask().polygonsNm());
            case BOTTOM_COPPER -> new Gerber(board, this).copper(board.mask().bottomPolygonsNm());
            case TOP_MASK -> new Gerber(board, this).areas(board.mask().solderMaskOpeningsNm());
            case BOTTOM_MASK -> new Gerber(board, this).areas(board.bottomOpeningsNm());
            case PROFILE -> new Gerber(board, this).profile();
            case DRILL -> Excellon.write(board);
            case BRIDGE_PATCH -> new Gerber(board, this).areas(board.mask().polygonsNm(BridgeLayer.PATCH));
            case BRIDGE_METAL -> new Gerber(board, this).areas(board.mask().polygonsNm(BridgeLayer.METAL));
            case BRIDGE_CONTACTS -> new Gerber(board, this).areas(board.mask().polygonsNm(BridgeLayer.CONTACTS));
        };
    }

    String fileName() {
        return "layout-" + suffix;
    }

    /** The value of Gerber's {@code .FileFunction}. */
    String function() {
        return switch (this) {
            case TOP_COPPER -> "Copper,L1,Top";
            case BOTTOM_COPPER -> "Copper,L2,Bot";
            case TOP_MASK -> "Soldermask,Top";
            case BOTTOM_MASK -> "Soldermask,Bot";
            case PROFILE -> "Profile,NP";
            case DRILL -> "Plated,1,2,PTH";
            // As "Copper", the bridges would be a layer of the laminate, and renumber the others.
            case BRIDGE_PATCH -> "Other,BridgePatch";
            case BRIDGE_METAL -> "Other,BridgeMetal";
            case BRIDGE_CONTACTS -> "Other,BridgeContacts";
        };
    }

    /** Negative where the image shows the absence of material. */
    String polarity() {
        return this == TOP_MASK || this == BOTTOM_MASK ? "Negative" : "Positive";
    }
}
