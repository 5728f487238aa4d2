package dev.coplanar.filter.support.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One kind of entry in a directory that any number of builds may share. An entry is a header with the format's version,
 * a checksum of its name and its payload, and the payload.
 *
 * @param kind the extension of the entries' files
 */
public record Store(Path directory, String kind) {

    private static final byte[] HEADER = "Coplanar store 1\n".getBytes(StandardCharsets.US_ASCII);
    private static final int PAYLOAD_START = HEADER.length + 32;
    private static final int MOST_BYTES = 32 << 20;

    /** The key of the entry that these texts name together. */
    public static String key(String... parts) {
        return Sha256.of(String.join("\0", parts).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * The entry's payload, or empty if there is no such entry.
     *
     * @throws IOException if it is damaged, unreadable or of another version
     */
    public Optional<byte[]> get(String key) throws IOException {
        Path file = file(key);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        byte[] entry = Files.size(file) > MOST_BYTES ? new byte[0] : Files.readAllBytes(file);
        byte[] payload = Arrays.copyOfRange(entry, Math.min(PAYLOAD_START, entry.length), entry.length);
        if (!Arrays.equals(entry, sealed(key, payload))) {
            throw new IOException(file + " is damaged");
        }
        return Optional.of(payload);
    }

    public void put(String key, byte[] payload) throws IOException {
        WholeFiles.write(file(key), sealed(key, payload));
    }

    public void remove(String key) throws IOException {
        Files.deleteIfExists(file(key));
    }

    public List<String> keys() throws IOException {
        List<String> keys = new ArrayList<>();
        for (Path file : WholeFiles.named(directory, Pattern.compile("[0-9a-f]{64}\\." + kind))) {
            keys.add(String.valueOf(file.getFileName()).replace("." + kind, ""));
        }
        return keys;
    }

    /** Keeps an entry from {@link #prune}. */
    public void markUsed(String key) {
        try {
            Files.setLastModifiedTime(file(key), FileTime.from(Instant.now()));
        } catch (IOException readOnly) {
            // A cache that cannot be written is not pruned either.
        }
    }

    /** Removes the entries, whole or half written, that have not been used for so long. */
    public void prune(Duration unused) throws IOException {
        List<Path> files = WholeFiles.named(directory, WholeFiles.PARTIAL);
        for (String key : keys()) {
            files.add(file(key));
        }
        Instant oldest = Instant.now().minus(unused);
        for (Path file : files) {
            try {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(oldest)) {
                    Files.delete(file);
                }
            } catch (NoSuchFileException gone) {
                // Another build has just removed it.
            }
        }
    }

    private Path file(String key) {
        return directory.resolve(key + "." + kind);
    }

    private byte[] sealed(String key, byte[] payload) {
        MessageDigest checksum = Sha256.start();
        checksum.update((key + kind).getBytes(StandardCharsets.UTF_8));
        return ByteBuffer.allocate(PAYLOAD_START + payload.length)
                .put(HEADER)
                .put(checksum.digest(payload))
                .put(payload)
                .array();
    }
}
