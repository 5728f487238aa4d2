package dev.coplanar.filter.numerics;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * A computation that is beyond the solver's limits, or whose result could not be trusted. It is thrown so that no NaN
 * or half-converged value travels on.
 */
public final class NumericalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String remedy;
    private final String[] specKeys;

    /** Both texts are clauses with no full stop. */
    public NumericalException(String cause, String remedy) {
        this(cause, remedy, "substrate");
    }

    /** @param specKeys the keys of a spec that may be at fault, the most likely first */
    public NumericalException(String cause, String remedy, String... specKeys) {
        super(cause);
        this.remedy = remedy;
        this.specKeys = specKeys.clone();
    }

    /** The likeliest key among those that a spec has, or the likeliest of all if it has none. */
    public String specKey(Predicate<String> written) {
        return Arrays.stream(specKeys).filter(written).findFirst().orElse(specKeys[0]);
    }

    public String cause() {
        return String.valueOf(getMessage());
    }

    public String remedy() {
        return remedy;
    }
}
