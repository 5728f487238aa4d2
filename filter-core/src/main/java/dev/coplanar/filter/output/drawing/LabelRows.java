package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.output.drawing.Svg.Anchor;
import java.util.ArrayList;
import java.util.List;

/** Labels along a line, added from left to right. One that would touch its neighbour moves out a row. */
final class LabelRows {
    private record Label(double middlePx, int row, String text) {}

    private final List<Label> labels = new ArrayList<>();
    private final List<Double> rowEndsPx = new ArrayList<>();

    void add(double middlePx, String text) {
        double halfPx = Svg.textWidthPx(text) / 2 + 1;
        int row = 0;
        while (row < rowEndsPx.size() && rowEndsPx.get(row) > middlePx - halfPx) {
            row++;
        }
        if (row == rowEndsPx.size()) {
            rowEndsPx.add(0.0);
        }
        rowEndsPx.set(row, middlePx + halfPx);
        labels.add(new Label(middlePx, row, text));
    }

    double heightPx() {
        return rowEndsPx.size() * Dimensions.ROW_PX;
    }

    /** Upwards from {@code bottomPx}. */
    void draw(Svg svg, double bottomPx) {
        for (Label label : labels) {
            svg.text(label.middlePx(), bottomPx - (label.row() + 0.5) * Dimensions.ROW_PX, Anchor.MIDDLE, label.text());
        }
    }
}
