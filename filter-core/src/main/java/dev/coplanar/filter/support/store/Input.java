package dev.coplanar.filter.support.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file as a spec's run met it.
 *
 * @param state the fingerprint of its bytes or, if it was only looked for, whether it was there
 */
public record Input(Path file, String state) {

    static final String PRESENT = "present";
    static final String ABSENT = "absent";

    /** Goes by the bytes, because neither a time nor a size survives a checkout or shows every edit. */
    public boolean unchanged() {
        if (!Files.isRegularFile(file)) {
            return state.equals(ABSENT);
        }
        try {
            return state.equals(PRESENT) || state.equals(Sha256.of(file));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** What became of a file that is not {@link #unchanged}, as a clause. */
    public String change() {
        return file + (state.equals(ABSENT) ? " is new" : Files.exists(file) ? " changed" : " is gone");
    }
}
