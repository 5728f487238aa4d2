package dev.coplanar.filter.support.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The one way to read, or look for, a file on which a spec's outputs depend. A file that is read in any other way, or
 * on another thread, could change without a rebuild.
 */
public final class InputFiles {

    private static final ThreadLocal<Set<Input>> SEEN = new ThreadLocal<>();

    private InputFiles() {}

    /** Notes the inputs of the thread that started it, until it is closed. */
    public static final class Recording implements AutoCloseable {
        private final Set<Input> seen = new LinkedHashSet<>();

        private Recording() {
            SEEN.set(seen);
        }

        public List<Input> inputs() {
            return List.copyOf(seen);
        }

        @Override
        public void close() {
            SEEN.remove();
        }
    }

    public static Recording record() {
        return new Recording();
    }

    /** The file's bytes, or the first {@code mostBytes} of them. */
    public static byte[] read(Path file, int mostBytes) throws IOException {
        byte[] bytes;
        try (InputStream in = open(file)) {
            bytes = in.readNBytes(mostBytes);
        } catch (IOException e) {
            note(file, Input.ABSENT);
            throw e;
        }
        note(file, Sha256.of(bytes));
        return bytes;
    }

    /** The size of a file that is about to be read, or 0 if that will fail. */
    public static long sizeBytes(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            return 0;
        }
    }

    /** Whether there is a regular file at the path. Its absence is an input too. */
    public static boolean isFile(Path file) {
        boolean present = Files.isRegularFile(file);
        note(file, present ? Input.PRESENT : Input.ABSENT);
        return present;
    }

    /** A pipe or a device could keep its reader waiting for ever. */
    private static InputStream open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(file + " is not a regular file");
        }
        return Files.newInputStream(file);
    }

    private static void note(Path file, String state) {
        Set<Input> seen = SEEN.get();
        if (seen != null) {
            seen.add(new Input(file, state));
        }
    }
}
