package dev.coplanar.filter.output.report;

import dev.coplanar.filter.mask.Bridge;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.output.table.Table;
import dev.coplanar.filter.support.text.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What the fabrication note says of bridges and tuning planes.
 *
 * @param freeRows what the stack-up leaves of the page
 */
record CoversNote(Mask mask, LengthUnit unit, int freeRows) {
    private static final int MOST_KINDS = 3;

    /** The note's rows that the words on bridges take, with their files and their table's head. */
    private static final int BRIDGE_ROWS = 6;

    private static final int TUNING_ROWS = 1;

    /** Their height on the page, in rows of a table. */
    int rows() {
        return (mask.bridges().isEmpty() ? 0 : BRIDGE_ROWS + listedKinds())
                + (mask.plates().isEmpty() ? 0 : TUNING_ROWS);
    }

    int listedKinds() {
        return Math.max(0, Math.min(Math.min(kinds().size(), MOST_KINDS), freeRows - BRIDGE_ROWS));
    }

    String bridges() {
        return "Lay the patches on the top metal, then the bridges over them. Each joins both grounds, and must not"
                + " touch the strip."
                + (mask.bridges().stream().anyMatch(bridge -> bridge.overlay().isAirBridge())
                        ? " Then remove the spacers."
                        : "")
                + (kinds().size() > 1 ? " The patches share one layer, but differ." : "");
    }

    String tuning() {
        return "The prediction needs the planes dashed in layout.svg, "
                + mask.plates().stream()
                        .map(plate -> unit.quantity(plate.heightM()))
                        .distinct()
                        .collect(Collectors.joining(" / "))
                + " above the metal. Fit them at assembly.";
    }

    Table table() {
        return new Table(
                List.of("Over", "Patch", "Thickness", "Along × across", "Each landing"),
                kinds().stream().limit(listedKinds()).map(this::row).toList());
    }

    boolean listsAll() {
        return listedKinds() == kinds().size();
    }

    /** For the job file, whose stack-up can only hold layers that cover the board. */
    String orderNotes() {
        return mask.bridges().isEmpty()
                ? ""
                : " Bridges: " + bridges()
                        + kinds().stream()
                                .map(alike -> " " + gaps(alike) + ": "
                                        + material(alike.get(0).overlay()) + ", "
                                        + unit.quantity(alike.get(0).overlay().thicknessM()) + " thick.")
                                .collect(Collectors.joining());
    }

    /** Bridges that are alike, from left to right. */
    private List<List<Bridge>> kinds() {
        return List.copyOf(mask.bridges().stream()
                .collect(Collectors.groupingBy(Bridge::overlay, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private List<String> row(List<Bridge> alike) {
        Bridge bridge = alike.get(0);
        return List.of(
                gaps(alike),
                material(bridge.overlay()),
                unit.number(bridge.overlay().thicknessM()),
                unit.size(bridge.patch()),
                unit.number(bridge.landingM()));
    }

    private String gaps(List<Bridge> alike) {
        return alike.size() > 1 && alike.size() == mask.pattern().gaps().size()
                ? "Every gap"
                : alike.stream().map(bridge -> "G" + (bridge.gap() + 1)).collect(Collectors.joining(", "));
    }

    private static String material(Overlay overlay) {
        return overlay.isAirBridge()
                ? "spacer, then air"
                : "εr " + Decimals.significant(overlay.permittivity(), 4) + ", tan δ "
                        + Decimals.significant(overlay.lossTangent(), 2);
    }
}
