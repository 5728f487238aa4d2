package dev.coplanar.filter.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.synthesis.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Requirements that others wrote, on seven stack-ups from 6 to 80 GHz. */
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

    @Test
    void harmonicsAndLengthLeaveOnlySteppedResonators() {
        Verdict verdict = Searches.verdict(Specs.example("ism-stepped"), step -> {});

        assertThat(verdict.checks()).isNotEmpty().allMatch(check -> check.passes() && !check.marginal());
        assertThat(verdict.design().search().orElseThrow().candidates())
                .allMatch(one ->
                        one.topology() == Topology.STEPPED || one.drawback().isPresent())
                .extracting(SearchResult.Candidate::topology)
                .startsWith(Topology.STEPPED)
                .contains(Topology.values());
    }
}
