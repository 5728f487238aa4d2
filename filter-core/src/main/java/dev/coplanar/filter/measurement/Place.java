package dev.coplanar.filter.measurement;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.SpecException;
import java.nio.file.Path;
import java.util.List;

/** A line of a data file, counted from 1. */
record Place(Path file, int line) {
    private static final int LONGEST_QUOTE = 40;

    /** The file's own text, made fit for a message on any console. */
    static String quote(String text) {
        String plain = text.replaceAll("[^ -_a-~]", "?");
        return "`" + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain) + "`";
    }

    Fault fault(String cause, String remedy) {
        return new Fault(file, line, cause, remedy);
    }

    SpecException refusal(String cause, String remedy) {
        return new SpecException(List.of(fault(cause, remedy)));
    }
}
