package dev.coplanar.filter.analysis.tolerance;

import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A yield in words, in ASCII because a console may show nothing else. */
public final class YieldText {
    private static final String UNTRUSTED_REMEDY =
            "narrow the widest tolerance, draw coarser features with `process`, or raise `accuracy`";

    private YieldText() {}

    /** The lines of the log. */
    public static List<String> lines(Yield found) {
        List<String> lines = new ArrayList<>();
        lines.add("tolerances: "
                + found.tolerances().each().stream()
                        .map(tolerance -> tolerance.cause().key() + " +/- "
                                + amount(found.variants(), tolerance.cause(), 1) + " (" + tolerance.origin() + ")")
                        .collect(Collectors.joining(", ")));
        found.estimate()
                .ifPresent(estimate -> lines.add("yield " + percent(estimate.share()) + " of "
                        + found.tolerances().samples() + " samples, " + interval(estimate.interval()) + " at "
                        + Printed.percent(Yield.CONFIDENCE) + " confidence"
                        + (found.trusted() ? "" : " (NOT TRUSTED)")));
        Yield.Trial worst = found.trials().get(0);
        lines.add("worst corner (" + corner(found.variants(), worst.fast().deviation()) + "): "
                + found.critical()
                        .map(limit -> limit.nominal().name() + " "
                                + figure(limit.nominal(), found.criticalValue(worst.fast())) + ", solved in full "
                                + figure(limit.nominal(), found.criticalValue(worst.solved())))
                        .orElse("loss at the centre " + decibels(worst.fast().centerLossDb()) + ", solved in full "
                                + decibels(worst.solved().centerLossDb())));
        if (!found.causes().isEmpty()) {
            lines.add("causes, the largest first: "
                    + found.causes().stream()
                            .map(effect -> effect.cause().key())
                            .collect(Collectors.joining(", ")));
        }
        return lines;
    }

    /** A part of a tolerance, in per cent of the nominal value or, for the etch, as a length. */
    public static String amount(Variants variants, Cause cause, double part) {
        double reach = part * variants.reach(cause);
        return reach == 0
                ? "0"
                : cause == Cause.ETCH ? Printed.length(reach) : Printed.percent(reach / variants.nominal(cause));
    }

    public static String percent(double share) {
        // Enough places that one failure in the most samples does not print as 100 %.
        return Decimals.fixed(100 * share, Math.max(1, Math.min(3, Decimals.leadingPlace(100 * (1 - share))))) + " %";
    }

    public static String interval(Yield.Range range) {
        return percent(range.least()) + " to " + percent(range.most());
    }

    public static Optional<Fault> warning(Yield found, Source source) {
        return found.trusted()
                ? Optional.empty()
                : Optional.of(source.fault(
                        source.lines().containsKey("tolerances") ? "tolerances" : "limits.yield",
                        doubt(found) + ", so no figure under tolerances can be trusted",
                        UNTRUSTED_REMEDY));
    }

    static String distrust(Yield found) {
        return doubt(found) + "; " + UNTRUSTED_REMEDY;
    }

    static String advice(Yield found) {
        Yield.Spread critical = found.critical().orElseThrow();
        String broken = critical.nominal().name() + " is broken by " + critical.broken() + " of "
                + found.tolerances().samples() + " samples";
        Optional<ResponseCheck> unmet = found.spreads().stream()
                .map(Yield.Spread::nominal)
                .filter(check -> !check.passes())
                .findFirst();
        if (unmet.isPresent() || found.causes().isEmpty()) {
            return broken + "; the design itself fails "
                    + unmet.orElse(critical.nominal()).name() + ", so meet that limit first";
        }
        Yield.Effect largest = found.causes().get(0);
        return broken + "; " + largest.cause().key() + " alone takes up to "
                + figure(critical.nominal(), largest.marginLost())
                + " of its margin of "
                + figure(critical.nominal(), critical.nominal().margin())
                + found.tightening()
                        .map(tighter -> ", so tighten "
                                + tighter.causes().stream()
                                        .map(cause -> "`" + cause.specKey() + "` to "
                                                + amountAtMost(found.variants(), cause, tighter.share()))
                                        .collect(Collectors.joining(" and "))
                                + ", or ease that limit")
                        .orElse(", and no tolerance down to a tenth of its size would do, so ease that limit");
    }

    private static String amountAtMost(Variants variants, Cause cause, double part) {
        double whole = variants.reach(cause) / (cause == Cause.ETCH ? 1 : variants.nominal(cause));
        return amount(variants, cause, Printed.roundedDown(part * whole) / whole);
    }

    private static String doubt(Yield found) {
        return found.converged()
                ? "the fast model of the tolerances disagrees with a full solve"
                : "a solve within the tolerances did not converge";
    }

    private static String corner(Variants variants, Deviation corner) {
        return corner.causes().isEmpty()
                ? "as drawn"
                : corner.causes().stream()
                        .map(cause ->
                                cause.key() + (corner.share(cause) > 0 ? " +" : " -") + amount(variants, cause, 1))
                        .collect(Collectors.joining(", "));
    }

    private static String decibels(double valueDb) {
        return ascii(valueDb, 2) + " dB";
    }

    private static String figure(ResponseCheck check, double value) {
        return ascii(value, check.places()) + " " + check.unit();
    }

    private static String ascii(double value, int places) {
        return Decimals.fixed(value, places).replace('−', '-').replace("∞", "infinite");
    }
}
