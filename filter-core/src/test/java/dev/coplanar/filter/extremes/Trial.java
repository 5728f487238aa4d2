package dev.coplanar.filter.extremes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A spec with its files, to be run in a {@link SmallHeap}.
 *
 * @param refusal a pattern in its first error; empty where no refusal is expected
 */
public record Trial(String name, String refusal, Writer writer) {
    static final String SPEC = "spec.yaml";

    /** Writes the spec and whatever it names. */
    @FunctionalInterface
    public interface Writer {
        void write(Path specDirectory) throws IOException;
    }

    public Trial(String name, String refusal, String yaml) {
        this(name, refusal, directory -> Files.writeString(directory.resolve(SPEC), yaml));
    }

    public static Trial random(int seed) {
        return new Trial("seed " + seed, "", ExtremeSpec.yaml(seed));
    }

    /** With one more file beside the spec. */
    Trial and(String file, String text) {
        return then(directory -> Files.writeString(directory.resolve(file), text));
    }

    Trial then(Writer next) {
        return new Trial(name, refusal, directory -> {
            writer.write(directory);
            next.write(directory);
        });
    }
}
