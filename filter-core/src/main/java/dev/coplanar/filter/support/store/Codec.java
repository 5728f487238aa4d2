package dev.coplanar.filter.support.store;

import dev.coplanar.filter.support.text.PathText;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Turns records into bytes and back, to the last bit. The declared types alone decide what is built, so the bytes name
 * no class and cannot make one load. A data-binding library would take longer to start than an unchanged build may.
 */
public final class Codec {

    /** For records, enums, sealed types, lists, maps, arrays, optionals, paths, texts and numbers. */
    public static final Codec PLAIN = new Codec(Map.of());

    private record Substitute(Class<?> type, Function<Object, ?> to, Function<Object, ?> from) {}

    private record Nothing() {}

    /** Of a record's components. Java works it out anew whenever it is asked, which costs more than the coding. */
    private record Layout(List<Type> types, List<Method> accessors, Constructor<?> canonical) {}

    private static final Map<Class<?>, Layout> LAYOUTS = new ConcurrentHashMap<>();

    private final Map<Class<?>, Substitute> substitutes;

    private Codec(Map<Class<?>, Substitute> substitutes) {
        this.substitutes = substitutes;
    }

    /** Stores every value of one declared type as a value of another. */
    public <T, S> Codec storing(Class<T> type, Class<S> as, Function<T, S> to, Function<S, T> from) {
        Map<Class<?>, Substitute> more = new HashMap<>(substitutes);
        more.put(type, new Substitute(as, to.compose(type::cast), from.compose(as::cast)));
        return new Codec(more);
    }

    /** Stores nothing of a type, and reads the given value in its place. */
    public <T> Codec leavingOut(Class<T> type, T given) {
        return storing(type, Nothing.class, value -> new Nothing(), nothing -> given);
    }

