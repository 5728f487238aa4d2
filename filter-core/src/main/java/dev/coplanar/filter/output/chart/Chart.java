package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.output.drawing.Svg.Anchor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Curves on a grid. Names go in a legend above it, where no curve can run into them. */
public final class Chart {
    private static final double LEFT_PX = 66;
    private static final double RIGHT_PX = 22;
    private static final double BOTTOM_PX = 42;
    private static final double HATCH_PX = 6;
    private static final double BLEED_PX = 5;
    private static final double SWATCH_HEIGHT_PX = 8;
    private static final Pen GRID = Pen.solid("#dde2e8", 0.7);
    private static final Pen FRAME = Pen.solid("#7b8794", 0.8);

    private final Axis horizontal;
    private final Axis vertical;
    private final Svg shading;
    private final Svg curves;
    private final Svg rings;
    private final Legend legend = new Legend();

    public Chart(double widthPx, double gridHeightPx, Axis horizontal, Axis vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        shading = new Svg(gridWidthPx(widthPx), gridHeightPx);
        curves = new Svg(shading.widthPx(), gridHeightPx);
        rings = new Svg(shading.widthPx() + 2 * BLEED_PX, gridHeightPx + 2 * BLEED_PX);
    }

    /** What a chart of this width leaves for its horizontal axis. */
    public static double gridWidthPx(double widthPx) {
        return widthPx - LEFT_PX - RIGHT_PX;
    }

    /** Shades a range of the horizontal axis. */
    public void shade(double from, double to, String color) {
        shading.rectangle(xPx(from), 0, Math.max(1, xPx(to) - xPx(from)), shading.heightPx(), color);
    }

    /** The points run from left to right. A curve with an empty name stays out of the legend. */
    public void curve(String name, List<Point> points, Pen pen) {
        List<Point> curvePx = points.stream()
                .filter(point -> !Double.isNaN(point.y()))
                .map(point -> new Point(xPx(point.x()), yPx(point.y())))
                .toList();
        curves.polyline(Envelope.of(curvePx), pen);
        if (!name.isEmpty()) {
            legend.add(name, pen);
        }
    }

    /** Fills the room between two curves that run from left to right. */
    public void area(String name, List<Point> lower, List<Point> upper, String color) {
        List<Point> outline = new ArrayList<>(lower);
        Collections.reverse(outline);
        outline.addAll(upper);
        curves.polygon(
                outline.stream()
                        .map(point -> new Point(xPx(point.x()), yPx(point.y())))
                        .toList(),
                color);
        legend.add(name, Pen.solid(color, SWATCH_HEIGHT_PX));
    }

    /** A level that a curve must not cross, hatched on the forbidden side. */
    public void barrier(String name, double from, double to, double level, boolean forbidsAbove, Pen pen) {
        double widenPx = Math.max(0, 1.5 * HATCH_PX - (xPx(to) - xPx(from)) / 2);
        double leftPx = Math.max(0, xPx(from) - widenPx);
        double rightPx = Math.min(curves.widthPx(), xPx(to) + widenPx);
        if (leftPx >= rightPx) {
            return;
        }
        double levelPx = yPx(level);
        double tipPx = levelPx + (forbidsAbove ? -HATCH_PX : HATCH_PX);
        Pen hatch = Pen.solid(pen.color(), 0.7);
        for (int stroke = 1; leftPx + stroke * HATCH_PX <= rightPx + 0.01; stroke++) {
            curves.line(leftPx + (stroke - 1) * HATCH_PX, levelPx, leftPx + stroke * HATCH_PX, tipPx, hatch);
        }
        curves.line(leftPx, levelPx, rightPx, levelPx, pen);
        legend.add(name, pen);
    }

    /** Marks a point, whole even on the grid's edge. One outside the grid is left out. */
    public void ring(Point point, String color) {
        double x = xPx(point.x());
        double y = yPx(point.y());
        if (x > -1 && x < curves.widthPx() + 1 && y > -1 && y < curves.heightPx() + 1) {
            rings.ring(x + BLEED_PX, y + BLEED_PX, color);
        }
    }

    /** Rings of one kind, which the legend names if there are any. */
    public void rings(String name, List<Point> points, String color) {
        points.forEach(point -> ring(point, color));
        if (!points.isEmpty()) {
            legend.add(name, Pen.solid(color, SWATCH_HEIGHT_PX / 2));
        }
    }

    /** A ring with a name beside it, kept inside the grid. */
    public void ring(Point point, String color, String name) {
        ring(point, color);
        double x = xPx(point.x());
        double y = yPx(point.y());
        boolean leftwards = x > Svg.textWidthPx(name) + 8;
        rings.text(
                x + BLEED_PX + (leftwards ? -6 : 6),
                y + BLEED_PX + (y < 16 ? 10 : -10),
                leftwards ? Anchor.END : Anchor.START,
                name);
    }

    public Svg draw() {
        double widthPx = LEFT_PX + curves.widthPx() + RIGHT_PX;
        Svg key = legend.draw(widthPx - LEFT_PX);
        double topPx = key.heightPx() + 9;
        Svg svg = new Svg(widthPx, topPx + curves.heightPx() + BOTTOM_PX);
        svg.place(key, LEFT_PX, 0);
        svg.place(shading, LEFT_PX, topPx);
        drawGrid(svg, topPx);
        svg.place(curves, LEFT_PX, topPx);
        svg.place(rings, LEFT_PX - BLEED_PX, topPx - BLEED_PX);
        return svg;
    }

    private void drawGrid(Svg svg, double topPx) {
        double rightPx = LEFT_PX + curves.widthPx();
        double bottomPx = topPx + curves.heightPx();
        for (double tick : horizontal.ticks()) {
            double tickPx = LEFT_PX + xPx(tick);
            svg.line(tickPx, topPx, tickPx, bottomPx, GRID);
            svg.text(tickPx, bottomPx + 12, Anchor.MIDDLE, horizontal.label(tick));
        }
        for (double tick : vertical.ticks()) {
            double tickPx = topPx + yPx(tick);
            svg.line(LEFT_PX, tickPx, rightPx, tickPx, GRID);
            svg.text(LEFT_PX - 6, tickPx, Anchor.END, vertical.label(tick));
        }
        svg.line(LEFT_PX, topPx, LEFT_PX, bottomPx, FRAME);
        svg.line(LEFT_PX, bottomPx, rightPx, bottomPx, FRAME);
        svg.text((LEFT_PX + rightPx) / 2, bottomPx + 31, Anchor.MIDDLE, horizontal.title());
        svg.uprightText(9, (topPx + bottomPx) / 2, vertical.title());
    }

    private double xPx(double value) {
        return horizontal.fraction(value) * curves.widthPx();
    }

    /** Bounded, but so far outside the grid that a curve leaves it at its true slope. */
    private double yPx(double value) {
        return Math.max(-20, Math.min(20, 1 - vertical.fraction(value))) * curves.heightPx();
    }
}
