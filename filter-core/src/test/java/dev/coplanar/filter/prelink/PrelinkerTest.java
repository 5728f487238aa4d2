package dev.coplanar.filter.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM's own linking is the reference. */
class PrelinkerTest {
    private static final String PACKAGE = PrelinkerTest.class.getPackageName().replace('.', '/');

    @TempDir
    Path root;

    /** Every kind of site and of conversion. */
    public static final class Sample implements Supplier<List<Object>> {
        private final String own = "own";

        private record Every(boolean z, byte b, char c, short s, int i, long j, float f, double d, Object o) {
            static Every of(double d, Object o) {
                return new Every(true, (byte) -1, 'c', (short) 2, 3, 1L << 40, 0.5f, d, o);
            }
        }

        private interface Scaled {
            double by(double factor);

            default Scaled twice() {
                return factor -> 2 * by(factor);
            }
        }

        private static double half(double value) {
            return value / 2;
        }

        @Override
        public List<Object> get() {
            long wide = own.length();
            double real = 0.25 * wide;
            char letter = own.charAt(0);
            List<Object> results = new ArrayList<>();
            Consumer<Object> dropsItsResult = results::add;
            Stream.<Supplier<?>>of(
                            () -> 1,
                            () -> own + wide + real + letter,
                            () -> real + own,
                            own::length,
                            ArrayList::new,
                            () -> (Supplier<?>) () -> wide)
                    .map(Supplier::get)
                    .map(value -> value instanceof Supplier<?> inner ? inner.get() : value)
                    .forEach(dropsItsResult);
            results.add(((IntToDoubleFunction) Sample::half).applyAsDouble(3));
            results.add(((Function<Integer, Object>) Sample::half).apply(5));
            results.add(((Function<Character, Object>) Sample::half).apply('a'));
            results.add(((ToLongFunction<String>) String::length).applyAsLong("four"));
            results.add(((ToIntFunction<List<Integer>>) List::size).applyAsInt(List.of(1, 2)));
            results.add(((ToDoubleFunction<Optional<Integer>>) Optional::orElseThrow).applyAsDouble(Optional.of(7)));
            results.add(Stream.of("a", "b").toArray(String[]::new).length);
            results.add(((Scaled) Sample::half).twice().by(9));
            List<Every> records = List.of(
                    Every.of(0.0, null),
                    Every.of(-0.0, null),
                    Every.of(Double.NaN, "x"),
                    Every.of(Double.NaN, "x"),
                    Every.of(Double.NaN, "y"));
            for (Every one : records) {
                results.add(List.of(
                        one.hashCode(),
                        one.toString(),
                        Stream.<Object>of(own).anyMatch(one::equals),
                        records.stream().map(one::equals).toList()));
            }
            return results;
        }
    }

    @Test
    void linkedClassesDoWhatTheJvmsWould() throws IOException, ReflectiveOperationException {
        copySample();
        Prelinker.main(new String[] {root.toString()});

        try (URLClassLoader alone = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            Supplier<?> linked = (Supplier<?>)
                    alone.loadClass(Sample.class.getName()).getConstructor().newInstance();
            assertThat(linked.get()).isEqualTo(new Sample().get());
        }
        assertThat(files().keySet()).anyMatch(name -> name.contains("Scaled" + Prelinker.MARK));
    }

    @Test
    void aSecondRunOnlyDeletesWhatNoClassUses() throws IOException {
        copySample();
        Prelinker.main(new String[] {root.toString()});
        Map<String, String> first = files();
        Path any = root.resolve(PACKAGE + "/PrelinkerTest$Sample" + Prelinker.MARK + "0.class");
        Files.copy(any, any.resolveSibling("PrelinkerTest$Sample" + Prelinker.MARK + "99.class"));
        Files.copy(any, any.resolveSibling("Gone" + Prelinker.MARK + "0.class"));

        Prelinker.main(new String[] {root.toString()});

        assertThat(files()).isEqualTo(first);
    }

    private void copySample() throws IOException {
        Path folder = Files.createDirectories(root.resolve(PACKAGE));
        try (Stream<Path> compiled = Files.list(Path.of("target/test-classes", PACKAGE))) {
            for (Path file : compiled.filter(
                            path -> path.getFileName().toString().startsWith("PrelinkerTest"))
                    .toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(root.resolve(PACKAGE))) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
