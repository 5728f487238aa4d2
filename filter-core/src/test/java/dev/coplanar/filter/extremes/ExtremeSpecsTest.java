package dev.coplanar.filter.extremes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quick choice of the seeds that {@code ExtremesBenchmark} runs, with those that once showed a defect. */
class ExtremeSpecsTest {
    /** Held, so that its level is. Broken limits would fill the build's log. */
    private static final Logger LOG = Logger.getLogger("dev.coplanar.filter");

    @BeforeAll
    static void silence() {
        LOG.setLevel(Level.OFF);
    }

    @AfterAll
    static void restore() {
        LOG.setLevel(null);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 20, 23, 25, 37, 38, 39, 43, 47, 53, 55, 58, 59, 61, 62, 68})
    void endsInAPassiveFiniteResult(int seed, @TempDir Path folder) throws IOException {
        Ending ending = run(seed, folder);

        assertThat(ending.errors()).as(ExtremeSpec.yaml(seed)).isEmpty();
        assertThat(ending.defects()).as(ExtremeSpec.yaml(seed)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 10, 11, 18, 19, 21, 35, 40, 41, 45, 51, 60, 69})
    void endsInALocatedRefusal(int seed, @TempDir Path folder) throws IOException {
        Ending ending = run(seed, folder);

        assertThat(ending.errors()).as(ExtremeSpec.yaml(seed)).isNotEmpty();
        assertThat(ending.defects()).as(ExtremeSpec.yaml(seed)).isEmpty();
    }

    private static Ending run(int seed, Path folder) throws IOException {
        Trial.random(seed).writer().write(Files.createDirectory(folder.resolve("specs")));
        return Ending.of(folder);
    }
}
