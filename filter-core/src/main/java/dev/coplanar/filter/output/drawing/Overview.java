package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Plate;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.output.drawing.Svg.Anchor;
import java.util.ArrayList;
import java.util.List;

/** The whole mask to scale: the strips dimensioned above it, the gaps, tuning planes and totals below. */
final class Overview {
    static final double WIDTH_PX = 900;

    private static final double SIDE_PX = 70;
    private static final double TALLEST_PX = 240;
    private static final double CLEAR_PX = 14;

    private Overview() {}

    static Svg draw(Mask mask, List<Spot> faults) {
        Pattern pattern = mask.pattern();
        Rectangle outline = mask.outline();
        LengthUnit unit = LengthUnit.suiting(mask.line());
        double lengthM = outline.rightM() - outline.leftM();
        double widthM = outline.topM() - outline.bottomM();
        Rectangle edge = mask.edge();
        double edgeLengthM = edge.rightM() - edge.leftM();
        double pxPerM = Math.min((WIDTH_PX - 2 * SIDE_PX) / edgeLengthM, TALLEST_PX / (edge.topM() - edge.bottomM()));
        View unplaced = new View(edge, pxPerM, (WIDTH_PX - edgeLengthM * pxPerM) / 2, 0);

        LabelRows stripLabels = new LabelRows();
        LabelRows gapLabels = new LabelRows();
        for (int gap = 0; gap < pattern.gaps().size(); gap++) {
            gapLabels.add(unplaced.xPx((pattern.gapStartM(gap) + gapEndM(pattern, gap)) / 2), "G" + (gap + 1));
        }
        List<Placed> sections = sections(pattern);
        sections.forEach(placed -> stripLabels.add(
                unplaced.xPx(placed.fromM + placed.section.lengthM() / 2), unit.section(placed.section)));
        LabelRows plateLabels = new LabelRows();
        for (Plate plate : mask.plates()) {
            plateLabels.add(unplaced.xPx((plate.area().leftM() + plate.area().rightM()) / 2), label(plate, unit));
        }
        double stripLinePx = stripLabels.heightPx() + 4;
        View view = new View(edge, pxPerM, unplaced.leftPx(), stripLinePx + CLEAR_PX);
        double plateLabelsEndPx = view.bottomPx() + 4 + plateLabels.heightPx();
        double gapLabelsEndPx = plateLabelsEndPx + gapLabels.heightPx();
        double planesLinePx = gapLabelsEndPx + 10;
        Svg svg = new Svg(WIDTH_PX, planesLinePx + 56);
        view.paint(mask, faults, svg);
        stripLabels.draw(svg, stripLinePx - 2);
        plateLabels.draw(svg, plateLabelsEndPx);
        gapLabels.draw(svg, gapLabelsEndPx);

        Dimensions dimensions = new Dimensions(svg, view);
        sections.forEach(placed -> dimensions.along(
                placed.fromM,
                placed.fromM + placed.section.lengthM(),
                mask.line().stripM() / 2,
                stripLinePx));
        // These extension lines start below the gaps' numbers, which they would otherwise strike through.
        double belowLabelsM = edge.bottomM() - (gapLabelsEndPx - view.bottomPx()) / pxPerM;
        dimensions.along(0, pattern.lengthM(), pattern.gaps().isEmpty() ? 0 : belowLabelsM, planesLinePx);
        String planes = unit.number(pattern.lengthM()) + " without feeds";
        svg.text(WIDTH_PX / 2, planesLinePx + 12, Anchor.MIDDLE, planes);
        dimensions.along(outline.leftM(), outline.rightM(), outline.bottomM(), planesLinePx + 30);
        svg.text(WIDTH_PX / 2, planesLinePx + 42, Anchor.MIDDLE, unit.number(lengthM) + " with feeds");
        dimensions.across(outline.bottomM(), outline.topM(), outline.rightM(), view.rightPx() + CLEAR_PX);
        svg.text(view.rightPx() + CLEAR_PX + 6, view.yPx(0), Anchor.START, unit.number(widthM));
        svg.text(view.leftPx() - 8, view.yPx(0), Anchor.END, "Port 1");
        return svg;
    }

    private record Placed(Strip.Section section, double fromM) {}

    /** Of the strips between gaps, from left to right. */
    private static List<Placed> sections(Pattern pattern) {
        List<Placed> sections = new ArrayList<>();
        for (int gap = 0; gap + 1 < pattern.gaps().size(); gap++) {
            Strip strip = pattern.strips().get(gap);
            for (int place = 0; place < strip.sections().size(); place++) {
                sections.add(new Placed(strip.sections().get(place), gapEndM(pattern, gap) + strip.startM(place)));
            }
        }
        return sections;
    }

    private static String label(Plate plate, LengthUnit unit) {
        return "plane " + unit.size(plate.area()) + ", height " + unit.number(plate.heightM());
    }

    private static double gapEndM(Pattern pattern, int gap) {
        return pattern.gapStartM(gap) + pattern.gaps().get(gap).lengthM();
    }
}
