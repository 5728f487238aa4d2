package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.output.outcome.CheckResult;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.table.CheckRow;
import dev.coplanar.filter.output.table.LockedFigures;
import dev.coplanar.filter.output.table.Summary;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.Label;
import java.nio.file.Path;
import java.util.List;

/** Boils a spec's results down to its outcome, so that the design need not be kept. */
public final class Outcomes {

    private Outcomes() {}

    public static Outcome of(Label label, Path specFile, Verdict verdict) {
        Summary summary = new Summary(verdict);
        return new Outcome(
                label.name(),
                specFile,
                summary.status(),
                new Outcome.Synopsis(label.description().orElse(""), summary.subject(), summary.sentence()),
                summary.checks().stream().map(Outcomes::result).toList(),
                LockedFigures.of(verdict.design()),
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
                List.of(),
                List.of(),
                List.of(),
                measurements.warnings(),
                List.of(),
                List.of());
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
