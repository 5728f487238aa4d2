package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.output.chart.ResponseCharts;
import dev.coplanar.filter.output.outcome.CheckResult;
import dev.coplanar.filter.output.outcome.Glance;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.table.CheckRow;
import dev.coplanar.filter.output.table.LockedFigures;
import dev.coplanar.filter.output.table.Summary;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.Label;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Boils a spec's results down to its outcome, so that the design need not be kept. */
public final class Outcomes {

    /** Of a compared response: over its whole band, and again over the passband and its skirts. */
    private static final int GLANCE_POINTS = 121;

    private Outcomes() {}

    public static Outcome of(Label label, Path specFile, Verdict verdict) {
        Summary summary = new Summary(verdict);
        return new Outcome(
                label.name(),
                specFile,
                summary.status(),
                new Outcome.Synopsis(label.description().orElse(""), summary.subject(), summary.sentence()),
                Optional.of(glance(verdict)),
                summary.checks().stream().map(Outcomes::result).toList(),
                LockedFigures.of(verdict.design()),
                MaskRevision.of(verdict.design().spec()),
                List.of(),
                verdict.warnings(),
                List.of(),
                List.of());
    }

    public static Outcome of(Label label, Path specFile, Measurements measurements) {
        return new Outcome(
                label.name(),
                specFile,
                Outcome.Status.MEASURED,
                new Outcome.Synopsis(
                        label.description().orElse(""), new MeasuredPage(label, measurements).subject(), ""),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                measurements.warnings(),
                List.of(),
                List.of());
    }

    private static Glance glance(Verdict verdict) {
        FilterSpec spec = verdict.design().spec();
        Response response = verdict.design().response();
        Mask mask = verdict.mask();
        // With no passband, only the response itself knows where its peaks are.
        DoubleStream close = spec.passband().isPresent()
                ? grid(ResponseCharts.closeBand(spec))
                : DoubleStream.of(response.leastLoss(response.band()).frequencyHz());
        return new Glance(
                Math.max(0, mask.pattern().gaps().size() - 1),
                spec.passband()
                        .map(band -> new Glance.Passing(
                                band,
                                response.mostLoss(band).value(),
                                response.worstReturnLoss(band).value())),
                spec.limits().stopbands().stream()
                        .map(stopband -> response.leastLoss(stopband.band()).value())
                        .toList(),
                mask.pattern().lengthM(),
                List.of(mask.lengthM(), mask.widthM()),
                verdict.underTolerances().filter(Yield::trusted).flatMap(Yield::estimate).stream()
                        .mapToDouble(Yield.Estimate::share)
                        .findAny(),
                Glance.Transmission.of(
                        response,
                        DoubleStream.concat(grid(response.band()), close)
                                .filter(response.band()::contains)
                                .sorted()));
    }

    private static DoubleStream grid(Band band) {
        return IntStream.range(0, GLANCE_POINTS).mapToDouble(new Sweep(band, GLANCE_POINTS)::frequencyHz);
    }

    private static CheckResult result(CheckRow row) {
        Check check = row.check();
        Fault place = row.spec().source().fault(check.specKey(), "", "");
        String unit = "\u00a0" + row.unit();
        return new CheckResult(
                check.name(),
                place.file(),
                place.line(),
                check.unit(),
                check.limit(),
                check.value(),
                check.error(),
                check.margin(),
                row.passes(),
                check.marginal(),
                "is " + (row.value() + " " + row.error()).strip() + unit
                        + (row.isEstimate() ? " by Cohn's estimate from givenQ," : "") + " and must be " + row.limit()
                        + unit,
                row.advice());
    }
}
