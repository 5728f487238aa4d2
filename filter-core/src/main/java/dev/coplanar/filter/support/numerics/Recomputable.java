package dev.coplanar.filter.support.numerics;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/**
 * A value that is worked out when it is needed, by one thread, and kept until the heap runs short. Its source must
 * always give the same, so that the heap's size costs time and never changes a result.
 */
public final class Recomputable<T> implements Supplier<T> {
    private final Supplier<T> source;
    private SoftReference<T> kept = new SoftReference<>(null);

    private Recomputable(Supplier<T> source) {
        this.source = source;
    }

    public static <T> Supplier<T> of(Supplier<T> source) {
        return new Recomputable<>(source);
    }

    @Override
    public synchronized T get() {
        T value = kept.get();
        if (value == null) {
            value = source.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
