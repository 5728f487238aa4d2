package dev.coplanar.filter.support.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What the fuzz targets share. A target is a class {@code *Fuzz} with one {@code @FuzzTest}, and its only outcomes are
 * a sound value or a located error.
 */
public final class Fuzzing {

    private Fuzzing() {}

    /** Overwrites a scratch file, for readers that take a path. */
    public static Path file(String name, byte[] bytes) {
        try {
            return Files.write(
                    Files.createDirectories(Path.of("target/fuzz/files")).resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every fault has a line that its file has, and a cause and a remedy of one line. */
    public static void assertLocated(SpecException refusal) {
        assertThat(refusal.faults()).isNotEmpty().allSatisfy(Fuzzing::assertLocated);
    }

    public static void assertLocated(Fault fault) {
        assertExplained(fault.cause(), fault.remedy());
        assertThat(fault.line()).as(fault::message).isBetween(1, Math.max(1, lineCount(fault.file())));
    }

    public static void assertExplained(String cause, String remedy) {
        assertThat(cause).isNotBlank().doesNotContain("\n");
        assertThat(remedy).isNotBlank().doesNotContain("\n");
    }

    private static int lineCount(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? (int) PlainText.of(Files.readAllBytes(file)).lines().count()
                    : 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
