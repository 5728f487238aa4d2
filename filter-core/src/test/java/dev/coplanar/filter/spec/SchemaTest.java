package dev.coplanar.filter.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.spec.material.Materials;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** Puts the same specs to the schema and to the reader, whose refusals say what it would take. */
public class SchemaTest {
    private static final ObjectMapper YAML = new YAMLMapper();
    private static final Path RESOURCES = Path.of("src/main/resources/dev/coplanar/filter/spec");
    private static final JsonNode TREE = parse(read(RESOURCES.resolve("filter.schema.json")));
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(TREE);

    /** Between them, these make the reader look at every key. They need not be sound as a whole. */
    private static final List<JsonNode> SETTINGS =
            Stream.of("""
            response: {order: 15, center: 10 GHz, bandwidth: 10 %}
            metal: {material: copper}
            process: {preset: MMIC}
            substrate: {backing: metal}
            limits: {stopbands: [{from: 12 GHz, to: 14 GHz, attenuation: 9 dB}]}
            measurements: [{file: spec.yaml, of: gap}]
            """, """
            response: {order: 15, ripple: 0.1 dB, center: 10 GHz, bandwidth: 10 %}
            substrate: {layers: [{thickness: 1 mm}]}
            geometry: {gaps: [{type: interdigital}]}
            """, """
            response: {order: 15, ripple: 0.1 dB, center: 10 GHz, bandwidth: 10 %}
            """, """
            geometry: {gaps: [{type: simple}]}
            """, """
            line: {strip: 1 m}
            geometry: {gaps: [{type: strap}, {type: strap}], strips: [[{length: 1 mm}]]}
            """, """
            substrate: {material: alumina, thickness: 1 mm}
            metal: {material: niobium, thickness: 1 um}
            coating: {material: oxide, thickness: 1 m}
            sweep: {from: 1 GHz, to: 2 GHz}
            """, """
            metal: {material: copper, thickness: 1 m, finish: [{material: gold}]}
            """).map(SchemaTest::parse).toList();

    private static final JsonNode STRANGERS = parse(
            "[3 GHz, 3 mm, 1 oz, 3 %, 3 dB, 3 ns, 3 ohm, 3 MS/m, 3 pH, 3 ppm/K, 3 K, 3, 4, 1.5, true, zzzz, [], {}]");

    /** Faults that rest on more than a value's form, and so are left to the build. */
    private static final Pattern BEYOND_THE_SCHEMA = Pattern.compile("is not a file|is not built in|more than half");

    @TempDir
    static Path folder;

    static List<SchemaKey> keys() {
        return SchemaKey.all(TREE);
    }

    public static Stream<Path> examples() throws IOException {
        List<Path> found = new ArrayList<>(List.of(RESOURCES.resolve("starter.yaml")));
        for (String root : List.of("../src/main/filters", "../it/src/crosscheck/filters")) {
            try (Stream<Path> paths = Files.walk(Path.of(root))) {
                paths.filter(path -> path.toString().endsWith(".yaml")).forEach(found::add);
            }
        }
        return found.stream();
    }

