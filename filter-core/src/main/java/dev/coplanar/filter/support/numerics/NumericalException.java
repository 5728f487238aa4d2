package dev.coplanar.filter.support.numerics;

import java.util.Optional;

/**
 * A computation that is beyond the solver's limits, or whose result could not be trusted. It is thrown so that no NaN or
 * half-converged value travels on.
 */
public final class NumericalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What a failure is about, in the terms of the layer that found it. */
    public interface Subject {}

    private final String remedy;
    private final transient Optional<Subject> subject;

    /** Of the problem as a whole. Both texts are clauses with no full stop. */
    public NumericalException(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
        this.subject = Optional.empty();
    }

    public NumericalException(String cause, String remedy, Subject subject) {
        super(cause);
        this.remedy = remedy;
        this.subject = Optional.of(subject);
    }

    public Optional<Subject> subject() {
        return subject;
    }

    public String cause() {
        return String.valueOf(getMessage());
    }

    public String remedy() {
        return remedy;
    }
}
