package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Something wrong or doubtful in a spec.
 *
 * @param line counted from 1
 * @param cause what is wrong, as a clause with no full stop
 * @param remedy what to do about it, as a clause with no full stop
 * @param key of the spec that it is about, by which it is placed again when lines have moved
 */
public record Fault(Path file, int line, String cause, String remedy, Optional<String> key) {
    /** About a line, and no key. */
    public Fault(Path file, int line, String cause, String remedy) {
        this(file, line, cause, remedy, Optional.empty());
    }

    /** One line. */
    public String message() {
        return InertText.line(PathText.of(file) + ":" + line + ": " + cause + "; " + remedy);
    }
}