    @Test
    void isASchema() {
        assertThat(REGISTRY.getSchema(SchemaLocation.of(TREE.get("$schema").asText()))
                        .validate(TREE))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsValid(Path example) {
        // Jackson alone would read an alias as text.
        Object loaded = new Yaml().load(read(example));
        JsonNode spec = YAML.valueToTree(loaded);

        assertThat(SCHEMA.validate(spec)).isEmpty();
    }

    @Test
    void everyKeyHasADescription() {
        assertThat(keys())
                .filteredOn(key -> !key.pointer().endsWith("/0"))
                .allMatch(key -> key.says("description").findAny().isPresent());
    }

    @ParameterizedTest
    @MethodSource("keys")
    void agreesWithTheReader(SchemaKey key) {
        JsonNode setting = settingThatReads(key);
        key.says("properties").forEach(properties -> {
            JsonNode spec = with(setting, key, parse("{zzzzzzzz: 1}"));
            assertThat(offered(spec, "`zzzzzzzz`", "its keys are "))
                    .containsExactlyInAnyOrderElementsOf(properties::fieldNames);
            assertThat(SCHEMA.validate(spec).toString()).contains("zzzzzzzz");
        });
        key.says("maxItems").map(JsonNode::asInt).forEach(most -> {
            JsonNode spec = with(setting, key, YAML.valueToTree(Collections.nCopies(most + 1, 1)));
            assertThat(offered(spec, "`" + key + "`", "give at most ")).containsExactly(String.valueOf(most));
        });
        assertThat(key.lists("enum").map(word -> Spelling.fold(word.asText())).toList())
                .containsAll(offered(with(setting, key, TextNode.valueOf("zzzz")), "`" + key + ":", " one of ").stream()
                        .filter(word -> !word.startsWith("or ") && !word.equals("the two"))
                        .map(Spelling::fold)
                        .toList());
        if (!key.pointer().isEmpty()) {
            probes(key).forEach(value -> {
                JsonNode spec = with(setting, key, value);
                assertThat(schemaTakesForm(spec, key))
                        .as("whether the schema takes %s: %s", key, value)
                        .isEqualTo(readerTakesForm(spec, key));
            });
        }
    }

    @Test
    void offersTheBuiltInMaterials() {
        assertThat(TREE.at("/definitions/layerMaterial/anyOf/0/enum"))
                .map(JsonNode::asText)
                .isEqualTo(usualNames(Materials.installed().dielectrics()));
        assertThat(TREE.at("/properties/metal/properties/material/anyOf/0/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Stream.of(
                                Materials.installed().conductors(),
                                Materials.installed().surfaces().coldMetals())
                        .flatMap(metals -> usualNames(metals).stream())
                        .distinct()
                        .toList());
        assertThat(TREE.at("/properties/metal/properties/finish/anyOf/0/enum"))
                .map(JsonNode::asText)
                .containsAll(usualNames(Materials.installed().surfaces().finishes()));
    }

    @ParameterizedTest
    @CsvSource({
        "FREQUENCY, frequency",
        "LENGTH, length",
        "COPPER_WEIGHT, copperWeight",
        "FRACTION, fraction",
        "LOSS, loss",
        "TIME, time",
        "IMPEDANCE, impedance",
        "CONDUCTIVITY, conductivity",
        "INDUCTANCE, inductance",
        "DRIFT, drift"
    })
    void spellsQuantitiesAsTheReaderDoes(Dimension dimension, String definition) {
        Schema schema = REGISTRY.getSchema(TREE.get("definitions").get(definition));
        List<String> units = Stream.concat(
                        Stream.of(Dimension.values()).flatMap(any -> Stream.of(any.unitNames.split(", | or "))),
                        Stream.of(("µm μm microns micrometers mils thou µin Å inch inches in. \" ounces oz. oz/ft² ohms"
                                        + " Ω R percent decibels gigahertz siemens/m dBc mHz mS/m ft ")
                                .split(" ", -1)))
                .flatMap(unit -> Stream.of(unit, unit.toUpperCase(Locale.ROOT)))
                .toList();
        for (String number :
                List.of("2 ", "2.5", ".5 ", "-6.35e-4 ", "2,5 ", "1 000 ", "1_00 ", "2 x 10^-3 ", "1/2 ", "25-", "")) {
            assertThat(units)
                    .allMatch(unit ->
                            schema.validate(TextNode.valueOf(number + unit)).isEmpty()
                                    == isQuantity(number + unit, dimension));
        }
    }

    private static boolean isQuantity(String text, Dimension dimension) {
        try {
            return Quantity.parse(text, dimension).dimension() == dimension;
        } catch (Refusal refusal) {
            return false;
        }
    }

    private static List<String> usualNames(List<? extends Materials.Material> materials) {
        return materials.stream().map(material -> material.names().get(0)).toList();
    }

    /** Values of every kind, all that the schema suggests, and both sides of each bound. */
    private static Stream<JsonNode> probes(SchemaKey key) {
        // To the reader every single value is text, so a file or a material could be named 3 or true.
        boolean freeText =
                key.name().matches("description|extends.*|gapTable|calibration|.*\\.(board|file|material|finish)");
        return Stream.of(
                        STRANGERS.valueStream().filter(value -> !freeText || !(value.isNumber() || value.isBoolean())),
                        key.lists("examples"),
                        key.says("default"),
                        key.lists("enum"),
                        key.lists("enum").map(word ->
                                (JsonNode) TextNode.valueOf(word.asText().toUpperCase(Locale.ROOT))),
                        key.says("minimum").flatMap(least -> Stream.of(least, number(least.asLong() - 1))),
                        key.says("maximum").flatMap(most -> Stream.of(most, number(most.asLong() + 1))))
                .flatMap(values -> values);
    }

    private static JsonNode number(long value) {
        return YAML.getNodeFactory().numberNode(value);
    }

    private static JsonNode settingThatReads(SchemaKey key) {
        return SETTINGS.stream()
                .filter(setting -> key.pointer().isEmpty()
                        || (hasItemsAround(setting, key)
                                && Stream.of("[]", "{}")
                                        .anyMatch(value -> !readerTakesForm(with(setting, key, parse(value)), key))))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the reader does not read " + key + " in any of SETTINGS"));
    }

    private static boolean hasItemsAround(JsonNode setting, SchemaKey key) {
        int item = key.pointer().indexOf("/0/");
        return item < 0 || setting.at(key.pointer().substring(0, item)).isArray();
    }

    /** What a list or a section lacks is not its form. */
    private static boolean schemaTakesForm(JsonNode spec, SchemaKey key) {
        JsonNode value = spec.at(key.pointer());
        if (value.isContainerNode()) {
            return key.says(value.isArray() ? "items" : "properties").findAny().isPresent();
        }
        return SCHEMA.validate(spec).stream()
                .noneMatch(error -> error.getInstanceLocation().toString().equals(key.pointer()));
    }

    private static boolean readerTakesForm(JsonNode spec, SchemaKey key) {
        return faults(spec).stream()
                .map(Fault::cause)
                .filter(cause -> !BEYOND_THE_SCHEMA.matcher(cause).find())
                .noneMatch(cause -> Stream.of(": ", "` is the text", "` is a list", "` holds keys")
                        .anyMatch(sequel -> cause.startsWith("`" + key + sequel) && !cause.contains("is a list of")));
    }

    /** What the remedy lists after its lead, for the fault whose cause starts so. */
    private static List<String> offered(JsonNode spec, String cause, String lead) {
        Optional<String> remedy = faults(spec).stream()
                .filter(fault ->
                        fault.cause().startsWith(cause) && fault.remedy().contains(lead))
                .map(Fault::remedy)
                .findFirst();
        return remedy.map(text -> List.of(
                        text.substring(text.indexOf(lead) + lead.length()).split(", ")))
                .orElse(List.of());
    }

    private static JsonNode with(JsonNode setting, SchemaKey key, JsonNode value) {
        if (key.pointer().isEmpty()) {
            return value;
        }
        ObjectNode spec = setting.deepCopy();
        JsonPointer pointer = JsonPointer.compile(key.pointer());
        if (pointer.last().mayMatchElement()) {
            ArrayNode list = spec.withArray(pointer.head());
            list.removeAll().add(value);
        } else {
            spec.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), value);
        }
        return spec;
    }

    private static List<Fault> faults(JsonNode spec) {
        try {
            SpecReader.readDocument(Files.writeString(folder.resolve("spec.yaml"), spec.toString()));
            return List.of();
        } catch (SpecException e) {
            return e.faults();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode parse(String yaml) {
        try {
            return YAML.readTree(yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
