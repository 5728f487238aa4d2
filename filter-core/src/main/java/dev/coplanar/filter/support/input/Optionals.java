package dev.coplanar.filter.support.input;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** Joins readings, each of which may be missing after a fault. */
public final class Optionals {

    private Optionals() {}

    public static <A, B, R> Optional<R> both(Optional<A> first, Optional<B> second, BiFunction<A, B, R> join) {
        return first.flatMap(a -> second.map(b -> join.apply(a, b)));
    }

    public static OptionalInt unboxedInt(Optional<Integer> value) {
        return value.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    public static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
