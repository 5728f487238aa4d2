package dev.coplanar.filter.spec;

import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;

/** The keys of a spec that may be at fault, the most likely first. */
public record FaultyKeys(List<String> keys) implements NumericalException.Subject {
    public FaultyKeys(String... keys) {
        this(List.of(keys));
    }

    /** The likeliest among those that a spec has, or the likeliest of all if it has none. */
    public String in(Source source) {
        return keys.stream().filter(source.lines()::containsKey).findFirst().orElse(keys.get(0));
    }
}
