package dev.coplanar.filter.run;

import static dev.coplanar.filter.run.Bench.PASSING;
import static dev.coplanar.filter.run.Bench.VIOLATING;
import static dev.coplanar.filter.run.Bench.spec;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.output.report.SampleDesign;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run's bookkeeping, around the made-up solver of {@link Bench}. */
class GenerationTest {

    private static final String INVALID = spec("{returnLoss: 12, excesLoss: 1 dB}");

    @TempDir
    Path root;

    private final RecordedLog log = new RecordedLog();

    @Test
    void everySpecIsWrittenBeforeTheRunFails() throws IOException {
        put("z.YML", PASSING);
        put("x band/filter.v2.yaml", VIOLATING);
        put("y.yaml", INVALID);
        put("notes.txt", "no spec");

        assertThat(run(settings()))
                .contains("1 spec is invalid or cannot be designed: y; 1 spec breaks its limits: x band/filter.v2");

        assertThat(outputs("z")).containsExactlyElementsOf(OutputNames.OF_A_DESIGN);
        assertThat(outputs("x band/filter.v2")).containsExactlyElementsOf(OutputNames.OF_A_DESIGN);
        assertThat(outputs(""))
                .containsExactly("index.html", "junit.xml", "results.sarif", "summary.md", "x band", "z");
        assertThat(root.resolve("out/index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("1 passed, 1 failed, 1 invalid");
        assertThat(log.lines.subList(0, 2))
                .as("faults come before any solve")
                .allMatch(line -> line.matches("ERROR .*y.yaml:4: .*"));
        assertThat(log.lines)
                .containsSubsequence(
                        "INFO x band/filter.v2: solving",
                        "INFO z: solving",
                        "INFO z: pass returnLoss 15.00 +/- 0.10 dB, limit >= 12.00 dB, margin +3.00 dB",
                        "INFO z: report in " + root.resolve("out/z/report.html"));
    }

    @Test
    void aViolationMayBeAWarningButAnInvalidSpecNever() throws IOException {
        put("a.yaml", VIOLATING);

        assertThat(run(settings().withFailOnViolation(false))).isEmpty();
        assertThat(log.at("ERROR")).isEmpty();
        assertThat(log.at("WARNING"))
                .first()
                .asString()
                .startsWith("WARNING a: FAIL returnLoss 15.00 +/- 0.10 dB, limit >= 20.00 dB, margin -5.00 dB at ")
                .endsWith("sample.yaml:13; try refining");

        put("b.yaml", INVALID);

        assertThat(run(settings().withFailOnViolation(false))).contains("1 spec is invalid or cannot be designed: b");
    }

    @Test
    void aSpecThatTurnsToFailLosesItsZipAndGainsAMarker() throws IOException {
        Settings settings = settings().withZips(true).withFailOnViolation(false);
        put("a.yaml", PASSING);
        put("b.yaml", PASSING);
        RunResult before = new Generation(settings, log, Bench::solve).run();
        assertThat(before.zips().values()).hasSize(2).allMatch(Files::isRegularFile);
        assertThat(before.markers()).isEmpty();

        put("a.yaml", VIOLATING);
        RunResult after = new Generation(settings, log, Bench::solve).run();

        assertThat(after.zips()).containsOnlyKeys("b");
        assertThat(outputs("a")).containsExactlyElementsOf(OutputNames.OF_A_DESIGN);
        assertThat(after.markers()).singleElement().satisfies(marker -> {
            assertThat(marker.line()).isEqualTo(13);
            assertThat(marker.error()).isFalse();
            assertThat(marker.message()).contains("returnLoss is 15.0", "try refining");
        });
    }

    @Test
    void theFilesForServersFollowTheirParametersThoughTheSpecIsCached() throws IOException {
        put("a.yaml", VIOLATING);
        Settings settings = settings().withCacheDirectory(root.resolve("cache"));
        run(settings);
        assertThat(root.resolve("out/results.sarif")).content().contains("\"error\"");

        run(settings.withFailOnViolation(false));
        assertThat(root.resolve("out/results.sarif")).content().doesNotContain("\"error\"");

        run(settings.withFailOnViolation(false).withRepositoryDirectory(root));
        assertThat(root.resolve("out/junit.xml")).content().contains("classname=\"specs/a\"");
        assertThat(log.lines).containsOnlyOnce("INFO a: solving");
    }

    @Test
    void aMarginalPassIsFlaggedWithEnoughDigitsInAnyLocale() throws IOException {
        put("a.yaml", spec("{returnLoss: 14.9996 dB}"));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(run(settings())).isEmpty();
        } finally {
            Locale.setDefault(before);
        }

        assertThat(log.at("WARNING"))
                .containsExactly(
                        "WARNING a: pass returnLoss 15.0000 +/- 0.1000 dB, limit >= 14.9996 dB, margin +0.0004 dB (MARGINAL: the error exceeds the margin)");
    }

    @Test
    void warningsAreLocatedAndASpecWithNoLimitsSaysSo() throws IOException {
        Path file = put("a.yaml", spec("{}"));

        new Generation(settings(), log, (spec, progress) -> {
                    SampleDesign sample = SampleDesign.ofOrder(3);
                    sample.warnings.add(spec.source().fault("substrate.thickness", "too thick", "thin it"));
                    return sample.verdict();
                })
                .run();

        assertThat(log.lines)
                .contains(
                        "WARNING " + file + ":2: too thick; thin it",
                        "INFO a: the spec has no limits, so nothing was checked");
    }

    @Test
    void aSpecThatTurnsInvalidLosesItsOutputsAndNothingElse() throws IOException {
        put("a.yaml", PASSING);
        run(settings().withOpenEms(true));
        Files.writeString(root.resolve("out/a/mine.txt"), "keep");
        assertThat(outputs("a")).contains("design.json", "openems.py");

        put("a.yaml", INVALID);
        run(settings());

        assertThat(outputs("a")).containsExactly("mine.txt");
    }

    @Test
    void aScriptOfAnEarlierDesignIsRemoved() throws IOException {
        put("a.yaml", PASSING);
        run(settings().withOpenEms(true));

        run(settings());

        assertThat(outputs("a")).containsExactlyElementsOf(OutputNames.OF_A_DESIGN);
    }

    @ParameterizedTest
    @CsvSource({
        "refusal, a.yaml:1: out of reach; widen it, 0",
        "defect, IllegalStateException: singular, 1",
        "memory, ran out of memory, 0"
    })
    void aFailedSolveLosesItsOutputsAndStopsNoOther(String kind, String words, int defects) throws IOException {
        Path failing = put("a.yaml", PASSING);
        run(settings());
        put("b.yaml", PASSING);

        RunResult result = new Generation(settings(), log, (spec, progress) -> {
                    if (!spec.source().file().equals(failing)) {
                        return Bench.solve(spec, progress);
                    }
                    switch (kind) {
                        case "refusal" ->
                            throw new SpecException(
                                    List.of(spec.source().fault("response", "out of reach", "widen it")));
                        case "defect" -> throw new IllegalStateException("singular");
                        default -> throw new OutOfMemoryError();
                    }
                })
                .run();

        assertThat(result.failure()).contains("1 spec is invalid or cannot be designed: a");
        assertThat(log.at("ERROR")).singleElement().asString().contains(words);
        assertThat(log.defects).hasSize(defects);
        assertThat(root.resolve("out/a")).doesNotExist();
        assertThat(outputs("b")).contains("design.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yml", "A.yml"})
    void twoSpecsMayNotShareAFolder(String second) throws IOException {
        put("a.yaml", PASSING);
        run(settings());
        put(second, PASSING);

        assertThat(run(settings())).get().asString().startsWith("2 specs are invalid");
        assertThat(log.at("ERROR")).hasSize(2).allMatch(line -> line.contains("rename one of the two"));
        assertThat(root.resolve("out/a")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".yaml",
                "..yaml",
                "...yaml",
                "sub/...yaml",
                "index.html.yaml",
                "index.html/a.yaml",
                "Summary.md.yaml",
                "junit.xml..yaml",
                ".coplanar.yaml",
                ".coplanar/a.yaml"
            })
    void aNameThatIsNoFolderTouchesNothing(String name) throws IOException {
        put(name, PASSING);
        Path bystander = Files.writeString(root.resolve("design.json"), "keep");

        assertThat(run(settings())).isPresent();
        assertThat(outputs("")).containsExactly("index.html", "junit.xml", "results.sarif", "summary.md");
        assertThat(bystander).hasContent("keep");
    }

    @Test
    void aFileThatCannotBeWrittenLeavesNoVerdictAndNoPartialFile() throws IOException {
        put("a.yaml", PASSING);
        Files.createDirectories(root.resolve("out/a/report.html/in the way"));

        assertThat(run(settings())).isPresent();
        assertThat(log.at("ERROR")).singleElement().asString().contains("its outputs cannot be replaced");
        assertThat(outputs("a")).containsExactly("report.html");
    }

    @Test
    void aNameThatTheSystemDoesNotTakeIsRefusedOnceWithItsCause() throws IOException {
        // No path may hold a NUL, just as no folder of Windows may end in a space.
        SpecFile file = new SpecFile("a\0", put("a.yaml", PASSING));
        SpecRun run = new SpecRun(
                file, new OutputFolders(List.of(file), List.of()), settings(), new OutcomeCache(settings(), log), log);

        run.lookUp();
        run.withdraw();
        run.read();
        run.design(Bench::solve);

        assertThat(log.at("ERROR")).singleElement().asString().contains("this system takes no such path");
    }

    @Test
    void anOutputDirectoryThatIsAFileFailsTheRun() throws IOException {
        put("a.yaml", PASSING);
        Files.writeString(root.resolve("out"), "a file");

        assertThat(run(settings())).get().asString().contains("a file is in the way");
    }

    @Test
    void findingNoSpecIsAWarningOrAnErrorAndLeavesNoIndex() throws IOException {
        Path only = put("a.yaml", PASSING);
        run(settings());
        Files.delete(only);

        assertThat(run(settings().withSpecsRequired(false))).isEmpty();
        assertThat(log.at("WARNING")).singleElement().asString().contains("no spec");
        assertThat(root.resolve("out/index.html")).doesNotExist();
        assertThat(run(settings())).get().asString().startsWith("no spec");
    }

    private Settings settings() {
        return Settings.of(root.resolve("specs"), root.resolve("out"));
    }

    private Optional<String> run(Settings settings) {
        return new Generation(settings, log, Bench::solve).run().failure();
    }

    private Path put(String name, String text) throws IOException {
        Path file = root.resolve("specs").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private List<String> outputs(String folder) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve("out").resolve(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(Ledger.FOLDER))
                    .sorted()
                    .toList();
        }
    }
}
