package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.output.table.CheckRow;
import dev.coplanar.filter.output.table.FrequencyUnit;
import java.util.List;
import java.util.function.Predicate;

/** Draws limits into a chart of magnitudes, each with a ring where the response is worst. */
final class LimitMarks {
    private static final Pen MET = Pen.solid(Svg.INK, 1.3);
    private static final Pen BROKEN = Pen.solid("#c0262d", 1.8);

    private final List<CheckRow> rows;

    LimitMarks(List<CheckRow> checks) {
        rows = checks.stream()
                .filter(row ->
                        row.check().inBand().filter(check -> !check.isDelay()).isPresent() && !row.isEstimate())
                .toList();
    }

    static LimitMarks ofResponse(Verdict verdict) {
        return new LimitMarks(verdict.responseChecks().stream()
                .map(check -> new CheckRow(check, verdict))
                .toList());
    }

    /** The lowest of the chosen limits, or 0 dB. */
    double lowestDb(Predicate<CheckRow> chosen) {
        return rows.stream()
                .filter(chosen)
                .mapToDouble(row -> magnitudeDb(row, row.check().limit()))
                .reduce(0, Math::min);
    }

    void draw(Chart chart, Predicate<CheckRow> chosen) {
        rows.stream().filter(chosen).forEach(row -> draw(chart, row));
    }

    /** In a chart of the delay, where the limit counts from the least delay in its band. */
    static void drawDelay(Chart chart, CheckRow row, double longest, double perNs) {
        ResponseCheck check = row.check().inBand().orElseThrow();
        draw(chart, row, longest - perNs * (check.value() - check.limit()), longest, true);
    }

    private static void draw(Chart chart, CheckRow row) {
        Check check = row.check();
        draw(
                chart,
                row,
                magnitudeDb(row, check.limit()),
                magnitudeDb(row, check.value()),
                check.bound() == Check.Bound.AT_LEAST);
    }

    private static void draw(Chart chart, CheckRow row, double limit, double value, boolean forbidsAbove) {
        ResponseCheck check = row.check().inBand().orElseThrow();
        FrequencyUnit unit = FrequencyUnit.suiting(row.spec());
        Pen pen = row.passes() ? MET : BROKEN;
        chart.barrier(
                row.passes() ? "Limit" : "Broken limit",
                unit.of(check.band().fromHz()),
                unit.of(check.band().toHz()),
                limit,
                forbidsAbove,
                pen);
        if (Double.isFinite(check.value())) {
            chart.ring(new Point(unit.of(check.worstHz()), value), pen.color());
        }
    }

    /** Excess loss counts from the ideal filter's, which at the centre of an even order is the ripple. */
    private static double magnitudeDb(CheckRow row, double lossDb) {
        double idealDb = row.spec()
                .ideal()
                .filter(ideal -> row.isExcessLoss())
                .map(ideal -> ideal.insertionLossDb(ideal.centerHz()))
                .orElse(0.0);
        return -(lossDb + idealDb);
    }
}
