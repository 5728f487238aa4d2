package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.table.CheckRow;
import dev.coplanar.filter.output.table.FrequencyUnit;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The envelope of the response over the tolerances, against the limits. */
public final class YieldCharts {
    private static final double HALF_PX = ResponseCharts.WIDE_PX / 2;

    private record Tints(String extreme, String sampled) {}

    private static final Tints TRANSMISSION = new Tints("#c9dbf0", "#8fb3dd");
    private static final Tints REFLECTION = new Tints("#f8e0c6", "#eebb88");

    private final FilterSpec spec;
    private final Response response;
    private final List<Yield.Slice> envelope;
    private final FrequencyUnit unit;
    private final LimitMarks limits;
    private final Band closeBand;

    public YieldCharts(Verdict verdict, Yield found) {
        spec = verdict.design().spec();
        response = verdict.design().response();
        envelope = found.envelope();
        unit = FrequencyUnit.suiting(spec);
        limits = LimitMarks.ofResponse(verdict);
        closeBand = ResponseCharts.closeBand(spec);
    }

    public String whole() {
        double floorDb = Math.min(
                Math.max(-90, leastDb(spec.band(), Yield.Magnitudes::transmissionDb)),
                limits.lowestDb(row -> true) - 5);
        Chart chart = transmission(ResponseCharts.WIDE_PX, spec.band(), floorDb);
        limits.draw(chart, row -> !row.isExcessLoss() && !row.isReturnLoss());
        return chart.draw().markup("The envelope of S21 over the whole band");
    }

    public String transmission() {
        Band passband = spec.passband().orElse(closeBand);
        double worstDb = Math.min(
                leastDb(passband, Yield.Magnitudes::transmissionDb), limits.lowestDb(ResponseCharts::capsLoss));
        Chart chart = transmission(HALF_PX, closeBand, Math.max(-90, worstDb - 1));
        limits.draw(chart, ResponseCharts::capsLoss);
        return chart.draw().markup("The envelope of S21");
    }

    public String reflection() {
        double floorDb = Math.min(
                limits.lowestDb(CheckRow::isReturnLoss) - 5,
                Math.max(-35, leastDb(closeBand, Yield.Magnitudes::reflectionDb)));
        Chart chart = chart(HALF_PX, closeBand, Axis.around("S11 or S22 (dB)", floorDb, 0, 8));
        shade(chart, Yield.Magnitudes::reflectionDb, REFLECTION);
        chart.curve("Design", designed(closeBand, TwoPort::returnLossDb), ResponseCharts.REFLECTION);
        limits.draw(chart, CheckRow::isReturnLoss);
        return chart.draw().markup("The envelope of the reflection");
    }

    private Chart transmission(double widthPx, Band band, double floorDb) {
        Chart chart = chart(widthPx, band, Axis.around("S21 (dB)", floorDb, 0, 8));
        shade(chart, Yield.Magnitudes::transmissionDb, TRANSMISSION);
        chart.curve("Design", designed(band, TwoPort::insertionLossDb), ResponseCharts.TRANSMISSION);
        return chart;
    }

    private Chart chart(double widthPx, Band band, Axis vertical) {
        return ResponseCharts.chart(widthPx, 220, band, vertical, unit, spec.passband());
    }

    private void shade(Chart chart, Function<Yield.Magnitudes, Yield.Range> figure, Tints tints) {
        area(chart, "Extremes", figure.compose(Yield.Slice::extreme), tints.extreme);
        area(chart, "90 %", figure.compose(Yield.Slice::sampled), tints.sampled);
    }

    private void area(Chart chart, String name, Function<Yield.Slice, Yield.Range> range, String color) {
        chart.area(
                name,
                edge(slice -> range.apply(slice).least()),
                edge(slice -> range.apply(slice).most()),
                color);
    }

    private List<Point> edge(ToDoubleFunction<Yield.Slice> valueDb) {
        return envelope.stream()
                .map(slice -> new Point(unit.of(slice.frequencyHz()), valueDb.applyAsDouble(slice)))
                .toList();
    }

    private List<Point> designed(Band band, ToDoubleFunction<TwoPort> lossDb) {
        return new Samples(spec, response, band).curve(hz -> -lossDb.applyAsDouble(response.at(hz)));
    }

    private double leastDb(Band band, Function<Yield.Magnitudes, Yield.Range> figure) {
        return envelope.stream()
                .filter(slice -> band.contains(slice.frequencyHz()))
                .mapToDouble(slice -> figure.apply(slice.extreme()).least())
                .reduce(-0.01, Math::min);
    }
}
