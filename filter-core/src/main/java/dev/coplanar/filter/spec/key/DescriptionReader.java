package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The key {@code description}: free text about the one file that holds it. */
public final class DescriptionReader {
    public static final String KEY = "description";
    public static final int MOST_CHARACTERS = 1000;

    private DescriptionReader() {}

    public static Optional<String> read(Section spec) {
        return spec.optional(KEY).flatMap(DescriptionReader::text);
    }

    /** What others inherit of a fragment, which is all but its description. */
    public static Node.Mapping inherited(Node.Mapping fragment, Findings findings) {
        return without(fragment, KEY, findings, DescriptionReader::text);
    }

    /** Answers the key {@code name}, which people try first, and gives the rest of the document. */
    public static Node refusingName(Node document, Findings findings) {
        return document instanceof Node.Mapping keys
                ? without(
                        keys,
                        "name",
                        findings,
                        name -> name.refuse(
                                "is not a key of the spec, whose name is the path of its file",
                                "rename the file, or put this text under `description`"))
                : document;
    }

    private static Optional<String> text(Value description) {
        return description.scalar(text -> {
            int characters = text.codePointCount(0, text.length());
            if (characters > MOST_CHARACTERS) {
                throw new Refusal(
                        "has " + characters + " characters",
                        "write at most " + MOST_CHARACTERS + ", and put the rest in a comment");
            }
            return text;
        });
    }

    private static Node.Mapping without(Node.Mapping keys, String key, Findings findings, Consumer<Value> reader) {
        Map<String, Node.Located> rest = new LinkedHashMap<>(keys.entries());
        Node.Located taken = rest.remove(key);
        if (taken != null) {
            reader.accept(new Value(key, taken.line(), taken.node(), findings.in(taken.file())));
        }
        return new Node.Mapping(rest);
    }
}
