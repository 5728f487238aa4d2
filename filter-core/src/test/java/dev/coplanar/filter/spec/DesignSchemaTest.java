package dev.coplanar.filter.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.coplanar.filter.Filters;
import dev.coplanar.filter.Request;
import dev.coplanar.filter.Result;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.calibration.MadeBoard;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the schema of design.json to what is written today, and to what each release wrote. */
class DesignSchemaTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final JsonNode TREE =
            read(Path.of("src/main/resources/dev/coplanar/filter/spec/design.schema.json"));
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(TREE);
    private static final List<SchemaKey> KEYS = SchemaKey.all(TREE);

    private static final Map<String, String> UNITS = Map.ofEntries(
            Map.entry("DbPerMm", "dB/mm"),
            Map.entry("Mm", "mm"),
            Map.entry("Um", "um"),
            Map.entry("GHz", "GHz"),
            Map.entry("Hz", "Hz"),
            Map.entry("Db", "dB"),
            Map.entry("Deg", "degree"),
            Map.entry("Ps", "ps"),
            Map.entry("Ohm", "ohm"),
            Map.entry("Percent", "%"),
            Map.entry("K", "K"),
            Map.entry("PpmPerK", "ppm/K"));

    /**
     * With the first release's locked table design and its measured resonator, these are about the cheapest specs that
     * write every name.
     */
    private static final Map<String, String> SPECS = Map.of(
            "designed.yaml",
            """
            extends: process.yaml
            description: One resonator.
            response: {order: 1, ripple: 3 dB, center: 10 GHz, bandwidth: 2 %, predistort: true}
            sweep: {from: 9.5 GHz, to: 10.5 GHz, points: 11}
            """,
            "planes.yaml",
            """
            tuning: {correct: [-0.5 %, 1 %]}
            """,
            "covered.yaml",
            """
            extends: [process.yaml, planes.yaml]
            geometry:
              gaps:
                - {type: interdigital, fingers: 3, spacing: 50 um, overlap: 0.1 mm, innerWidth: 0.1 mm}
                - {type: simple, length: 0.1 mm, overlay: {thickness: 50 um, width: 0.1 mm}}
              strips: [6 mm]
            sweep: {from: 9 GHz, to: 10.5 GHz, points: 11}
            """,
            "yield.yaml",
            """
            extends: process.yaml
            geometry: {gaps: [{type: simple, length: 50 um}]}
            tolerances: {samples: 20}
            limits: {stopbands: [{from: 9 GHz, to: 9.1 GHz, attenuation: 40 dB}]}
            """,
            "searched.yaml",
            """
            extends: process.yaml
            response: {order: 1}
            tolerances: {permittivity: 1 %, etch: 0, substrateThickness: 0, metalThickness: 0, samples: 20}
            limits: {passband: [9.9 GHz, 10.1 GHz], returnLoss: 10 dB, length: 1 mm}
            """,
            "warm.yaml",
            """
substrate: {material: RO3003, thickness: 20 mil}
metal: {material: copper, thickness: 1 oz}
line: {strip: 1 mm, slot: 0.2 mm}
housing: {width: 4 mm, above: 2 mm, below: 0}
temperature: [0 °C, 50 °C]
geometry: {gaps: [{type: simple, length: 0.2 mm}]}
limits: {stopbands: [{from: 9 GHz, to: 9.1 GHz, attenuation: 10 dB}]}
""",
            "cold.yaml",
            """
substrate: {material: silicon, thickness: 0.5 mm}
metal: {material: niobium, thickness: 200 nm}
coating: {material: oxide, thickness: 100 nm}
line: {strip: 10 um, slot: 6 um}
geometry: {gaps: [{type: simple, length: 5 um}]}
tolerances: {samples: 20, permittivity: 0, etch: 0, substrateThickness: 0, metalThickness: 0}
sweep: {from: 9 GHz, to: 9.1 GHz}
""",
            "stepped.yaml",
            """
            extends: process.yaml
            geometry:
              gaps: [{type: simple, length: 0.1 mm}, {type: strap, width: 50 um, spacing: 50 um, depth: 0.1 mm}]
              strips: [[{length: 1 mm}, {length: 1 mm, width: 0.1 mm}]]
            sweep: {from: 9 GHz, to: 9.1 GHz, points: 11}
            """,
            "alone.yaml",
            """
            measurements: [{file: resonator.s2p, of: resonator, designedFor: 10 GHz}, {file: gap.s2p, of: strap}, {file: gap.s2p, of: line}]
            """);

    private static List<JsonNode> today;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Path specs = Files.createDirectory(folder.resolve("specs"));
        for (String name : List.of(
                "process.yaml",
                "from-table.yaml",
                "from-table.lock",
                "gap-table.csv",
                "measured.yaml",
                "gap.s2p",
                "resonator.s2p")) {
            Files.copy(RELEASES.resolve("1/specs").resolve(name), specs.resolve(name));
        }
        for (Map.Entry<String, String> spec : SPECS.entrySet()) {
            Files.writeString(specs.resolve(spec.getKey()), spec.getValue());
        }
        calibrated(specs);
        Result result = Filters.generate(Request.of(specs, folder.resolve("out")));
        assertThat(result.specs()).flatMap(Result.Spec::errors).isEmpty();
        today = result.specs().stream()
                .map(spec -> read(spec.directory().orElseThrow().resolve("design.json")))
                .toList();
    }

    /** One board has a flaw, one is refused, and a line alone shows nothing. */
    private static void calibrated(Path specs) throws IOException {
        String yaml = Files.readString(Path.of("../src/main/filters/measured/filter.yaml"))
                .replaceAll("(?s)limits:.*", "accuracy: draft\n");
        MadeBoard.Launch launch = MadeBoard.Launch.random(new Random(1), 10e9, 1);
        Response made = new MadeBoard(Specs.design(yaml.replace("5.478 mm]", "5.44 mm]")), 1, 0, 1)
                .response(Accuracy.DRAFT, new Band(8e9, 12e9));
        Files.writeString(
                specs.resolve("flawed.s2p"), MadeBoard.recorded(made, 101, launch, launch, 1e-4, new Random(1)));
        Response line = new MadeBoard(
                        Specs.design(yaml.replaceAll("(?s)geometry:.*mm]", "geometry: {gaps: [], strips: [1 mm]}")),
                        1,
                        0,
                        1)
                .response(Accuracy.DRAFT, made.band());
        Files.writeString(
                specs.resolve("line.s2p"), MadeBoard.recorded(line, 101, launch, launch, 1e-4, new Random(1)));
        Files.writeString(specs.resolve("lab.calibration"), """
                formatVersion: 1
                madeOf: {substrate: 635 um of alumina, metal: 5 um of gold, temperature: 293 K}
                frequency: 10 GHz
                permittivity: {value: 9.9, uncertainty: 0.01}
                etchBias: {value: 1 um, uncertainty: 0.2 um}
                loss: {value: 1.1, uncertainty: 0.1}
                """);
        Files.writeString(specs.resolve("calibrated.yaml"), yaml + """
                calibration: lab.calibration
                measurements:
                  - {file: flawed.s2p, of: filter, revision: 1}
                  - {file: resonator.s2p, of: filter}
                  - {file: line.s2p, of: line, length: 1 mm}
                """);
    }

    @Test
    void isASchema() {
        assertThat(REGISTRY.getSchema(SchemaLocation.of(TREE.get("$schema").asText()))
                        .validate(TREE))
                .isEmpty();
    }

    @Test
    void todaysFilesAreValid() {
        assertThat(today).flatMap(SCHEMA::validate).isEmpty();
    }

    @Test
    void itListsExactlyTheNamesThatAreWritten() {
        Set<String> written =
                today.stream().flatMap(design -> pointers("", design)).collect(Collectors.toSet());

        assertThat(new TreeSet<>(written)).containsExactlyInAnyOrderElementsOf(described());
    }

    @Test
    void theFilesOfEveryReleaseAreValidAndDescribed() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASES)) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")).map(DesignSchemaTest::read))
                    .isNotEmpty()
                    .allSatisfy(stored -> {
                        assertThat(SCHEMA.validate(stored)).isEmpty();
                        assertThat(pointers("", stored)).isSubsetOf(described());
                    });
        }
    }

    @Test
    void everyFieldHasADescriptionAndEveryNumberItsUnit() {
        assertThat(KEYS).filteredOn(key -> !key.pointer().endsWith("/0")).allSatisfy(key -> {
            JsonNode field = key.forms().get(0);
            String description = field.path("description").asText();
            assertThat(description).as("%s", key).isNotBlank();
            if (field.path("items").path("type").toString().matches(".*(number|integer).*")
                    || field.path("type").toString().matches(".*(number|integer).*")) {
                assertThat(description).as("%s", key).containsPattern(" Unit: " + unit(key.name()) + "\\.$");
            }
        });
    }

    @Test
    void aLaterVersionMayAddNamesAnywhere() {
        for (JsonNode design : today) {
            JsonNode later = design.deepCopy();
            addNames(later);
            assertThat(SCHEMA.validate(later)).isEmpty();
        }
    }

    @Test
    void aMissingNameOrAWrongTypeIsNotValid() {
        ObjectNode design = today.get(0).deepCopy();
        design.put("feedMm", "3 mm").remove("status");

        assertThat(SCHEMA.validate(design)).hasSize(2);
    }

    /** A pattern for the unit in which a name ends. */
    private static String unit(String name) {
        return UNITS.keySet().stream()
                .filter(ending -> name.replace(".percent", "Percent").endsWith(ending))
                .reduce((one, other) -> one.length() > other.length() ? one : other)
                .map(UNITS::get)
                .orElse("(none|that of the key unit)");
    }

    private static List<String> described() {
        return KEYS.stream().map(SchemaKey::pointer).toList();
    }

    /** With every item of a list as its first, as {@link SchemaKey} has them. */
    private static Stream<String> pointers(String pointer, JsonNode node) {
        return Stream.concat(
                Stream.of(pointer),
                node.isArray()
                        ? node.valueStream().flatMap(item -> pointers(pointer + "/0", item))
                        : node.propertyStream()
                                .flatMap(field -> pointers(pointer + "/" + field.getKey(), field.getValue())));
    }

    private static void addNames(JsonNode node) {
        node.forEach(DesignSchemaTest::addNames);
        if (node instanceof ObjectNode object) {
            object.put("addedLater", 1);
        }
    }

    private static JsonNode read(Path file) {
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
