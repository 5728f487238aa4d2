package dev.coplanar.filter.support.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.output.outcome.Outcome;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodecTest {
    private record Sample(
            List<Double> numbers,
            Optional<Path> file,
            OptionalDouble none,
            OptionalInt some,
            Element gap,
            Side side,
            Map<Integer, String> texts) {}

    private record Open(Object anything) {}

    private record Texts(List<String> all) {}

    private static final Sample SAMPLE = new Sample(
            List.of(-0.0, Double.NaN, Double.MIN_VALUE, Double.POSITIVE_INFINITY, 0.1 + 0.2),
            Optional.of(Path.of("a/b")),
            OptionalDouble.empty(),
            OptionalInt.of(3),
            new SimpleGap(1e-4, Optional.empty()),
            Side.RIGHT,
            Map.of(2, "µ波", 1, ""));

    @Test
    void aRecordComesBackToTheLastBit() throws IOException {
        assertThat(Codec.PLAIN.decode(Sample.class, Codec.PLAIN.encode(SAMPLE))).isEqualTo(SAMPLE);
    }

    @Test
    void tooFewOrTooManyBytesAreRefused() {
        byte[] whole = Codec.PLAIN.encode(SAMPLE);
        for (int length = 0; length <= whole.length + 1; length++) {
            byte[] bytes = Arrays.copyOf(whole, length);
            if (length != whole.length) {
                assertThatIOException().isThrownBy(() -> Codec.PLAIN.decode(Sample.class, bytes));
            }
        }
    }

    @Test
    void aCountBeyondTheBytesIsRefusedBeforeAnythingIsAllocated() {
        assertThatIOException()
                .isThrownBy(() -> Codec.PLAIN.decode(Texts.class, new byte[] {0, 0, 0, 1, 127, -1, -1, -1}));
    }

    /** A part that is seldom present would otherwise fail only for the user who has it. */
    @Test
    void everyPartOfWhatIsStoredHasATypeThatCanBe() {
        Set<Class<?>> leaves = new HashSet<>();
        Stream.of(FilterDesign.class, ChainResponse.class, Outcome.class)
                .forEach(type -> gather(type, leaves, new HashSet<>()));

        assertThat(leaves)
                .contains(Response.class)
                .isSubsetOf(
                        Response.class,
                        double.class,
                        Double.class,
                        int.class,
                        Integer.class,
                        long.class,
                        boolean.class,
                        String.class,
                        Path.class,
                        OptionalDouble.class,
                        OptionalInt.class,
                        List.class,
                        Optional.class,
                        Map.class);
    }

    private static void gather(Type declared, Set<Class<?>> leaves, Set<Type> seen) {
        if (!seen.add(declared)) {
            return;
        }
        if (declared instanceof ParameterizedType generic) {
            gather(generic.getRawType(), leaves, seen);
            Stream.of(generic.getActualTypeArguments()).forEach(part -> gather(part, leaves, seen));
            return;
        }
        Class<?> type = (Class<?>) declared;
        if (type.isArray()) {
            gather(type.getComponentType(), leaves, seen);
        } else if (type.isRecord()) {
            Stream.of(type.getRecordComponents()).forEach(part -> gather(part.getGenericType(), leaves, seen));
        } else if (type.isInterface() && type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(kind -> gather(kind, leaves, seen));
        } else if (!type.isEnum()) {
            leaves.add(type);
        }
    }

    @Test
    void aTypeThatDoesNotFixItsClassCannotBeStored() {
        assertThatIllegalArgumentException().isThrownBy(() -> Codec.PLAIN.encode(new Open(SAMPLE)));
    }
}
