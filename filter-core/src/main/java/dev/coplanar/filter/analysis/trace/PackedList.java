package dev.coplanar.filter.analysis.trace;

import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** An unmodifiable list that keeps only its items' numbers, in a third of the room that the items would take. */
public final class PackedList<T> extends AbstractList<T> implements RandomAccess {
    /** @param width how many numbers an item has */
    record Layout<T>(int width, BiConsumer<T, DoubleBuffer> pack, Function<DoubleBuffer, T> unpack) {}

    private final Layout<T> layout;
    private final double[] numbers;

    PackedList(Layout<T> layout, int size, IntFunction<T> items) {
        this.layout = layout;
        numbers = new double[size * layout.width];
        DoubleBuffer buffer = DoubleBuffer.wrap(numbers);
        for (int index = 0; index < size; index++) {
            layout.pack.accept(items.apply(index), buffer);
        }
    }

    static void put(DoubleBuffer buffer, Complex... values) {
        for (Complex value : values) {
            buffer.put(value.getReal()).put(value.getImaginary());
        }
    }

    static Complex complex(DoubleBuffer buffer) {
        return new Complex(buffer.get(), buffer.get());
    }

    @Override
    public T get(int index) {
        return layout.unpack.apply(
                DoubleBuffer.wrap(numbers, Objects.checkIndex(index, size()) * layout.width, layout.width));
    }

    @Override
    public int size() {
        return numbers.length / layout.width;
    }

    /** An item's first number, without the cost of unpacking it. */
    double leading(int index) {
        return numbers[index * layout.width];
    }
}
