package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.WrittenFile;
import dev.coplanar.filter.output.report.SampleDesign;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each spec keeps to a folder of its own in the output directory. The solver is made up. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there, and some of the names cannot exist")
class PathsTest {
    private static final String SPEC = """
            response: {order: 1, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %}
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            """;

    @TempDir
    Path root;

    private RecordedLog log = new RecordedLog();

    @ParameterizedTest
    @CsvSource({
        "a.yaml, a..yml",
        "a.yaml, a .yaml",
        "x/a.yaml, x./a.yaml",
        "é.yaml, e\u0301.yml",
        "οδος.yaml, ΟΔΟΣ.yml",
        "a.yaml, a/gerber.yaml",
        "a.yaml, a/gerber/b.yaml",
        "a.yaml, a/report.html.yaml",
        "x/a.yaml, x/a/Curves.csv./b.yaml",
        "a.yaml, a/fabrication.zip.yaml"
    })
    void twoSpecsThatClashAreRefusedUntilOneIsRenamed(String first, String second) throws IOException {
        Path renamed = put(second);
        put("other.yaml");
        run(settings());
        put(first);

        assertThat(run(settings()).failure()).get().asString().startsWith("2 specs are invalid");
        assertThat(log.at("ERROR")).hasSize(2).allMatch(line -> line.endsWith("rename one of the two"));
        assertThat(file("out").toFile().list((folder, name) -> !name.contains(".")))
                .containsExactly("other");

        Files.move(renamed, file("specs/renamed.yaml"));
        assertThat(run(settings()).failure()).isEmpty();
    }

    @Test
    void aSpecThatIsLeftOutStillHasItsFolder() throws IOException {
        put("a.yaml");
        put("a.yml");

        assertThat(run(settings().withSelection(Selections.only("a.yml"))).failure())
                .isPresent();
        assertThat(log.at("ERROR")).singleElement().asString().contains("would also be that of");
    }

