package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.output.drawing.Svg.Anchor;
import java.util.List;

/** Draws dimension lines around a view. Arrows point inwards from outside where they do not fit between. */
record Dimensions(Svg svg, View view) {
    static final double ROW_PX = 15;

    private static final Pen LINE = Pen.solid(Svg.INK, 0.7);
    private static final Pen EXTENSION = Pen.solid("#5b6775", 0.5);
    private static final double ARROW_PX = 6;
    private static final double OVERSHOOT_PX = 4;

    /** Between two values of x, on the line at {@code linePx}, with extension lines from {@code featureYM}. */
    void along(double fromM, double toM, double featureYM, double linePx) {
        double featurePx = view.yPx(featureYM);
        double endPx = linePx + Math.copySign(OVERSHOOT_PX, linePx - featurePx);
        for (double xM : List.of(fromM, toM)) {
            svg.line(view.xPx(xM), featurePx, view.xPx(xM), endPx, EXTENSION);
        }
        arrows(new Point(view.xPx(fromM), linePx), new Point(view.xPx(toM), linePx), new Point(1, 0));
    }

    /** From a value of y up to another, on the line at {@code linePx}, with extension lines from {@code featureXM}. */
    void across(double fromM, double toM, double featureXM, double linePx) {
        double featurePx = view.xPx(featureXM);
        double endPx = linePx + Math.copySign(OVERSHOOT_PX, linePx - featurePx);
        for (double yM : List.of(fromM, toM)) {
            svg.line(featurePx, view.yPx(yM), endPx, view.yPx(yM), EXTENSION);
        }
        arrows(new Point(linePx, view.yPx(toM)), new Point(linePx, view.yPx(fromM)), new Point(0, 1));
    }

    /** A name over its value, beside a dimension that runs across. */
    void caption(double xPx, double middlePx, Anchor anchor, String name, String value) {
        svg.text(xPx, middlePx - ROW_PX / 2 + 1, anchor, name);
        svg.text(xPx, middlePx + ROW_PX / 2 - 1, anchor, value);
    }

    private void arrows(Point from, Point to, Point direction) {
        boolean fitsBetween = Math.hypot(to.x() - from.x(), to.y() - from.y()) > 2.5 * ARROW_PX;
        double tailPx = fitsBetween ? ARROW_PX : -ARROW_PX;
        svg.polyline(List.of(from, to), LINE);
        arrowhead(from, direction.x() * tailPx, direction.y() * tailPx);
        arrowhead(to, -direction.x() * tailPx, -direction.y() * tailPx);
    }

    private void arrowhead(Point tip, double backXPx, double backYPx) {
        double x = tip.x() + backXPx;
        double y = tip.y() + backYPx;
        double flare = 0.3;
        svg.polygon(
                List.of(
                        tip,
                        new Point(x + flare * backYPx, y - flare * backXPx),
                        new Point(x - flare * backYPx, y + flare * backXPx)),
                Svg.INK);
    }
}
