package dev.coplanar.filter.support.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A piece of a YAML document. Scalars stay text, so that YAML's guesses at their types play no part. */
public sealed interface Node {

    /** With the file and line of its key or, in a list, its own. */
    record Located(Path file, int line, Node node) {
        public Located with(Node other) {
            return new Located(file, line, other);
        }
    }

    record Scalar(String text) implements Node {}

    record Mapping(Map<String, Located> entries) implements Node {}

    record Sequence(List<Located> items) implements Node {}

    /** A key with nothing after it. */
    record Blank() implements Node {}

    /** Something whose fault is already reported, and of which nothing more should be said. */
    record Refused() implements Node {}
}
