package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.calibration.FileFit;
import dev.coplanar.filter.analysis.measurement.MeasuredFilter;
import dev.coplanar.filter.analysis.measurement.MeasuredResonator;
import dev.coplanar.filter.analysis.measurement.Measurement;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.measurement.Resonance;
import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.analysis.verdict.MeasuredCheck;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.table.CheckRow;
import dev.coplanar.filter.output.table.FrequencyUnit;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A file's curves, with its fit and with the prediction and the limits of its mask. */
public final class MeasurementCharts {
    private static final Pen FIT = new Pen("#1c2530", 1.2, "5 3");
    private static final Pen PREDICTED_TRANSMISSION = new Pen("#7fa6d1", 1.3, "5 3");
    private static final Pen PREDICTED_REFLECTION = new Pen("#e8b583", 1.3, "2 2");
    private static final double HALF_PX = ResponseCharts.WIDE_PX / 2;
    private static final int FIT_POINTS = 401;
    private static final int MOST_RINGS = 80;

    private final Measurement measurement;
    private final Trace trace;
    private final Optional<Verdict> verdict;
    private final Optional<FilterDesign> mask;
    private final Optional<FileFit> fit;
    private final FrequencyUnit unit;

    public MeasurementCharts(Measurement measurement, Measurements all, Optional<Verdict> verdict) {
        this.measurement = measurement;
        trace = measurement.reading().trace();
        this.verdict = verdict;
        fit = all.fits().file(measurement.reading().request());
        mask = all.earlierMask(measurement)
                .or(() -> verdict.map(Verdict::design))
                .filter(any -> measurement instanceof MeasuredFilter
                        || (measurement instanceof MeasuredResonator && fit.isPresent()));
        unit = spec().map(FrequencyUnit::suiting)
                .orElseGet(() -> FrequencyUnit.suiting(trace.band().toHz()));
    }

    /** Half a page wide, to stand beside the figures. */
    public String close() {
        if (measurement instanceof MeasuredResonator resonator) {
            return fit(resonator.resonance());
        }
        if (measurement instanceof MeasuredFilter filter && filter.passband().isPresent()) {
            Band passes = filter.passband().get().band();
            Band both = filter.shift()
                    .map(shift -> passes.span(shift.predicted().band()))
                    .orElse(passes);
            Band band = Band.around(both.centerHz(), 1.3 * both.fractionalWidth());
            Chart chart = chart(HALF_PX, 200, band, -filter.passband().get().lossDb(), 8);
            predicted(chart, band, "Predicted", TwoPort::s21, PREDICTED_TRANSMISSION);
            chart.curve("Measured S21", decibels(band, TwoPort::s21), ResponseCharts.TRANSMISSION);
            fitted(chart, "Fit", TwoPort::s21);
            limits().draw(chart, ResponseCharts::capsLoss);
            return chart.draw().markup("The measured passband");
        }
        return magnitudes(HALF_PX, 200);
    }

    /** Only a filter with a passband, or a fitted resonator, has more to show than {@link #close} does. */
    public Optional<String> whole() {
        return (measurement instanceof MeasuredFilter filter ? filter.passband().isPresent() : mask.isPresent())
                ? Optional.of(magnitudes(ResponseCharts.WIDE_PX, 290))
                : Optional.empty();
    }

    public boolean showsPrediction() {
        return mask.isPresent();
    }

