package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.run.folder.Ledger;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that follow one another, with the real solver. */
class RebuildTest {

    private static final String PROCESS = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            accuracy: draft
            """;

    private static final String GEOMETRY = """
            geometry: {gaps: [{type: simple, length: 0.1 mm}], strips: []}
            sweep: {from: 9 GHz, to: 11 GHz, points: 11}
            """;

    private static final String GAP = PROCESS + GEOMETRY + limit(3);

    @TempDir
    Path root;

    private RecordedLog log = new RecordedLog();

    @Test
    void anUnchangedSpecIsLeftAloneAndItsViolationStillFails() throws IOException {
        put("a.yaml", PROCESS + GEOMETRY + limit(60));
        Optional<String> failure = run();
        List<String> errors = log.at("ERROR");
        assertThat(said()).contains("a: building, because the cache has no earlier result");
        List<Path> files = List.of(out("a/report.html"), out("index.html"));
        for (Path file : files) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }

        assertThat(run()).isEqualTo(failure).contains("1 spec breaks its limits: a");
        assertThat(log.at("ERROR")).isEqualTo(errors).hasSize(1);
        assertThat(said()).contains("a: up to date").doesNotContain("solving");
        assertThat(files).allMatch(file -> file.toFile().lastModified() == 0);

        assertThat(run(settings().withFailOnViolation(false))).isEmpty();
        assertThat(said()).contains("a: up to date", "WARNING a: FAIL");
    }

    @Test
    void aChangedLimitIsOnlyJudgedAndWarningsFollowTheirLines() throws IOException {
        String response = "response: {order: 1, ripple: 0.2 dB, center: 10 GHz, bandwidth: 2 %}\n";
        String thick =
                "metal: {material: gold, thickness: 5 um}\nline: {strip: 0.5 mm, slot: 0.21 mm}\naccuracy: draft\n";
        Path spec = put(
                "a.yaml",
                response + "substrate: {material: alumina, thickness: 3 mm}\n" + thick + "limits: {returnLoss: 3 dB}");
        assertThat(run()).isEmpty();
        assertThat(said()).contains(spec + ":2: the substrate is thick");

        put(
                "a.yaml",
                "limits: {returnLoss: 60 dB}\n" + response + "substrate:\n  material: alumina\n  thickness: 3 mm\n"
                        + thick);

        assertThat(run()).contains("1 spec breaks its limits: a");
        assertThat(said())
                .contains("because " + spec + " changed", "only judged", spec + ":5: the substrate is thick")
                .doesNotContain("solving", "gap 1 of");
        assertSameAsFresh();
    }

    @Test
    void aChangedLimitSolvesNoVariantOfAYieldAgain() throws IOException {
        String spec = PROCESS + GEOMETRY + "tolerances: {samples: 100}\n";
        put("a.yaml", spec + limit(3));
        assertThat(run()).isEmpty();
        assertThat(said()).contains("solving a variant");
        Map<String, String> solved = solvedEntries();

        put("a.yaml", spec + limit(4));

        assertThat(run()).isEmpty();
        assertThat(said()).doesNotContain("solving");
        assertThat(solvedEntries()).isEqualTo(solved).hasSizeGreaterThan(2);
        assertSameAsFresh();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChangedDescriptionSolvesNothingAndKeepsALock(boolean locked) throws IOException {
        put("a.yaml", GAP + "description: first");
        if (locked) {
            Goals.lock(settings(), log);
        }
        run();

        put("a.yaml", "description: second\n" + GAP);

        assertThat(run()).isEmpty();
        assertThat(said()).contains("only judged").doesNotContain("solving");
        assertThat(List.of(out("index.html"), out("a/design.json")))
                .allSatisfy(file -> assertThat(file).content().contains("second"));
        assertThat(Files.readString(out("a/design.json")).contains("a.lock")).isEqualTo(locked);
    }

    @Test
    void anEditShowsThoughItKeepsTheSizeAndTheTime() throws IOException {
        Path fragment = put("../process.yaml", PROCESS);
        put("a.yaml", "extends: ../process.yaml\n" + GEOMETRY + limit(3));
        run();
        FileTime time = Files.getLastModifiedTime(fragment);

        Files.setLastModifiedTime(put("../process.yaml", PROCESS.replace("25 mil", "20 mil")), time);

        run();
        assertThat(said()).contains("process.yaml changed", "solving");
        assertSameAsFresh();
    }

    @Test
    void aMeasuredFileIsAnInput() throws IOException {
        Path examples = Path.of("../src/main/filters/measured");
        put("a.yaml", "measurements: [{file: r.s2p, of: resonator, near: 10 GHz}]");
        String data = Files.readString(examples.resolve("resonator.s2p"));
        Path measured = put("r.s2p", data);
        assertThat(run()).isEmpty();

        put("r.s2p", "! measured again\n" + data);
        assertThat(run()).isEmpty();
        assertThat(said()).contains("because " + measured + " changed");

        Files.delete(measured);
        assertThat(run()).get().asString().contains("invalid");
        assertThat(out("a")).doesNotExist();
    }

    @Test
    void parametersAreInputsAndTheTimestampDatesTheMask() throws IOException {
        put("a.yaml", GAP);
        run();

        run(settings().withOpenEms(true).withTimestamp(Instant.parse("2024-02-29T23:58:07Z")));

        assertThat(said()).contains("openEms is now true and outputTimestamp is now 2024-02-29T23:58:07Z");
        assertThat(out("a/openems.py")).exists();
        short[] dates = new short[12];
        ByteBuffer.wrap(Files.readAllBytes(out("a/layout.gds")), 10, 24)
                .asShortBuffer()
                .get(dates);
        assertThat(dates).containsExactly(2024, 2, 29, 23, 58, 7, 2024, 2, 29, 23, 58, 7);
    }

    @Test
    void aMissingOrAlteredOutputIsRemade() throws IOException {
        put("a.yaml", GAP);
        run();
        Map<String, String> files = OutputTree.of(out(""));

        Files.delete(out("a/layout.gds"));
        Files.writeString(out("index.html"), "altered");
        run();
        assertThat(said()).contains("layout.gds is missing").doesNotContain("solving");
        assertThat(OutputTree.of(out(""))).isEqualTo(files);

        Files.writeString(out("a/design.json"), "{}");
        run();
        assertThat(said()).contains("design.json was altered");
        assertThat(OutputTree.of(out(""))).isEqualTo(files);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDamagedCacheIsRemade(boolean truncated) throws IOException {
        put("a.yaml", GAP);
        run();
        Map<String, String> files = OutputTree.of(out(""));
        try (Stream<Path> entries = Files.walk(root)) {
            List<Path> stores = List.of(cache(), out(Ledger.FOLDER));
            for (Path entry :
                    entries.filter(path -> stores.contains(path.getParent())).toList()) {
                byte[] bytes = Files.readAllBytes(entry);
                bytes[bytes.length / 2] ^= 1;
                Files.write(entry, truncated ? new byte[0] : bytes);
            }
        }

        assertThat(run()).isEmpty();
        assertThat(said()).contains("its entry in the cache is damaged", "the design in the cache is damaged");
        assertThat(OutputTree.of(out(""))).isEqualTo(files);
        run();
        assertThat(said()).contains("a: up to date");
    }

    @Test
    void aCacheThatCannotBeWrittenWarnsOnce() throws IOException {
        put("a.yaml", GAP);
        Files.writeString(cache(), "a file");

        assertThat(run()).isEmpty();
        assertThat(log.at("WARNING")).singleElement().asString().contains("correct cacheDirectory");
    }

    @Test
    void aDeletedSpecTakesWhatWeWroteAndNothingElse() throws IOException {
        List<Path> specs = List.of(put("x/gone.yaml", GAP), put("kept.yaml", GAP));
        run(settings().withOpenEms(true));
        Files.writeString(out("kept/notes.txt"), "mine");
        Files.writeString(out("kept/openems.py"), "edited");
        for (Path spec : specs) {
            Files.delete(spec);
        }

        run(Settings.of(root.resolve("specs"), out("")).withSpecsRequired(false));

        assertThat(out("").toFile().list()).containsExactlyInAnyOrder("kept", Ledger.FOLDER);
        assertThat(out("kept").toFile().list()).containsExactlyInAnyOrder("notes.txt", "openems.py");
        assertThat(said()).contains("openems.py was altered and so is kept");
    }

    @Test
    void aUsersFileWithTheNameOfAnOutputStays() throws IOException {
        Files.createDirectories(out("a"));
        Files.writeString(out("index.html"), "mine");
        Files.writeString(out("a/openems.py"), "mine");
        run();
        assertThat(out("index.html")).hasContent("mine");

        put("a.yaml", GAP);
        run();
        assertThat(out("a/openems.py")).hasContent("mine");
        assertThat(log.at("WARNING")).singleElement().asString().contains("openems.py is no output of this build");
    }

    @Test
    void aSpecThatIsLeftOutKeepsItsOutputsButOneThatBecomesAFragmentLosesThem() throws IOException {
        put("a.yaml", GAP);
        put("b.yaml", GAP);
        put("../other/c.yaml", GAP);
        run(Settings.of(root.resolve("other"), out("")).withCacheDirectory(cache()));
        run();

        run(settings().withSelection(Selections.only("a.yaml")));
        assertThat(List.of(out("b/design.json"), out("c/design.json"))).allMatch(Files::exists);

        put("a.yaml", "extends: b.yaml");
        assertThat(run()).isEmpty();
        assertThat(out("b")).doesNotExist();
    }

    @Test
    void checkoutsShareOneCacheAtOnce() throws IOException {
        List<Settings> checkouts = Stream.of("one", "two", "three")
                .map(name -> Settings.of(root.resolve(name + "/specs"), root.resolve(name + "/out"))
                        .withCacheDirectory(cache()))
                .toList();
        for (Settings checkout : checkouts) {
            Files.writeString(Files.createDirectories(checkout.specDirectory).resolve("a.yaml"), GAP);
        }
        CompletableFuture<RunResult> first =
                CompletableFuture.supplyAsync(() -> Goals.generate(checkouts.get(0), new RecordedLog()));
        assertThat(run(checkouts.get(1))).isEmpty();
        assertThat(first.join().failure()).isEmpty();

        run(checkouts.get(2));

        assertThat(said()).contains("only judged").doesNotContain("solving");
        assertThat(OutputTree.of(root.resolve("three/out")))
                .isEqualTo(OutputTree.of(root.resolve("two/out")))
                .isEqualTo(OutputTree.of(root.resolve("one/out")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG"})
    void bytesAreTheSameInAnyLocaleTimeZoneAndThreadCount(String language) throws IOException {
        put("Ii.yaml", GAP + "process: {minWidth: 40 um, minSpacing: 40 um}");
        Instant time = Instant.parse("2024-12-31T23:30:00Z");
        run(Settings.of(root.resolve("specs"), root.resolve("plain"))
                .withOpenEms(true)
                .withTimestamp(time)
                .withThreads(1));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        try {
            assertThat(run(settings().withOpenEms(true).withTimestamp(time).withThreads(3)))
                    .isEmpty();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }

        assertThat(OutputTree.of(out(""))).isEqualTo(OutputTree.of(root.resolve("plain")));
    }

    private static String limit(int attenuationDb) {
        return "limits: {stopbands: [{from: 9 GHz, to: 11 GHz, attenuation: " + attenuationDb + " dB}]}\n";
    }

    private void assertSameAsFresh() throws IOException {
        run(Settings.of(root.resolve("specs"), root.resolve("fresh")));
        assertThat(OutputTree.of(out(""))).isEqualTo(OutputTree.of(root.resolve("fresh")));
    }

    private Map<String, String> solvedEntries() throws IOException {
        Map<String, String> entries = OutputTree.of(cache());
        entries.keySet().removeIf(name -> !name.endsWith(DesignCache.KIND));
        return entries;
    }

    private Settings settings() {
        return Settings.of(root.resolve("specs"), out("")).withCacheDirectory(cache());
    }

    private Optional<String> run() {
        return run(settings());
    }

    private Optional<String> run(Settings settings) {
        log = new RecordedLog();
        Optional<String> failure = Goals.generate(settings, log).failure();
        assertThat(log.defects).isEmpty();
        return failure;
    }

    private String said() {
        return String.join("\n", log.lines);
    }

    private Path cache() {
        return root.resolve("cache");
    }

    private Path out(String path) {
        return root.resolve("out").resolve(path);
    }

    private Path put(String name, String text) throws IOException {
        Path file = root.resolve("specs").resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
