package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.TuningCurve;
import dev.coplanar.filter.analysis.TuningCurve.Point;
import dev.coplanar.filter.design.line.SlotMode;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.output.chart.Axis;
import dev.coplanar.filter.output.chart.Chart;
import dev.coplanar.filter.output.chart.ResponseCharts;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.output.table.FrequencyUnit;
import dev.coplanar.filter.output.table.Table;
import dev.coplanar.filter.support.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What the report says of bridges and tuning planes. */
record CoverTables(FilterDesign design, LengthUnit unit) {
    /** Williams and Schwarz (1983), section IV: three planes, each set by hand. */
    private static final double PAPERS_SHIFT = 0.07;

    private static final double CHART_PX = ResponseCharts.WIDE_PX / 3;

    Table bridges(SlotMode mode) {
        List<List<String>> rows = new ArrayList<>();
        for (SlotMode.Bridge bridge : mode.bridges()) {
            Overlay overlay = design.circuit()
                    .pattern()
                    .gaps()
                    .get(bridge.gap())
                    .overlay()
                    .orElseThrow();
            rows.add(List.of(
                    "G" + (bridge.gap() + 1),
                    unit.quantity(overlay.widthM()),
                    unit.quantity(overlay.thicknessM()),
                    Decimals.significant(overlay.permittivity(), 4),
                    Decimals.fixed(-bridge.withoutDb(), 2),
                    Decimals.fixed(-bridge.withDb(), 2)));
        }
        return new Table(List.of("Gap", "Width", "Height", "εr", "Without the bridge (dB)", "With it (dB)"), rows);
    }

    String planes(TuningCurve curve) {
        return curve.planes().stream()
                .map(plane -> "R" + (plane.resonator() + 1) + " ("
                        + unit.size(plane.plate(
                                design.circuit().line(), design.circuit().pattern())) + " " + unit.symbol() + ")")
                .collect(Collectors.joining(", "));
    }

    String usable(TuningCurve curve) {
        Point highest = curve.usable().highest();
        Point lowest = curve.usable().lowest();
        return "With all planes at one height, the passband keeps its shape from " + percent(highest.shift()) + " ("
                + height(highest)
                + ") to " + percent(lowest.shift()) + " (" + height(lowest) + "). Williams and Schwarz reached "
                + Decimals.fixed(100 * PAPERS_SHIFT, 0)
                + " % on their narrow filter, with three planes set one by one.";
    }

    List<String> charts(TuningCurve curve) {
        return List.of(
                chart(curve, "Shift of the centre (%)", point -> 100 * point.shift()),
                chart(curve, "Loss at the centre (dB)", Point::lossDb),
                chart(curve, "Return loss (dB)", Point::returnLossDb));
    }

    Table points(TuningCurve curve) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(height(curve.nominal()) + ", as judged", curve.nominal()));
        curve.points().forEach(point -> rows.add(row(height(point), point)));
        return new Table(head("Height"), rows);
    }

    Table corrections(TuningCurve curve) {
        List<List<String>> rows = new ArrayList<>();
        for (TuningCurve.Correction correction : curve.corrections()) {
            String error = percent(correction.error()) + ": ";
            rows.add(correction
                    .setting()
                    .map(setting -> row(
                            error
                                    + setting.heightsM().stream()
                                            .map(unit::number)
                                            .collect(Collectors.joining(", ")) + " " + unit.symbol(),
                            setting.result()))
                    .orElse(List.of(
                            error + "out of reach",
                            Table.NOT_APPLICABLE,
                            Table.NOT_APPLICABLE,
                            Table.NOT_APPLICABLE,
                            Table.NOT_APPLICABLE)));
        }
        return new Table(head("Error, and the heights that correct it"), rows);
    }

    private String chart(TuningCurve curve, String title, ToDoubleFunction<Point> figure) {
        List<dev.coplanar.filter.output.drawing.Point> points = curve.points().stream()
                .sorted(Comparator.comparingDouble(Point::heightM))
                .map(point -> new dev.coplanar.filter.output.drawing.Point(
                        point.heightM() * unit.perM(), figure.applyAsDouble(point)))
                .toList();
        DoubleSummaryStatistics range =
                curve.points().stream().mapToDouble(figure).summaryStatistics();
        double highest = points.get(points.size() - 1).x();
        Chart chart = new Chart(
                CHART_PX,
                150,
                Axis.horizontal("Height (" + unit.symbol() + ")", 0, highest, Chart.gridWidthPx(CHART_PX)),
                Axis.around(title, Math.min(0, range.getMin()), range.getMax(), 5));
        chart.shade(
                Math.min(highest, curve.usable().lowest().heightM() * unit.perM()),
                Math.min(highest, curve.usable().highest().heightM() * unit.perM()),
                "#e6f1ea");
        chart.curve("All planes alike", points, ResponseCharts.TRANSMISSION);
        return chart.draw().markup(title + " against the planes' height");
    }

    private static List<String> head(String first) {
        return List.of(first, "Centre", "Shift", "Loss (dB)", "Return loss (dB)");
    }

    private List<String> row(String name, Point point) {
        return List.of(
                name,
                FrequencyUnit.suiting(design.spec()).quantity(point.centerHz()),
                percent(point.shift()),
                Decimals.fixed(point.lossDb(), 2),
                Decimals.fixed(point.returnLossDb(), 1));
    }

    private String height(Point point) {
        return Double.isFinite(point.heightM()) ? unit.quantity(point.heightM()) : "no planes";
    }

    private static String percent(double fraction) {
        return Decimals.signed(100 * fraction, 2) + " %";
    }
}
