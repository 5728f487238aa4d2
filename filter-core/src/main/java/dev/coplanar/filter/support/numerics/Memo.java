package dev.coplanar.filter.support.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** A function whose results are each {@link Recomputable}. Safe for several threads. */
public final class Memo<K, V> {
    private final Function<K, V> function;
    private final Map<K, Supplier<V>> results = new ConcurrentHashMap<>();

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    public V get(K key) {
        return results.computeIfAbsent(key, absent -> Recomputable.of(() -> function.apply(key)))
                .get();
    }
}
