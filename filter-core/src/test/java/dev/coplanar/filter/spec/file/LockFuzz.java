package dev.coplanar.filter.spec.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.input.Fuzzing;
import dev.coplanar.filter.support.input.PlainText;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.provider.MethodSource;

class LockFuzz {

    private static Path spec;

    @BeforeAll
    static void writeTheSpec() throws IOException {
        spec = Fuzzing.file("locked.yaml", Files.readAllBytes(LockFileTest.FIXTURE));
    }

    static List<byte[]> seeds() throws IOException {
        String lock = Files.readString(LockFile.beside(LockFileTest.FIXTURE));
        String unsummed = lock.replaceAll("(?m)^(#|checksum).*\n", "");
        return List.of(
                lock.getBytes(UTF_8),
                unsummed.getBytes(UTF_8),
                unsummed.replaceAll("(?s)figures:.*", "figures: {}\npredistortedForQ: 210.5\n")
                        .replaceAll("  pad: .*\n", "")
                        .replaceAll("type: interdigital.*", "type: simple, length: 30 um}")
                        .replaceAll("landings: .*", "landings: []")
                        .replace("10 mil", "\"0.01\\\"\"")
                        .getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void isSoundOrRefusedAtALine(byte[] bytes) {
        Fuzzing.file("locked.lock", summed(bytes));
        FilterSpec locked;
        try {
            locked = SpecReader.read(spec);
        } catch (SpecException refusal) {
            Fuzzing.assertLocated(refusal);
            return;
        }
        Lock lock = locked.lock().orElseThrow();
        assertThat(List.of(lock.line(), lock.pattern(), lock.planes(), lock.sizes(), lock.predistortedForQ())
                        .toString())
                .doesNotContain("NaN", "Infinity", "=-", "[-", " -");
        assertThat(lock.figures()).allMatch(figure -> Double.isFinite(figure.value()));
        assertThat(lock.pattern().gaps()).hasSize(locked.ideal().orElseThrow().order() + 1);
    }

    /** No mutation would get past the checksum, so an input that has none is given the right one. */
    private static byte[] summed(byte[] bytes) {
        String text = PlainText.of(bytes);
        return text.contains(LockWriter.CHECKSUM)
                ? bytes
                : (text + "\n" + LockWriter.CHECKSUM + ": " + LockWriter.checksum(text) + "\n").getBytes(UTF_8);
    }
}
