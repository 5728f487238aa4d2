package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.tolerance.YieldCheck;
import dev.coplanar.filter.analysis.tolerance.YieldText;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;

/** A design and its verdict in a few words, for the head of its report and its row of the index. */
public record Summary(Verdict verdict) {
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public List<CheckRow> checks() {
        return verdict.checks().stream()
                .map(check -> new CheckRow(check, verdict))
                .toList();
    }

    /** A design with no limits passes the build, but must not look approved. */
    public String outcome() {
        return isUnjudged() ? "unjudged" : verdict.passes() ? "pass" : "fail";
    }

    public Outcome.Status status() {
        return isUnjudged() ? Outcome.Status.NO_LIMITS : verdict.passes() ? Outcome.Status.PASS : Outcome.Status.FAIL;
    }

    public String badge() {
        return isUnjudged() ? "no limits" : outcome();
    }

    private boolean isUnjudged() {
        return verdict.responseChecks().isEmpty() && verdict.passes();
    }

    public String sentence() {
        if (verdict.checks().isEmpty()) {
            return "The spec sets no limits, so nothing was judged.";
        }
        String limits = verdict.responseChecks().isEmpty()
                ? "The spec sets no limits" + (verdict.sizeChecks().isEmpty() ? "" : " but on the size")
                        + ", so the response was not judged."
                : tally("Limits", verdict.responseChecks());
        long marginal = verdict.checks().stream()
                .filter(check -> check.marginal() && !(check instanceof YieldCheck))
                .count();
        return limits
                + (marginal == 0
                        ? ""
                        : " For " + marginal
                                + ", the margin is smaller than the error: a finer solve could turn the result.")
                + (verdict.responseChecks().stream().anyMatch(verdict::isEstimate)
                        ? " The excess loss is Cohn’s estimate from givenQ."
                        : "")
                + verdict.yieldCheck().map(this::yieldSentence).orElse("")
                + (verdict.sizeChecks().isEmpty() ? "" : " " + tally("Limits on the size", verdict.sizeChecks()))
                + (verdict.ruleChecks().isEmpty() ? "" : " " + tally("Design rules", verdict.ruleChecks()))
                + (verdict.measuredChecks().isEmpty()
                        ? ""
                        : " " + tally("Limits on measurements", verdict.measuredChecks()))
                + (verdict.extensionChecks().isEmpty()
                        ? ""
                        : " " + tally("Limits of extensions", verdict.extensionChecks()));
    }

    private String yieldSentence(YieldCheck check) {
        if (!check.trusted()) {
            return " The yield cannot be trusted.";
        }
        return " The yield of " + YieldText.percent(check.value() / 100) + (check.passes() ? " meets" : " breaks")
                + " its limit" + (check.marginal() ? ", but by less than its uncertainty" : "")
                + (check.passes() == verdict.passes(check) ? "." : ", and so fails.");
    }

    private String tally(String kind, List<? extends Check> checks) {
        long untrusted = checks.stream().filter(check -> !check.trusted()).count();
        long broken = checks.stream().filter(check -> !verdict.passes(check)).count() - untrusted;
        String of = " of " + checks.size();
        if (untrusted == 0) {
            return kind + (broken == 0 ? " met: " + checks.size() : " broken: " + broken) + of + ".";
        }
        return kind + (broken == 0 ? "" : " broken: " + broken + of + ", and") + " failed for lack of trust: "
                + untrusted + of + ".";
    }

    public String subject() {
        return circuit()
                + spec().lock()
                        .map(lock -> ". Geometry locked by " + lock.fileName() + ": "
                                + MaskRevision.of(lock, List.of()).name())
                        .orElse("");
    }

    private String circuit() {
        if (spec().requirement().filter(held -> !held.holdsShape()).isPresent()) {
            IdealFilter chosen = spec().ideal().orElseThrow();
            return chosen.order() + "-pole " + kind(chosen) + "filter, searched for "
                    + FrequencyUnit.suiting(spec()).range(spec().passband().orElseThrow()) + " and matched to "
                    + Decimals.significant(chosen.prototype().returnLossDb(), 3) + "\u00a0dB over "
                    + FrequencyUnit.suiting(spec()).range(chosen.passband());
        }
        String wanted = spec().ideal().map(this::describe).orElse("");
        if (spec().drawn().isEmpty()) {
            return wanted;
        }
        List<Element> elements = verdict.design().circuit().pattern().gaps();
        long straps = elements.stream().filter(gap -> gap.isShort()).count();
        long gaps = elements.size() - straps;
        String drawn = (elements.isEmpty()
                        ? "A plain line"
                        : straps == 0
                                ? count(gaps, "gap")
                                : (gaps == 0 ? "" : count(gaps, "gap") + " and ") + count(straps, "strap"))
                + ", analysed as drawn";
        return wanted.isEmpty()
                ? drawn + ", "
                        + FrequencyUnit.suiting(spec()).range(spec().sweep().band())
                : drawn + ". Wanted: " + wanted;
    }

    /** The paper's half waves go without saying. */
    private static String kind(IdealFilter ideal) {
        return ideal.topology() == Topology.HALF_WAVE ? "" : ideal.topology().adjective() + " ";
    }

    private String describe(IdealFilter ideal) {
        Prototype prototype = ideal.prototype();
        String type = switch (prototype.type()) {
            case CHEBYSHEV -> "Chebyshev";
            case BUTTERWORTH -> "Butterworth";
            case MINIMUM_LOSS -> "minimum-loss";
        };
        FrequencyUnit unit = FrequencyUnit.suiting(spec());
        return ideal.order() + "-pole " + (ideal.predistort() ? "predistorted " : "") + kind(ideal) + type + ", "
                + unit.range(ideal.passband()) + " ("
                + Decimals.significant(100 * ideal.passband().fractionalWidth(), 3) + "\u00a0% at "
                + unit.quantity(ideal.centerHz()) + "), "
                + Decimals.significant(prototype.rippleDb(), 3) + "\u00a0dB "
                + (prototype.type() == Prototype.Type.CHEBYSHEV ? "ripple" : "at the edges");
    }

    private FilterSpec spec() {
        return verdict.design().spec();
    }
}
