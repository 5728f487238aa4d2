package dev.coplanar.filter.check;

import java.util.Optional;

/** One limit or design rule, judged. Its figures are in its own {@link #unit()}. */
public sealed interface Check permits ResponseCheck, YieldCheck, MeasuredCheck, RuleCheck, ExtensionCheck {
    /** Starts the advice of a check that fails for lack of evidence. */
    String NOT_TRUSTED = "not trusted: ";

    enum Bound {
        AT_MOST,
        AT_LEAST
    }

    String name();

    /** The key that sets the limit, such as {@code limits.returnLoss}. */
    String specKey();

    /** In ASCII. */
    String unit();

    Bound bound();

    double limit();

    double value();

    /** How far the value may be off: by the solver's discretisation, by sampling and by any doubt of its model. */
    double error();

    /** For a failure, its largest cause and what would cure it. */
    Optional<String> advice();

    /** Where in frequency the limit holds and is worst; empty for a design rule. */
    default Optional<ResponseCheck> inBand() {
        return Optional.empty();
    }

    /** Whether the value is an estimate, which is printed with its error. */
    default boolean hasError() {
        return this instanceof ResponseCheck || this instanceof YieldCheck;
    }

    /** Negative when the limit is broken. */
    default double margin() {
        return bound() == Bound.AT_MOST ? limit() - value() : value() - limit();
    }

    /** Why the value is no evidence, and what would make it so. */
    default Optional<String> distrust() {
        return Optional.empty();
    }

    /** The one rule of the gate: the limit is met by a finite figure that can be trusted. */
    default boolean passes() {
        return trusted() && margin() >= 0;
    }

    /** Whether a finer solve could turn the verdict. */
    default boolean marginal() {
        return trusted() && Math.abs(margin()) < error();
    }

    default boolean trusted() {
        return distrust().isEmpty() && Double.isFinite(value()) && Double.isFinite(error());
    }
}
