package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.output.drawing.Svg.Anchor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names of a chart's pens, each once, in as many rows as they need. */
final class Legend {
    private static final double ROW_PX = 18;
    private static final double SWATCH_PX = 20;
    private static final double NAME_PX = SWATCH_PX + 5;

    private record Entry(String name, Pen pen) {}

    private record Placed(Entry entry, double leftPx, double middlePx) {}

    private final Set<Entry> entries = new LinkedHashSet<>();

    void add(String name, Pen pen) {
        entries.add(new Entry(name, pen));
    }

    Svg draw(double widthPx) {
        List<Placed> places = new ArrayList<>();
        double leftPx = 0;
        int row = 0;
        for (Entry entry : entries) {
            double entryPx = NAME_PX + Svg.textWidthPx(entry.name());
            if (leftPx + entryPx > widthPx) {
                leftPx = 0;
                row++;
            }
            places.add(new Placed(entry, leftPx, (row + 0.5) * ROW_PX));
            leftPx += entryPx + 10;
        }
        Svg svg = new Svg(widthPx, (row + 1) * ROW_PX);
        for (Placed place : places) {
            double y = place.middlePx();
            svg.line(
                    place.leftPx(),
                    y,
                    place.leftPx() + SWATCH_PX,
                    y,
                    place.entry().pen());
            svg.text(place.leftPx() + NAME_PX, y, Anchor.START, place.entry().name());
        }
        return svg;
    }
}
