package dev.coplanar.filter.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.Filters;
import dev.coplanar.filter.Request;
import dev.coplanar.filter.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The specs and lock files of each release still build, and give what a reader of its outputs looks for. */
class StoredFilesTest {
    /** Wide, since a later solver may correct a figure. A changed unit or meaning still shows. */
    private static final double TOLERANCE = 0.2;

    @ParameterizedTest
    @MethodSource("dev.coplanar.filter.release.Release#all")
    void stillBuild(Release release, @TempDir Path output) throws IOException {
        Result result = Filters.generate(Request.of(release.folder().resolve("specs"), output));

        assertThat(result.specs()).flatMap(Result.Spec::errors).isEmpty();
        assertThat(release.folder().resolve("designs").toFile().list())
                .containsExactlyInAnyOrderElementsOf(result.specs().stream()
                        .map(spec -> spec.name() + ".json")
                        .toList());
        for (Result.Spec spec : result.specs()) {
            JsonNode stored = read(release.folder().resolve("designs").resolve(spec.name() + ".json"));
            JsonNode today = read(spec.directory().orElseThrow().resolve("design.json"));
            hasTheNamesOf(stored, today, spec.name());
            hasTheVerdictOf(stored, today, spec.name());
        }
        try (Stream<Path> files = Files.walk(output)) {
            release.isKeptBy(
                    "outputs.txt",
                    files.filter(Files::isRegularFile)
                            .map(file -> output.relativize(file).toString().replace(File.separatorChar, '/'))
                            .filter(name -> !name.startsWith("."))
                            .toList());
        }
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private static void hasTheNamesOf(JsonNode stored, JsonNode today, String place) {
        assertThat(today.isMissingNode()).as("%s is gone", place).isFalse();
        if (stored.isNull() || today.isNull()) {
            return;
        }
        assertThat(today.getNodeType()).as(place).isEqualTo(stored.getNodeType());
        stored.properties()
                .forEach(entry ->
                        hasTheNamesOf(entry.getValue(), today.path(entry.getKey()), place + "." + entry.getKey()));
        // Lists, such as that of the warnings, may grow or shrink.
        for (int index = 0; stored.isArray() && index < Math.min(stored.size(), today.size()); index++) {
            hasTheNamesOf(stored.get(index), today.get(index), place + "[" + index + "]");
        }
    }

    private static void hasTheVerdictOf(JsonNode stored, JsonNode today, String spec) {
        for (String exact : List.of("/formatVersion", "/status", "/lock/maskSha256")) {
            assertThat(today.at(exact)).as(spec + exact).isEqualTo(stored.at(exact));
        }
        for (int index = 0; index < stored.get("checks").size(); index++) {
            JsonNode then = stored.get("checks").get(index);
            JsonNode now = today.get("checks").path(index);
            for (String exact : List.of("name", "unit", "bound", "limit", "pass")) {
                assertThat(now.path(exact))
                        .as("%s of %s in %s", exact, then.get("name"), spec)
                        .isEqualTo(then.get(exact));
            }
            double value = then.get("value").asDouble();
            assertThat(now.get("value").asDouble())
                    .as("%s in %s", then.get("name"), spec)
                    .isCloseTo(value, within(TOLERANCE * Math.abs(value)));
        }
    }
}