    private String magnitudes(double widthPx, double heightPx) {
        Band band = spec().map(FilterSpec::band)
                .or(() -> fit.map(file -> file.fitted().band()))
                .orElse(trace.band());
        DoubleSummaryStatistics s21 = ResponseCharts.range(decibels(band, TwoPort::s21));
        double floorDb = Math.min(Math.max(-90, Math.min(-20, s21.getMin())), limits().lowestDb(row -> true) - 5);
        double topDb = s21.getMax() > 0.5 ? s21.getMax() : 0;
        Chart chart = chart(widthPx, heightPx, band, Axis.around("Magnitude (dB)", floorDb, topDb, 10));
        predicted(chart, band, "Predicted S11", TwoPort::s11, PREDICTED_REFLECTION);
        predicted(chart, band, "Predicted S21", TwoPort::s21, PREDICTED_TRANSMISSION);
        Evidence evidence = measurement.reading().evidence();
        if (evidence.hasReflection(2)) {
            chart.curve("S22", decibels(band, TwoPort::s22), ResponseCharts.FAR_REFLECTION);
        }
        if (evidence.hasReflection(1)) {
            chart.curve("S11", decibels(band, TwoPort::s11), ResponseCharts.REFLECTION);
        }
        if (evidence.hasTransmission()) {
            chart.curve("S21", decibels(band, TwoPort::s21), ResponseCharts.TRANSMISSION);
        }
        fitted(chart, "Fit", TwoPort::s21);
        if (evidence.hasReflection(1)) {
            fitted(chart, "", TwoPort::s11);
        }
        if (evidence.hasReflection(2)) {
            fitted(chart, "", TwoPort::s22);
        }
        limits().draw(chart, row -> !row.isExcessLoss());
        return chart.draw().markup("Measured S21, S11 and S22");
    }

    private String fit(Resonance resonance) {
        Sweep smooth = new Sweep(resonance.window(), FIT_POINTS);
        List<Point> fitted = IntStream.range(0, FIT_POINTS)
                .mapToDouble(smooth::frequencyHz)
                .mapToObj(hz -> new Point(
                        unit.of(hz), 20 * Math.log10(resonance.fittedAtHz().applyAsDouble(hz))))
                .toList();
        DoubleSummaryStatistics range = ResponseCharts.range(fitted);
        Chart chart =
                chart(HALF_PX, 200, resonance.window(), range.getMax(), Math.min(40, range.getMax() - range.getMin()));
        List<Point> measured = decibels(resonance.window(), TwoPort::s21);
        chart.curve("Measured S21", measured, ResponseCharts.TRANSMISSION);
        chart.curve("Fit", fitted, FIT);
        if (measured.size() <= MOST_RINGS) {
            measured.forEach(point -> chart.ring(point, ResponseCharts.TRANSMISSION.color()));
        }
        return chart.draw().markup("The measured resonance and its fit");
    }

    private Chart chart(double widthPx, double heightPx, Band band, double peakDb, double depthDb) {
        return chart(widthPx, heightPx, band, Axis.around("S21 (dB)", peakDb - depthDb, peakDb + 0.5, 7));
    }

    private Chart chart(double widthPx, double heightPx, Band band, Axis vertical) {
        return ResponseCharts.chart(widthPx, heightPx, band, vertical, unit, spec().flatMap(FilterSpec::passband));
    }

    private void fitted(Chart chart, String name, Function<TwoPort, Complex> parameter) {
        fit.ifPresent(file -> chart.curve(name, decibels(file.fitted().points(), parameter), FIT));
    }

    private void predicted(Chart chart, Band band, String name, Function<TwoPort, Complex> parameter, Pen pen) {
        mask.ifPresent(design -> {
            Band solved = design.spec().band();
            Band both = new Band(Math.max(band.fromHz(), solved.fromHz()), Math.min(band.toHz(), solved.toHz()));
            if (both.widthHz() > 0) {
                chart.curve(name, new Samples(design.spec(), design.response(), both).decibels(parameter), pen);
            }
        });
    }

    /** With the next point on either side, so that a curve reaches its chart's edges. */
    private List<Point> decibels(Band band, Function<TwoPort, Complex> parameter) {
        double stepHz = trace.widestStep(band).map(Band::widthHz).orElse(0.0);
        return decibels(trace.within(new Band(band.fromHz() - stepHz, band.toHz() + stepHz)), parameter);
    }

    private List<Point> decibels(List<Trace.Point> points, Function<TwoPort, Complex> parameter) {
        return points.stream()
                .map(point -> new Point(unit.of(point.frequencyHz()), -TwoPort.lossDb(parameter.apply(point.s()))))
                .toList();
    }

    private LimitMarks limits() {
        List<CheckRow> rows = new ArrayList<>();
        verdict.ifPresent(judged -> {
            for (MeasuredCheck check : judged.measuredChecks()) {
                if (check.request().equals(measurement.reading().request())) {
                    rows.add(new CheckRow(check, judged));
                }
            }
        });
        return new LimitMarks(rows);
    }

    private Optional<FilterSpec> spec() {
        return mask.map(FilterDesign::spec);
    }
}
