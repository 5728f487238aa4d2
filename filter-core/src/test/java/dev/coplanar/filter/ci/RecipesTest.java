package dev.coplanar.filter.ci;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    private static List<String> found(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(PAGE))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
