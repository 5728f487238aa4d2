package dev.coplanar.filter.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Requirements that others wrote, on six stack-ups from 6 to 80 GHz. */
@Tag("slow")
class RequirementsTest {

    static List<Path> requirements() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/requirements"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("requirements")
    void isMetBeyondEveryError(Path requirement) throws IOException {
        Verdict verdict = Searches.verdict(Files.readString(requirement));

        assertThat(verdict.checks()).isNotEmpty().allMatch(check -> check.passes() && !check.marginal());
    }
}
