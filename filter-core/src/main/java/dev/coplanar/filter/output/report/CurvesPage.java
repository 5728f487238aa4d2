package dev.coplanar.filter.output.report;

import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.design.GapCurves.Mark;
import dev.coplanar.filter.design.GapCurves.Sample;
import dev.coplanar.filter.output.chart.CurveCharts;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.output.table.FilterTables;
import dev.coplanar.filter.output.table.FrequencyUnit;
import dev.coplanar.filter.output.table.Table;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.support.text.Label;
import dev.coplanar.filter.support.text.PathText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** What the template of curves.html is given. */
record CurvesPage(Label label, GapCurves curves) {
    CurveCharts charts() {
        return new CurveCharts(curves, unit());
    }

    String subject() {
        return "Strip " + unit().quantity(curves.line().stripM()) + ", slots "
                + unit().quantity(curves.line().slotM()) + ": "
                + Decimals.fixed(curves.figures().impedanceOhm(), 1) + "\u00a0Ω and an effective permittivity of "
                + Decimals.fixed(curves.figures().effectivePermittivity(), 3) + " at "
                + FrequencyUnit.suiting(curves.spec()).quantity(curves.spec().centerHz());
    }

    String origin() {
        return curves.spec().drawn().isPresent()
                ? "As drawn"
                : curves.spec()
                        .gapTable()
                        .map(table -> "Sized from " + table.name())
                        .orElse("Sized gap by gap, before any refinement");
    }

    /** Without its folder, which differs from one machine to the next. */
    String specFile() {
        return PathText.name(curves.spec().source().file());
    }

    String accuracy() {
        return curves.spec().accuracy().name().toLowerCase(Locale.ROOT);
    }

    Table marks() {
        String inUnit = " (" + unit().symbol() + ")";
        return new Table(
                List.of(
                        "Gap",
                        "J wanted",
                        "Type",
                        (curves.hasStraps() ? "Length or depth" : "Length") + inUnit,
                        "J",
                        "φ (°)",
                        "ℓ" + inUnit,
                        "Q, left",
                        "Q, right"),
                curves.marks().stream().map(this::row).toList());
    }

    private List<String> row(Mark mark) {
        List<String> row = new ArrayList<>(List.of(
                CurveCharts.name(mark),
                mark.wanted().isPresent() ? Decimals.fixed(mark.wanted().getAsDouble(), 4) : Table.NOT_APPLICABLE));
        row.addAll(mark.sample().map(this::cells).orElse(Collections.nCopies(7, Table.NOT_APPLICABLE)));
        return row;
    }

    private List<String> cells(Sample sample) {
        return List.of(
                CurveCharts.name(sample.gap()),
                unit().number(sample.gap().tunedM()),
                Decimals.fixed(sample.figures().inverter(), 4),
                Decimals.fixed(Math.toDegrees(sample.figures().phiRad()), 2),
                unit().number(sample.figures().centerLineM()),
                FilterTables.quality(sample.figures().leftQ().total()),
                FilterTables.quality(sample.figures().rightQ().total()));
    }

    private LengthUnit unit() {
        return LengthUnit.suiting(curves.line());
    }
}
