package dev.coplanar.filter.spec.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.coplanar.filter.support.quantity.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The one spelling of each key, which is the schema's. Keys take it as they are parsed, so no reader sees another. */
final class SpecKeys {

    /** Not {@code _lid} or {@code // lid}, which are tries at switching a key off. */
    private static final Pattern WORDS = Pattern.compile("\\p{L}([\\p{L} _-]*\\p{L})?");

    private static final Map<String, String> BY_FOLDED = load();

    private SpecKeys() {}

    /** Gives {@code lossTangent} for {@code LOSS_TANGENT}, and what is no key as it is. */
    static String usual(String typed) {
        return WORDS.matcher(typed).matches() ? BY_FOLDED.getOrDefault(Spelling.fold(typed), typed) : typed;
    }

    private static Map<String, String> load() {
        Map<String, String> keys = new HashMap<>(Map.of("centre", "center"));
        try (InputStream schema = SpecKeys.class.getResourceAsStream("/dev/coplanar/filter/spec/filter.schema.json");
                JsonParser tokens = new JsonFactory().createParser(schema)) {
            while (tokens.nextToken() != null) {
                if (tokens.currentToken() == JsonToken.FIELD_NAME
                        && "properties"
                                .equals(tokens.getParsingContext().getParent().getCurrentName())) {
                    keys.put(Spelling.fold(tokens.currentName()), tokens.currentName());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(keys);
    }
}
