package dev.coplanar.filter.output.ci;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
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

    private static final Path PAGE = Path.of("../src/site/markdown/guides/gate-in-ci.md");

    @Test
    void theirYamlParses() throws IOException {
        LoaderOptions strict = new LoaderOptions();
        strict.setAllowDuplicateKeys(false);

        assertThat(found("(?s)```yaml\\R(.*?)```"))
                .isNotEmpty()
                .allSatisfy(recipe ->
                        assertThat(new Yaml(strict).<Object>load(recipe)).isInstanceOf(Map.class));
    }

    @Test
    void theyNameTheFilesThatARunWrites() throws IOException {
        assertThat(found("target/filters/(\\w+\\.\\w+)")).hasSameElementsAs(CiFiles.NAMES);
    }

    @Test
    void onGithubAnUploadThatFailsLeavesTheVerdictAlone() throws IOException {
        assertThat(workflows()).hasSize(2).allSatisfy(workflow -> {
            assertThat(workflow.at("/permissions/actions").asText()).isEqualTo("read");
            assertThat(steps(workflow, "github/codeql-action/upload-sarif@"))
                    .singleElement()
                    .matches(step -> step.path("continue-on-error").asBoolean());
        });
    }

    @Test
    void onGithubTheCacheIsSavedWhenALimitBreaks() throws IOException {
        assertThat(steps(workflows().get(0), "actions/cache/save@"))
                .singleElement()
                .matches(step -> step.path("if").asText().startsWith("always()"));
    }

    private static List<JsonNode> workflows() throws IOException {
        List<JsonNode> workflows = new ArrayList<>();
        for (String recipe : found("(?s)```yaml\\R(# \\.github/.*?)```")) {
            workflows.add(new YAMLMapper().readTree(recipe));
        }
        return workflows;
    }

    private static List<JsonNode> steps(JsonNode workflow, String action) {
        return workflow.findParents("uses").stream()
                .filter(step -> step.get("uses").asText().startsWith(action))
                .toList();
    }

    private static List<String> found(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(PAGE))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