    /** Throws an {@link IllegalArgumentException} if the record holds a type that cannot be stored. */
    public byte[] encode(Record value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(value.getClass(), value, new DataOutputStream(bytes));
        } catch (IOException | ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(value.getClass() + " cannot be stored", e);
        }
        return bytes.toByteArray();
    }

    /** Throws an {@link IOException} if the bytes are not exactly one such record. */
    public <T extends Record> T decode(Class<T> type, byte[] bytes) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            T value = type.cast(read(type, in));
            if (in.hasRemaining()) {
                throw new IOException("bytes are left over after a " + type.getSimpleName());
            }
            return value;
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException("the bytes are no " + type.getSimpleName(), e);
        }
    }

    private void write(Type declared, Object value, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        Class<?> type = raw(declared);
        Substitute substitute = substitutes.get(type);
        if (substitute != null) {
            write(substitute.type(), substitute.to().apply(value), out);
        } else if (value instanceof Double number) {
            out.writeDouble(number);
        } else if (value instanceof Integer number) {
            out.writeInt(number);
        } else if (value instanceof Long number) {
            out.writeLong(number);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof byte[] bytes) {
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (type == Path.class) {
            write(String.class, PathText.of((Path) value), out);
        } else if (type == String.class) {
            write(byte[].class, value.toString().getBytes(StandardCharsets.UTF_8), out);
        } else if (type.isEnum()) {
            write(String.class, ((Enum<?>) value).name(), out);
        } else if (type.isRecord()) {
            Layout layout = layout(type);
            for (int index = 0; index < layout.types().size(); index++) {
                write(layout.types().get(index), layout.accessors().get(index).invoke(value), out);
            }
        } else if (type.isSealed()) {
            Class<?>[] kinds = type.getPermittedSubclasses();
            int kind = 0;
            while (!kinds[kind].isInstance(value)) {
                kind++;
            }
            out.writeInt(kind);
            write(kinds[kind], value, out);
        } else if (type == Map.class) {
            writeMap((ParameterizedType) declared, (Map<?, ?>) value, out);
        } else {
            Type itemType = itemType(declared);
            List<?> items = items(value);
            out.writeInt(items.size());
            for (Object item : items) {
                write(itemType, item, out);
            }
        }
    }

    /** In the order of its keys, which must have one, so that equal maps give equal bytes. */
    private void writeMap(ParameterizedType type, Map<?, ?> map, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        out.writeInt(map.size());
        for (Map.Entry<?, ?> entry : new TreeMap<Object, Object>(map).entrySet()) {
            write(type.getActualTypeArguments()[0], entry.getKey(), out);
            write(type.getActualTypeArguments()[1], entry.getValue(), out);
        }
    }

    private Object read(Type declared, ByteBuffer in) throws ReflectiveOperationException {
        Class<?> type = raw(declared);
        Substitute substitute = substitutes.get(type);
        if (substitute != null) {
            return substitute.from().apply(read(substitute.type(), in));
        } else if (type == double.class || type == Double.class) {
            return in.getDouble();
        } else if (type == int.class || type == Integer.class) {
            return in.getInt();
        } else if (type == long.class || type == Long.class) {
            return in.getLong();
        } else if (type == boolean.class || type == Boolean.class) {
            return in.get() != 0;
        } else if (type == byte[].class) {
            byte[] bytes = new byte[count(in)];
            in.get(bytes);
            return bytes;
        } else if (type == String.class || type == Path.class) {
            String text = new String((byte[]) read(byte[].class, in), StandardCharsets.UTF_8);
            return type == Path.class ? PathText.parse(text) : text;
        } else if (type.isEnum()) {
            return constant(type, read(String.class, in));
        } else if (type.isRecord()) {
            return readRecord(type, in);
        } else if (type.isSealed()) {
            return read(type.getPermittedSubclasses()[in.getInt()], in);
        } else if (type == Map.class) {
            return readMap((ParameterizedType) declared, in);
        }
        Type itemType = itemType(declared);
        List<Object> items = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            items.add(read(itemType, in));
        }
        return container(type, items);
    }

    private static Object constant(Class<?> type, Object name) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException(name + " is no " + type);
    }

    private Object readRecord(Class<?> type, ByteBuffer in) throws ReflectiveOperationException {
        Layout layout = layout(type);
        Object[] values = new Object[layout.types().size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = read(layout.types().get(index), in);
        }
        return layout.canonical().newInstance(values);
    }

    private static Layout layout(Class<?> record) throws NoSuchMethodException {
        Layout layout = LAYOUTS.get(record);
        if (layout == null) {
            List<RecordComponent> components = List.of(record.getRecordComponents());
            layout = new Layout(
                    components.stream().map(RecordComponent::getGenericType).toList(),
                    components.stream().map(RecordComponent::getAccessor).toList(),
                    record.getDeclaredConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)));
            layout.accessors().forEach(accessor -> accessor.setAccessible(true));
            layout.canonical().setAccessible(true);
            LAYOUTS.put(record, layout);
        }
        return layout;
    }

    private Map<?, ?> readMap(ParameterizedType type, ByteBuffer in) throws ReflectiveOperationException {
        Map<Object, Object> map = new TreeMap<>();
        for (int left = count(in); left > 0; left--) {
            map.put(read(type.getActualTypeArguments()[0], in), read(type.getActualTypeArguments()[1], in));
        }
        return map;
    }

    /** Checked, so that a few wrong bytes cannot ask for the whole heap. */
    private static int count(ByteBuffer in) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw new IllegalArgumentException(count + " items in " + in.remaining() + " bytes");
        }
        return count;
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static Type itemType(Type container) {
        Class<?> type = raw(container);
        if (type == List.class || type == Optional.class) {
            return ((ParameterizedType) container).getActualTypeArguments()[0];
        } else if (type == OptionalDouble.class) {
            return double.class;
        } else if (type == OptionalInt.class) {
            return int.class;
        } else if (type.isArray()) {
            return type.getComponentType();
        }
        throw new IllegalArgumentException(container + " cannot be stored");
    }

    private static List<?> items(Object container) {
        if (container instanceof List<?> list) {
            return list;
        } else if (container instanceof Optional<?> optional) {
            return optional.isPresent() ? List.of(optional.get()) : List.of();
        } else if (container instanceof OptionalDouble optional) {
            return optional.isPresent() ? List.of(optional.getAsDouble()) : List.of();
        } else if (container instanceof OptionalInt optional) {
            return optional.isPresent() ? List.of(optional.getAsInt()) : List.of();
        }
        List<Object> items = new ArrayList<>();
        for (int index = 0; index < Array.getLength(container); index++) {
            items.add(Array.get(container, index));
        }
        return items;
    }

    private static Object container(Class<?> type, List<Object> items) {
        if (type == List.class) {
            return List.copyOf(items);
        } else if (type == Optional.class) {
            return items.isEmpty() ? Optional.empty() : Optional.of(items.get(0));
        } else if (type == OptionalDouble.class) {
            return items.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of((Double) items.get(0));
        } else if (type == OptionalInt.class) {
            return items.isEmpty() ? OptionalInt.empty() : OptionalInt.of((Integer) items.get(0));
        }
        Object array = Array.newInstance(type.getComponentType(), items.size());
        for (int index = 0; index < items.size(); index++) {
            Array.set(array, index, items.get(index));
        }
        return array;
    }
}