    @Test
    void oneSpecsFolderMayHoldAnothersBesideItsFiles() throws IOException {
        Path outer = put("a.yaml");
        put("a/b.yaml");
        assertThat(run(settings()).failure()).isEmpty();

        Files.delete(outer);
        run(settings());

        assertThat(file("out/a").toFile().list()).containsExactly("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..\\..\\a", "..a", "C:a", "~", "a\n"})
    void anOddNameIsAFolderLikeAnyOther(String name) throws IOException {
        put(name + ".yaml");

        assertThat(run(settings()).failure()).isEmpty();
        assertThat(file("out/" + name + "/design.json")).exists();
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("specs", "out", "cache");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameInAnotherEncodingAndAPipeAreRefusedAlone() throws Exception {
        put("a.yaml");
        Files.writeString(Path.of(URI.create(file("specs").toUri() + "caf%E9.yaml")), SPEC);
        assertThat(new ProcessBuilder("mkfifo", file("specs/pipe.yaml").toString())
                        .start()
                        .waitFor())
                .isZero();

        run(settings());

        assertThat(String.join("\n", log.at("ERROR")))
                .hasLineCount(2)
                .containsSubsequence("not UTF-8; rename it", "pipe.yaml:1: the file cannot be read");
        assertThat(file("out/a/design.json")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "../.."})
    void aLoopOfLinksIsNotFollowed(String target) throws IOException {
        put("rx/a.yaml");
        put("../outside.yaml");
        Path link = Files.createSymbolicLink(file("specs/rx/loop"), Path.of(target));

        RunResult result = run(settings());

        assertThat(result.failure()).isEmpty();
        assertThat(result.outcomes()).map(Outcome::name).containsExactly("rx/a");
        assertThat(log.at("WARNING")).singleElement().asString().startsWith("WARNING " + link + " leads back");
    }

    @Test
    void linkedSpecsAreNamedForTheirLinksAndTheOutputDirectoryMayBeOne() throws IOException {
        Path shared = put("../shared/a.yaml");
        put("b.yaml");
        Files.createSymbolicLink(file("specs/folder"), shared.getParent());
        Files.createSymbolicLink(file("specs/file.yaml"), shared);
        Files.createSymbolicLink(file("out"), Files.createDirectory(file("disk")));

        assertThat(run(settings()).outcomes()).map(Outcome::name).containsExactly("b", "file", "folder/a");
        assertThat(file("disk/folder/a/design.json")).exists();
        assertThat(file("shared").toFile().list()).containsExactly("a.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rx", "rx/a", "rx/a/gerber", Ledger.FOLDER})
    void nothingIsWrittenOrDeletedThroughALink(String folder) throws IOException {
        Path spec = put("rx/a.yaml");
        run(settings());
        Path outside = Files.move(file("out/" + folder), file("outside"));
        Files.createSymbolicLink(file("out/" + folder), outside);
        Map<String, String> before = OutputTree.of(outside);

        assertThat(run(settings().withOpenEms(true)).failure()).isPresent();
        assertThat(log.at("ERROR")).anyMatch(line -> line.contains(file("out/" + folder) + " is a link"));
        Files.delete(spec);
        run(settings());

        assertThat(OutputTree.of(outside)).isEqualTo(before);
    }

    @Test
    void aLinkInPlaceOfAFileIsReplacedAndNotFollowed() throws IOException {
        put("a.yaml");
        Path outside = Files.writeString(file("outside"), "keep");
        Files.createSymbolicLink(Files.createDirectories(file("out/a")).resolve("design.json"), outside);

        assertThat(run(settings()).failure()).isEmpty();
        assertThat(outside).hasContent("keep");
        assertThat(Files.isSymbolicLink(file("out/a/design.json"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "gone.yaml, .., outside/keep",
        "gone.yaml, '', ../outside/keep",
        "gone.yaml, ROOT/outside, keep",
        "gone.yaml, '', ROOT/outside/keep",
        "gone.yaml, link, keep",
        "gone.yaml, link/.., outside/keep",
        "gone.yaml, a\0b, keep",
        "a\0b, link, keep"
    })
    void aForgedLedgerDeletesNothingOutside(String source, String folder, String path) throws IOException {
        put("a.yaml");
        Path kept = put("../outside/keep");
        Files.createSymbolicLink(Files.createDirectory(file("out")).resolve("link"), kept.getParent());
        WrittenFile listed = new WrittenFile(path.replace("ROOT", root.toString()), Sha256.of(kept));
        new Ledger(file("out"))
                .put(
                        "0".repeat(64),
                        new Ledger.Page(source, folder.replace("ROOT", root.toString()), List.of(listed)),
                        Ledger.Origin.UNKNOWN);

        assertThat(run(settings()).failure()).isEmpty();
        assertThat(kept).exists();
    }

    @Test
    void aForgedCacheEntryLeadsToNoZipOutside() throws IOException {
        SpecFile spec = new SpecFile("a", put("a.yaml"));
        Settings settings = settings().withZips(true);
        Outcome real = run(settings).outcomes().get(0);
        new OutcomeCache(settings, log)
                .keep(
                        spec,
                        List.of(),
                        Outcome.invalid("../outside", spec.path(), List.of()).with(List.of(), real.files()));

        assertThat(run(settings).zips()).containsExactly(Map.entry("a", file("out/a/fabrication.zip")));
        assertThat(log.lines).contains("INFO a: building, because its entry in the cache is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"specs", ".", "specs/rx/..", "link"})
    void theOutputDirectoryMayNotHoldTheSpecs(String output) throws IOException {
        put("rx/a.yaml");
        Files.createSymbolicLink(file("link"), file("specs"));
        Settings settings = Settings.of(file("specs"), file(output));

        assertThat(List.of(run(settings), Goals.curves(settings, log)))
                .allMatch(result -> result.failure().orElseThrow().endsWith("a folder of its own"));
        assertThat(OutputTree.of(file("specs"))).containsOnlyKeys("", "rx", "rx/a.yaml");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("specs", "link");
    }

    @Test
    void theSpecDirectoryMayHoldTheOutputs() throws IOException {
        put("a.yaml");
        Settings settings = Settings.of(file("specs"), file("specs/rx/../target"));
        Files.createDirectory(file("specs/rx"));
        run(settings);

        assertThat(run(settings).outcomes()).map(Outcome::name).containsExactly("a");
        assertThat(file("specs/target/a/design.json")).exists();
    }

    private Settings settings() {
        return Settings.of(file("specs"), file("out")).withCacheDirectory(file("cache"));
    }

    private RunResult run(Settings settings) {
        log = new RecordedLog();
        RunResult result = new Generation(
                        settings,
                        log,
                        (spec, progress) -> SampleDesign.ofOrder(1).verdict())
                .run();
        assertThat(log.defects).isEmpty();
        return result;
    }

    private Path file(String path) {
        return root.resolve(PathText.parse(path));
    }

    private Path put(String name) throws IOException {
        Path file = file("specs/" + name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, SPEC);
    }
}
