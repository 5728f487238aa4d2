package dev.coplanar.filter.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.design.GapCurves.Sample;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.PrintedKeys;
import dev.coplanar.filter.output.table.QualityCause;
import dev.coplanar.filter.spec.table.GapColumn;
import dev.coplanar.filter.support.text.Decimals;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The curves as a gap table that a spec can read back, with Q by cause in further columns. */
final class CurvesCsv {
    private static final int FIGURE_DIGITS = 6;

    /** Enough for a nanometre in a metre, so that the shapes are exactly those solved. */
    private static final int SIZE_DIGITS = 10;

    private CurvesCsv() {}

    static String write(GapCurves curves) {
        List<Map<String, String>> rows = curves.curves().stream()
                .flatMap(curve -> curve.samples().stream().map(sample -> row(sample, curve, curves)))
                .toList();
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(rows.get(0).keySet());
            rows.forEach(row -> csv.writeRecord(row.values()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Cells by title. */
    private static Map<String, String> row(Sample sample, GapCurves.Curve curve, GapCurves curves) {
        Map<String, String> row = new LinkedHashMap<>();
        for (GapColumn column : GapColumn.values()) {
            row.put(column.title(), cell(column, sample, curves));
        }
        if (curve.lowRadiation()) {
            // A comment to the table's reader: such a gap stores energy, so J and Q alone do not size it.
            row.put(GapColumn.TYPE.title(), "# lowRadiation");
        }
        if (sample.gap().isShort()) {
            // Likewise: a table sizes only half waves.
            row.put(GapColumn.TYPE.title(), "# strap");
        }
        if (curves.hasStraps()) {
            Map<String, String> keys = PrintedKeys.of(sample.gap(), CurvesCsv::millimetres);
            row.put("strapWidthMm", keys.getOrDefault("width", ""));
            row.put("cutDepthMm", keys.getOrDefault("depth", ""));
        }
        for (QualityCause cause : QualityCause.PARTS) {
            row.put(
                    "left" + cause.name() + "Q",
                    figure(cause.q().applyAsDouble(sample.figures().leftQ())));
            row.put(
                    "right" + cause.name() + "Q",
                    figure(cause.q().applyAsDouble(sample.figures().rightQ())));
        }
        return row;
    }

    private static String cell(GapColumn column, Sample sample, GapCurves curves) {
        GapFigures figures = sample.figures();
        return switch (column) {
            case OVERLAY -> sample.gap().overlay().isPresent() ? "yes" : "no";
            case LENGTH -> millimetres(sample.gap().lengthM());
            case J -> figure(figures.inverter());
            case PHI -> figure(Math.toDegrees(figures.phiRad()));
            case L -> figure(1e3 * figures.centerLineM());
            case Q -> figure(sample.q(QualityFactor::total));
            case LEFT_Q -> figure(figures.leftQ().total());
            case RIGHT_Q -> figure(figures.rightQ().total());
            case FREQUENCY -> Decimals.significant(curves.spec().centerHz() / 1e9, SIZE_DIGITS);
            case STRIP -> millimetres(curves.line().stripM());
            case SLOT -> millimetres(curves.line().slotM());
            default -> PrintedKeys.of(sample.gap(), CurvesCsv::millimetres).getOrDefault(column.key(), "");
        };
    }

    private static String millimetres(double lengthM) {
        return Decimals.significant(1e3 * lengthM, SIZE_DIGITS);
    }

    private static String figure(double value) {
        return Decimals.significant(value, FIGURE_DIGITS).replace('−', '-').replace("∞", "inf");
    }
}
