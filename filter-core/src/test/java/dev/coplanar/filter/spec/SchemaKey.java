package dev.coplanar.filter.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A place in a spec, as the schema describes it.
 *
 * @param pointer such as {@code /limits/stopbands/0/from}
 * @param forms all that the schema says of it, with references and alternatives unfolded
 */
public record SchemaKey(String pointer, List<JsonNode> forms) {

    /** The whole spec, then every key and every list's first item. */
    public static List<SchemaKey> all(JsonNode schema) {
        return below("", schema, schema).toList();
    }

    /** As the reader spells it. */
    public String name() {
        return pointer.replace("/0", "[0]").replace('/', '.').replaceFirst("^\\.", "");
    }

    /** The values of a keyword. */
    Stream<JsonNode> says(String keyword) {
        return forms.stream().filter(form -> form.has(keyword)).map(form -> form.get(keyword));
    }

    /** The items of a keyword that holds a list. */
    public Stream<JsonNode> lists(String keyword) {
        return says(keyword).flatMap(SchemaKey::items);
    }

    @Override
    public String toString() {
        return name();
    }

    private static Stream<SchemaKey> below(String pointer, JsonNode node, JsonNode schema) {
        SchemaKey key = new SchemaKey(pointer, unfolded(node, schema).toList());
        return Stream.of(
                        Stream.of(key),
                        key.says("items").flatMap(item -> below(pointer + "/0", item, schema)),
                        key.says("properties")
                                .flatMap(JsonNode::propertyStream)
                                .flatMap(child -> below(pointer + "/" + child.getKey(), child.getValue(), schema)))
                .flatMap(keys -> keys);
    }

    private static Stream<JsonNode> unfolded(JsonNode node, JsonNode schema) {
        if (node.has("$ref")) {
            return unfolded(schema.requiredAt(node.get("$ref").asText().substring(1)), schema);
        }
        return Stream.concat(
                Stream.of(node),
                Stream.concat(items(node.path("allOf")), items(node.path("anyOf")))
                        .flatMap(part -> unfolded(part, schema)));
    }

    private static Stream<JsonNode> items(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }
}
