package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Xml;
import java.util.List;
import java.util.Optional;

/** A picture being drawn, in pixels from its top left. It has no ids or style sheet, so many can share a page. */
public final class Svg {
    public static final String INK = "#1c2530";
    public static final double FONT_PX = 12;

    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder body = new StringBuilder();
    private final double widthPx;
    private final double heightPx;

    public Svg(double widthPx, double heightPx) {
        this.widthPx = widthPx;
        this.heightPx = heightPx;
    }

    /** A little more than common sans-serif faces need. */
    public static double textWidthPx(String text) {
        return 0.58 * FONT_PX * text.length();
    }

    public double widthPx() {
        return widthPx;
    }

    public double heightPx() {
        return heightPx;
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        polyline(List.of(new Point(x1, y1), new Point(x2, y2)), pen);
    }

    public void polyline(List<Point> points, Pen pen) {
        String dashes = pen.dashes().isEmpty() ? "" : " stroke-dasharray=\"" + pen.dashes() + "\"";
        add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>",
                pairs(points), pen.color(), px(pen.widthPx()), dashes);
    }

    public void polygon(List<Point> points, String fill) {
        add("<polygon points=\"%s\" fill=\"%s\"/>", pairs(points), fill);
    }

    /** Lets what lies below it show through. */
    public void tint(List<Point> points, String fill) {
        add("<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"0.3\"/>", pairs(points), fill);
    }

    public void rectangle(double left, double top, double width, double height, String fill) {
        add("<rect %s fill=\"%s\"/>", box(left, top, width, height), fill);
    }

    public void disc(double x, double y, double radius, String fill) {
        add("<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>", px(x), px(y), px(radius), fill);
    }

    public void circle(double x, double y, double radius, Pen pen) {
        add(
                "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>",
                px(x), px(y), px(radius), pen.color(), px(pen.widthPx()));
    }

    public void ring(double x, double y, String color) {
        add(
                "<circle cx=\"%s\" cy=\"%s\" r=\"3\" fill=\"#fff\" stroke=\"%s\" stroke-width=\"1.5\"/>",
                px(x), px(y), color);
    }

    /** Centred on {@code y}. */
    public void text(double x, double y, Anchor anchor, String text) {
        String alignment = switch (anchor) {
            case START -> "";
            case MIDDLE -> " text-anchor=\"middle\"";
            case END -> " text-anchor=\"end\"";
        };
        write(x, y, alignment, text);
    }

    public void heading(double x, double y, String text) {
        write(x, y, " font-weight=\"700\"", text);
    }

    /** Reads upwards, centred on the point. */
    public void uprightText(double x, double y, String text) {
        write(x, y, " text-anchor=\"middle\" transform=\"rotate(-90 " + px(x) + " " + px(y) + ")\"", text);
    }

    /** Adds another picture, cut off at its own edges. */
    public void place(Svg part, double left, double top) {
        add("<svg %s>\n%s</svg>", box(left, top, part.widthPx, part.heightPx), part.body);
    }

    /** A whole file, which may also stand inside HTML. */
    public String markup(String title) {
        return markup(title, Optional.empty());
    }

    /** The same, with a description that is not drawn. */
    public String markup(String title, Optional<String> description) {
        String width = px(widthPx);
        String height = px(heightPx);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" fill=\"" + INK + "\" font-size=\"" + px(FONT_PX)
                + "\" font-family=\"Helvetica Neue, Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>"
                + escaped(title) + "</title>\n"
                + description
                        .map(text -> "<desc>" + Xml.escaped(text) + "</desc>\n")
                        .orElse("") + body + "</svg>\n";
    }

    private void write(double x, double y, String attributes, String text) {
        add("<text x=\"%s\" y=\"%s\"%s>%s</text>", px(x), px(y + 0.35 * FONT_PX), attributes, escaped(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String element, Object... values) {
        body.append(element.formatted(values)).append('\n');
    }

    private static String escaped(String text) {
        return Xml.escaped(InertText.line(text));
    }

    private static String box(double left, double top, double width, double height) {
        return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"".formatted(px(left), px(top), px(width), px(height));
    }

    private static String pairs(List<Point> points) {
        StringBuilder pairs = new StringBuilder();
        for (Point point : points) {
            appendPx(
                    appendPx(pairs.append(pairs.isEmpty() ? "" : " "), point.x())
                            .append(','),
                    point.y());
        }
        return pairs.toString();
    }

    private static String px(double value) {
        return appendPx(new StringBuilder(), value).toString();
    }

    /** To a hundredth, with no trailing zeros. */
    private static StringBuilder appendPx(StringBuilder text, double value) {
        long hundredths = Math.round(value * 100);
        long size = Math.abs(hundredths);
        text.append(hundredths < 0 ? "-" : "").append(size / 100);
        if (size % 100 != 0) {
            text.append('.').append(size / 10 % 10);
        }
        return size % 10 == 0 ? text : text.append(size % 10);
    }
}
