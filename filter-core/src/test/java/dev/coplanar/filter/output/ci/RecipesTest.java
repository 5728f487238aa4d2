package dev.coplanar.filter.output.ci;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** The manual's recipes for build servers. */
class RecipesTest {

    private static final Path FOLDER = Path.of("../src/site/resources/ci");

    @Test
    void theirYamlParses() throws IOException {
        LoaderOptions strict = new LoaderOptions();
        strict.setAllowDuplicateKeys(false);

        assertThat(recipes("*.yml"))
                .isNotEmpty()
                .allSatisfy(recipe ->
                        assertThat(new Yaml(strict).<Object>load(recipe)).isInstanceOf(Map.class));
    }

    @Test
    void theyNameTheFilesThatARunWrites() throws IOException {
        assertThat(Pattern.compile("target/filters/(\\w+\\.\\w+)")
                        .matcher(String.join("\n", recipes("*")))
                        .results()
                        .map(match -> match.group(1)))
                .hasSameElementsAs(CiFiles.NAMES);
    }

    @Test
    void onGithubAnUploadThatFailsLeavesTheVerdictAlone() throws IOException {
        assertThat(workflows("github*.yml")).hasSize(2).allSatisfy(workflow -> {
            assertThat(workflow.at("/permissions/actions").asText()).isEqualTo("read");
            assertThat(steps(workflow, "github/codeql-action/upload-sarif@"))
                    .singleElement()
                    .matches(step -> step.path("continue-on-error").asBoolean());
        });
    }

    @Test
    void onGithubTheCacheIsSavedWhenALimitBreaks() throws IOException {
        assertThat(steps(workflows("github.yml").get(0), "actions/cache/save@"))
                .singleElement()
                .matches(step -> step.path("if").asText().startsWith("always()"));
    }

    private static List<JsonNode> workflows(String glob) throws IOException {
        List<JsonNode> workflows = new ArrayList<>();
        for (String recipe : recipes(glob)) {
            workflows.add(new YAMLMapper().readTree(recipe));
        }
        return workflows;
    }

    private static List<JsonNode> steps(JsonNode workflow, String action) {
        return workflow.findParents("uses").stream()
                .filter(step -> step.get("uses").asText().startsWith(action))
                .toList();
    }

    private static List<String> recipes(String glob) throws IOException {
        List<String> recipes = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(FOLDER, glob)) {
            for (Path file : files) {
                recipes.add(Files.readString(file));
            }
        }
        return recipes;
    }
}
