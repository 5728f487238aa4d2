package dev.coplanar.filter.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.spec.SchemaKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The tables that claim to be complete. */
class TablesTest {
    private static final Page REFERENCE = Page.named("reference");
    private static final Xml PLUGIN = Xml.pluginDescriptor();
    private static final Map<String, SchemaKey> SCHEMA = new TreeMap<>();

    @BeforeAll
    static void readTheSchema() throws JsonProcessingException {
        SchemaKey.all(new ObjectMapper().readTree(Checkout.resource("/dev/coplanar/filter/spec/filter.schema.json")))
                .stream()
                .filter(key -> !key.name().isEmpty() && !key.name().endsWith("[0]"))
                .forEach(key -> SCHEMA.put(key.name().replace("[0]", "[]"), key));
    }

    @Test
    void theReferenceListsTheSchemasKeys() {
        List<String> listed = REFERENCE.rows("key").stream()
                .flatMap(row -> keys(row.get(0)).stream())
                .toList();

        assertThat(listed).doesNotHaveDuplicates().isSubsetOf(SCHEMA.keySet());
        assertThat(SCHEMA.keySet())
                .allMatch(
                        key -> listed.stream()
                                .anyMatch(any ->
                                        any.equals(key) || any.startsWith(key + ".") || any.startsWith(key + "[].")),
                        "is listed, or has its own keys listed");
    }

    @Test
    void theReferenceListsTheGoals() {
        assertThat(firstColumn(REFERENCE, "goal")).containsExactlyInAnyOrderElementsOf(PLUGIN.texts("//mojo/goal"));
    }

    @Test
    void theReferenceListsEachGoalsParameters() {
        for (String goal : PLUGIN.texts("//mojo/goal")) {
            assertThat(REFERENCE.rows("parameter").stream()
                            .filter(row -> Page.code(row.get(1)).contains(goal))
                            .flatMap(row -> Page.code(row.get(0)).stream()))
                    .as("the parameters of %s", goal)
                    .containsExactlyInAnyOrderElementsOf(
                            PLUGIN.texts("//mojo[goal='" + goal + "']//parameter[editable='true']/name"));
        }
    }

    @Test
    void theStatedLimitsOfKeysAreTheSchemas() {
        assertThat(Page.benchmarks().rows("what"))
                .filteredOn(row -> !Page.code(row.get(0)).isEmpty())
                .isNotEmpty()
                .allSatisfy(row -> {
                    SchemaKey key = SCHEMA.get(Page.code(row.get(0)).get(0));
                    assertThat(Page.words(row.get(1))).isEqualTo(bound(key, "minimum", "minItems", "minLength"));
                    assertThat(Page.words(row.get(2)).replace(",", ""))
                            .isEqualTo(bound(key, "maximum", "maxItems", "maxLength"));
                });
    }

    @Test
    void theArchitectureListsThePackages() {
        Path core = Checkout.ROOT.resolve("filter-core/src/main/java/dev/coplanar/filter");

        assertThat(firstColumn(Page.named("architecture"), "package"))
                .containsExactlyInAnyOrderElementsOf(Checkout.files("package-info.java").stream()
                        .map(Path::getParent)
                        .filter(folder -> folder.getParent().equals(core))
                        .map(folder -> folder.getFileName().toString())
                        .toList());
    }

    private static String bound(SchemaKey key, String... keywords) {
        return key.forms().stream()
                .flatMap(form -> Stream.of(keywords)
                        .filter(form::has)
                        .map(keyword -> form.get(keyword).asText()))
                .findFirst()
                .orElse("0");
    }

    private static List<String> firstColumn(Page page, String title) {
        return page.rows(title).stream()
                .flatMap(row -> Page.code(row.get(0)).stream())
                .toList();
    }

    /** Spells out {@code .slot} after {@code line.strip}. */
    private static List<String> keys(TableCell cell) {
        List<String> keys = new ArrayList<>();
        for (String key : Page.code(cell)) {
            keys.add(key.startsWith(".") ? keys.get(0).replaceFirst("\\.\\w+$", key) : key);
        }
        return keys;
    }
}
