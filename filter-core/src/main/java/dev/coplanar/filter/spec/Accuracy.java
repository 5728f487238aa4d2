package dev.coplanar.filter.spec;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much time the field solver spends on a smaller error. */
public enum Accuracy {
    DRAFT(2),
    NORMAL(3),
    FINE(5);

    private final int order;

    Accuracy(int order) {
        this.order = order;
    }

    /** Of the solver's polynomials. */
    public int order() {
        return order;
    }

    public Optional<Accuracy> finer() {
        return Arrays.stream(values()).filter(other -> other.order > order).findFirst();
    }

    /** As a spec writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
