package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.output.drawing.Svg.Anchor;
import dev.coplanar.filter.support.text.Label;
import java.util.ArrayList;
import java.util.List;

/**
 * The dimensioned pictures of a mask.
 *
 * @param details one for each gap or, with none, one of the line, then one of any pad; two fit across the overview
 * @param captions lines that each fit across the sheet
 */
public record LayoutDrawing(Svg overview, List<Svg> details, LengthUnit unit, List<String> captions) {
    private static final double MARGIN_PX = 20;
    private static final double HEADER_PX = 64;

    /** So many characters fit across the sheet, even if each is as wide as it is high. */
    private static final int LONGEST_HEADING = 72;

    /** Rings each of the faults, which are places that break a design rule. */
    public static LayoutDrawing of(Mask mask, List<Spot> faults) {
        List<Svg> details = new ArrayList<>();
        for (int gap = 0; gap < mask.pattern().gaps().size(); gap++) {
            details.add(Detail.ofGap(mask, faults, gap));
        }
        if (details.isEmpty()) {
            details.add(Detail.ofLine(mask, faults));
        }
        mask.feed().pad().ifPresent(pad -> details.add(Detail.ofPad(mask, faults, pad)));
        LengthUnit unit = LengthUnit.suiting(mask.line());
        String caption = "Top metal from above, to scale. Dimensions in " + unit.symbol()
                + "; x = 0 where the left feed ends."
                + (mask.vias().isEmpty() ? "" : " Grey: " + mask.vias().size() + " vias.")
                + (faults.isEmpty() ? "" : " Red rings: broken design rules.");
        String above = (mask.etchBiasM() == 0 ? "" : "Finished sizes, without the etch bias. ")
                + (!mask.pattern().hasSteps() ? "" : "Narrow sections: length × width. ")
                + (mask.bridges().isEmpty() ? "" : "Violet: bridges, solid where they land on the grounds. ")
                + (mask.plates().isEmpty() ? "" : "Dashed: tuning planes, which the fab does not make.");
        return new LayoutDrawing(
                Overview.draw(mask, faults),
                List.copyOf(details),
                unit,
                above.isEmpty() ? List.of(caption) : List.of(caption, above.strip()));
    }

    public String caption() {
        return String.join(" ", captions);
    }

    /** All of the pictures on one sheet, as an SVG file. */
    public String sheet(Label label) {
        double detailsTopPx = HEADER_PX + overview.heightPx() + MARGIN_PX;
        int rows = (details.size() + 1) / 2;
        Svg sheet = new Svg(overview.widthPx() + 2 * MARGIN_PX, detailsTopPx + rows * Detail.HEIGHT_PX + MARGIN_PX);
        sheet.rectangle(0, 0, sheet.widthPx(), sheet.heightPx(), "#fff");
        sheet.heading(MARGIN_PX, MARGIN_PX, heading(label.name()));
        for (int row = 0; row < captions.size(); row++) {
            sheet.text(MARGIN_PX, MARGIN_PX + 18 + row * Dimensions.ROW_PX, Anchor.START, captions.get(row));
        }
        sheet.place(overview, MARGIN_PX, HEADER_PX);
        for (int index = 0; index < details.size(); index++) {
            int row = index / 2;
            sheet.place(
                    details.get(index),
                    MARGIN_PX + (index % 2) * Detail.WIDTH_PX,
                    detailsTopPx + row * Detail.HEIGHT_PX);
        }
        return sheet.markup(label.name(), label.description());
    }

    /** The end of a long name, which tells it from its neighbours. */
    private static String heading(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_HEADING
                ? name
                : "…" + name.substring(name.offsetByCodePoints(name.length(), 1 - LONGEST_HEADING));
    }
}
