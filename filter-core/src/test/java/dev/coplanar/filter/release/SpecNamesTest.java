package dev.coplanar.filter.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.SchemaKey;
import dev.coplanar.filter.spec.material.BuiltInMaterials;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A spec may still say all that a release let it say. {@code SchemaTest} holds the schema equal to the reader. */
class SpecNamesTest {
    @ParameterizedTest
    @MethodSource("dev.coplanar.filter.release.Release#all")
    void keepsEveryKeyChoiceAndMaterial(Release release) throws IOException {
        JsonNode schema = new ObjectMapper()
                .readTree(FilterSpec.class.getResource("filter.schema.json").openStream());
        List<String> today = new ArrayList<>();
        for (SchemaKey key : SchemaKey.all(schema)) {
            today.add("key " + key.name());
            key.lists("enum").forEach(choice -> today.add("key " + key.name() + ": " + choice.asText()));
        }
        today.remove("key ");
        BuiltInMaterials materials = new BuiltInMaterials();
        Stream.concat(materials.dielectrics().stream(), materials.conductors().stream())
                .flatMap(material -> material.names().stream())
                .forEach(name -> today.add("material " + name));

        release.isKeptBy("spec-names.txt", today);
    }
}
