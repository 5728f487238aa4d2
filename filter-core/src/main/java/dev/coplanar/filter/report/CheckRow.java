package dev.coplanar.filter.report;

import dev.coplanar.filter.check.Check;
import dev.coplanar.filter.check.ResponseCheck;
import dev.coplanar.filter.check.RuleCheck;
import dev.coplanar.filter.check.Verdict;
import dev.coplanar.filter.drawing.Decimals;
import dev.coplanar.filter.input.Source;
import dev.coplanar.filter.spec.FilterSpec;
import java.nio.file.Path;
import java.util.Optional;

/** A check as it is printed. */
record CheckRow(Check check, Verdict verdict) {
    private static final int MOST_PLACES = 9;

    FilterSpec spec() {
        return verdict.design().spec();
    }

    boolean passes() {
        return verdict.passes(check);
    }

    Optional<String> advice() {
        return verdict.advice(check);
    }

    /** With its file, if that is one that the spec extends. */
    String specLine() {
        Source source = spec().source();
        Path file = source.file(check.specKey());
        return (file.equals(source.file()) ? "" : source.nameOf(file) + ":") + source.line(check.specKey());
    }

    boolean isExcessLoss() {
        return check.specKey().equals("limits.excessLoss");
    }

    boolean isReturnLoss() {
        return check.specKey().equals("limits.returnLoss");
    }

    boolean isEstimate() {
        return verdict.isEstimate(check);
    }

    String outcome() {
        return passes() ? "pass" : "fail";
    }

    String unit() {
        return check.unit().replace("um", "µm");
    }

    /** Where the limit holds. */
    String scope() {
        return check.inBand()
                .map(response -> FrequencyUnit.suiting(spec()).range(response.band()))
                .orElse(check instanceof RuleCheck ? "layout" : Table.NOT_APPLICABLE);
    }

    String worst() {
        if (check instanceof RuleCheck rule) {
            return "x " + Decimals.fixed(rule.worst().xM() * 1e3, 3) + ", y "
                    + Decimals.fixed(rule.worst().yM() * 1e3, 3) + " mm";
        }
        double worstHz = check.inBand().map(ResponseCheck::worstHz).orElse(Double.NaN);
        return Double.isNaN(worstHz)
                ? Table.NOT_APPLICABLE
                : FrequencyUnit.suiting(spec()).quantity(worstHz);
    }

    String limit() {
        return (check.bound() == Check.Bound.AT_MOST ? "≤ " : "≥ ") + Decimals.fixed(check.limit(), places());
    }

    String value() {
        return Decimals.fixed(check.value(), places());
    }

    String error() {
        return check.hasError() ? "± " + Decimals.roundedUp(check.error(), places()) : "";
    }

    String margin() {
        return Decimals.signed(check.margin(), places());
    }

    /** Enough that a value just past its limit never prints as equal to it. */
    private int places() {
        return Math.min(MOST_PLACES, Math.max(2, Decimals.leadingPlace(check.margin())));
    }
}
