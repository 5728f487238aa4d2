package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.design.GapCurves.Curve;
import dev.coplanar.filter.design.GapCurves.Mark;
import dev.coplanar.filter.design.GapCurves.Sample;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.output.table.QualityCause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The charts of curves.html. A type has one colour in all of them, and is dashed under an overlay. */
public record CurveCharts(GapCurves curves, LengthUnit unit) {
    private static final Pen WANTED = new Pen(Svg.INK, 0.9, "2 3");
    private static final double WIDE_PX = ResponseCharts.WIDE_PX;

    /** What an axis shows. */
    private record Figure(String title, ToDoubleFunction<Sample> value) {}

    public String strength() {
        Axis lengths = logarithmic(length());
        Chart chart = plot(
                WIDE_PX,
                lengths,
                length(),
                Axis.logarithmic(symbol(), strengths().getMin(), strengths().getMax()),
                inverter());
        wanted().forEach(j ->
                chart.curve("J wanted", List.of(new Point(lengths.from(), j), new Point(lengths.to(), j)), WANTED));
        return chart.draw().markup("J against gap length");
    }

    /** Empty if nothing is lost. */
    public Optional<String> qualityByStrength() {
        Figure q = new Figure("Unloaded Q", sample -> sample.q(QualityFactor::total));
        if (values(q).findAny().isEmpty()) {
            return Optional.empty();
        }
        Axis qualities = logarithmic(q);
        Chart chart = plot(WIDE_PX, Axis.around(symbol(), 0, strengths().getMax(), 10), inverter(), qualities, q);
        wanted().forEach(j ->
                chart.curve("J wanted", List.of(new Point(j, qualities.from()), new Point(j, qualities.to())), WANTED));
        return Optional.of(chart.draw().markup("Q against J"));
    }

    public String phase() {
        Figure phi =
                new Figure("φ (°)", sample -> Math.toDegrees(sample.figures().phiRad()));
        DoubleSummaryStatistics range = values(phi).summaryStatistics();
        return half(Axis.around(phi.title, range.getMin(), range.getMax(), 8), phi);
    }

    public String centerLine() {
        Figure l = new Figure(
                "ℓ (" + unit.symbol() + ")", sample -> sample.figures().centerLineM() * unit.perM());
        DoubleSummaryStatistics range = values(l).summaryStatistics();
        return half(Axis.around(l.title, Math.min(0, range.getMin()), range.getMax(), 8), l);
    }

    /** The left side and the right on one scale; neither if the cause takes no power. */
    public List<String> quality(QualityCause cause) {
        Figure left = new Figure(
                cause.name() + " Q, left",
                sample -> cause.q().applyAsDouble(sample.figures().leftQ()));
        Figure right = new Figure(
                cause.name() + " Q, right",
                sample -> cause.q().applyAsDouble(sample.figures().rightQ()));
        DoubleSummaryStatistics range =
                DoubleStream.concat(values(left), values(right)).summaryStatistics();
        return range.getCount() == 0
                ? List.of()
                : Stream.of(left, right)
                        .map(side -> half(Axis.logarithmic(side.title, range.getMin(), range.getMax()), side))
                        .toList();
    }

    public static String name(Mark mark) {
        return mark.gaps().stream().map(gap -> "G" + (gap + 1)).collect(Collectors.joining(", "));
    }

    public static String name(Element gap) {
        return gap.typeName().replace(" um", " µm");
    }

    private String half(Axis vertical, Figure y) {
        return plot(WIDE_PX / 2, logarithmic(length()), length(), vertical, y)
                .draw()
                .markup(y.title + " against gap length");
    }

    /** Only a wide chart has room for the legend. */
    private Chart plot(double widthPx, Axis horizontal, Figure x, Axis vertical, Figure y) {
        boolean wide = widthPx == WIDE_PX;
        Chart chart = new Chart(widthPx, wide ? 300 : 210, horizontal, vertical);
        for (Curve curve : curves.curves()) {
            List<Point> points = curve.samples().stream()
                    .map(sample -> point(sample, x, y))
                    .filter(point -> Double.isFinite(point.y()))
                    .toList();
            runs(points).forEach(run -> chart.curve(wide ? name(curve.shape()) : "", run, pen(curve)));
        }
        for (Mark mark : curves.marks()) {
            mark.sample().ifPresent(sample -> chart.ring(point(sample, x, y), Svg.INK, name(mark)));
        }
        return chart;
    }

    /** A chart takes a curve from left to right, so one that turns back is cut where it does. */
    private static List<List<Point>> runs(List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        for (int start = 0, end = 1; end < points.size(); end++) {
            double x = points.get(end).x();
            if (end == points.size() - 1
                    || (x > points.get(end - 1).x()) != (points.get(end + 1).x() > x)) {
                runs.add(points.subList(start, end + 1).stream()
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList());
                start = end;
            }
        }
        return runs;
    }

    private Pen pen(Curve own) {
        Element shape = own.shape();
        List<String> bare = curves.curves().stream()
                .map(curve -> name(curve.shape().under(Optional.empty())))
                .distinct()
                .toList();
        String color = Palette.COLORS.get(bare.indexOf(name(shape.under(Optional.empty()))) % Palette.COLORS.size());
        return new Pen(color, own.lowRadiation() ? 1 : 1.8, shape.overlay().isPresent() ? "6 3" : "");
    }

    private static Point point(Sample sample, Figure x, Figure y) {
        return new Point(x.value.applyAsDouble(sample), y.value.applyAsDouble(sample));
    }

    private Figure length() {
        return new Figure(
                (curves.hasStraps() ? "Length, or depth of cuts (" : "Gap length (") + unit.symbol() + ")",
                sample -> sample.gap().tunedM() * unit.perM());
    }

    private String symbol() {
        return curves.hasStraps() ? "J or K" : "J";
    }

    private Figure inverter() {
        return new Figure(symbol(), sample -> sample.figures().inverter());
    }

    /** Also holds a wanted J that no curve reaches. */
    private DoubleSummaryStatistics strengths() {
        return DoubleStream.concat(values(inverter()), wanted()).summaryStatistics();
    }

    private Axis logarithmic(Figure figure) {
        DoubleSummaryStatistics range = values(figure).summaryStatistics();
        return Axis.logarithmic(figure.title, range.getMin(), range.getMax());
    }

    private DoubleStream wanted() {
        return curves.marks().stream().flatMapToDouble(mark -> mark.wanted().stream());
    }

    private DoubleStream values(Figure figure) {
        return Stream.concat(
                        curves.curves().stream().flatMap(curve -> curve.samples().stream()),
                        curves.marks().stream().flatMap(mark -> mark.sample().stream()))
                .mapToDouble(figure.value)
                .filter(Double::isFinite);
    }
}
