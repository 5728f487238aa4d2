package dev.coplanar.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiltersTest {
    private static final String GAP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            geometry: {gaps: [{type: simple, length: 0.1 mm}]}
            accuracy: draft
            limits: {stopbands: [{from: 9 GHz, to: 10 GHz, attenuation: 10 dB}]}
            """;

    @TempDir
    Path folder;

    private Request request() {
        return Request.of(folder.resolve("specs"), folder.resolve("out"));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("specs")).resolve(name + ".yaml"), text);
    }

    @Test
    void tellsWhatBecameOfEachSpecWhetherSolvedOrCached() throws IOException {
        write("a-sound", GAP);
        write("b-strict", GAP.replace("10 dB", "40 dB"));
        write("c-mistyped", GAP.replace("25 mil", "25"));
        write("d-thick", GAP.replace("25 mil", "5 mm"));
        Request request = request().withCacheDirectory(folder.resolve("cache")).withThreads(1);

        for (Result result : List.of(Filters.generate(request), Filters.generate(request))) {
            List<Result.Spec> specs = result.specs();
            assertThat(result.failure().orElseThrow()).contains("b-strict", "c-mistyped");
            assertThat(specs).map(Result.Spec::name).containsExactly("a-sound", "b-strict", "c-mistyped", "d-thick");
            assertThat(specs).map(Result.Spec::passed).containsExactly(true, false, false, true);
            assertThat(specs.get(1).directory().orElseThrow().resolve("design.json"))
                    .isRegularFile();
            assertThat(specs.get(1).checks())
                    .extracting(Result.Check::name, Result.Check::unit, Result.Check::limit, Result.Check::passed)
                    .containsExactly(tuple("stopbands[0]", "dB", 40.0, false));
            assertThat(specs.get(1).checks().get(0).value()).isBetween(10.0, 20.0);
            assertThat(specs.get(2).directory()).isEmpty();
            assertThat(specs.get(2).errors()).singleElement().asString().contains("c-mistyped.yaml:1:", "no unit");
            assertThat(specs.get(3).warnings()).anyMatch(warning -> warning.contains("d-thick.yaml:1:"));
        }
    }

    @Test
    void aMarginalCheckFailsOnRequest() throws IOException {
        String fine = GAP.replace("draft", "fine");
        write("a", fine);
        Request request = request().withCacheDirectory(folder.resolve("cache"));
        double valueDb =
                Filters.generate(request).specs().get(0).checks().get(0).value();
        write("a", fine.replace("10 dB", (valueDb - 1e-6) + " dB"));

        assertThat(Filters.generate(request).failure()).isEmpty();
        Result.Spec strict =
                Filters.generate(request.withFailOnMarginal(true)).specs().get(0);

        assertThat(strict.passed()).isFalse();
        assertThat(strict.checks()).singleElement().matches(check -> !check.passed() && check.value() > check.limit());
    }

    @Test
    void findingNoSpecIsAFailure() {
        Result result = Filters.generate(request());

        assertThat(result.specs()).isEmpty();
        assertThat(result.failure().orElseThrow()).startsWith("no spec");
    }

    @Test
    void refusesToSolveWithNoThread() {
        assertThatThrownBy(() -> request().withThreads(0)).isInstanceOf(IllegalArgumentException.class);
    }
}
