package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Locking with the real solver. What a lock file holds a spec to is in {@code LockFileTest}. */
class LockTest {

    private static final String STACKUP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            line: {strip: 0.5 mm, impedance: 50 ohm}
            process: thin film
            accuracy: draft
            """;

    /** Its order comes from the stopband. */
    private static final String DESIGNED = STACKUP + """
            response: {ripple: 3 dB, center: 10 GHz, bandwidth: 1 %}
            refine: false
            limits: {stopbands: [{from: 10.3 GHz, to: 10.4 GHz, attenuation: 6 dB}]}
            """;

    private static final String DRAWN = STACKUP + """
            geometry: {gaps: [], strips: [2 mm]}
            sweep: {from: 9.9 GHz, to: 10.1 GHz, points: 3}
            """;

    @TempDir
    Path folder;

    private RecordedLog log = new RecordedLog();

    private Path file(String name) {
        return folder.resolve("specs").resolve(name);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    private Settings settings() {
        log = new RecordedLog();
        return Settings.of(folder.resolve("specs"), folder.resolve("out")).withCacheDirectory(folder.resolve("cache"));
    }

    private Optional<String> generate() {
        return Goals.generate(settings(), log).failure();
    }

    private Optional<String> lock(UnaryOperator<Settings> options) {
        return Goals.lock(options.apply(settings()), log).failure();
    }

    private Optional<String> lock() {
        return lock(settings -> settings);
    }

    private Map<String, byte[]> mask() throws IOException {
        Map<String, byte[]> bytes = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder.resolve("out/f"))) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                if (path.toString().matches(".*\\.(gds|dxf|kicad_mod|gbr|drl)")) {
                    bytes.put(path.getFileName().toString(), Files.readAllBytes(path));
                }
            }
        }
        assertThat(bytes).containsKeys("layout.gds", "layout.dxf");
        return bytes;
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/f/design.json").toFile());
    }

    @Test
    void theLockedMaskIsTheDesignedOneWhateverTheLimits() throws IOException {
        write("f.yaml", DESIGNED);
        assertThat(generate()).isEmpty();
        Map<String, byte[]> designed = mask();
        JsonNode checks = json().get("checks");

        assertThat(lock()).isEmpty();
        assertThat(generate()).isEmpty();

        assertThat(mask()).containsExactlyEntriesOf(designed);
        assertThat(json().get("checks")).isEqualTo(checks);
        assertThat(json().at("/lock/file").textValue()).isEqualTo("f.lock");
        assertThat(json().at("/lock/figures"))
                .hasSize(7)
                .allSatisfy(figure -> assertThat(figure.get("value")).isEqualTo(figure.get("locked")));
        assertThat(folder.resolve("out/f/report.html")).content().contains("Geometry locked by f.lock", "When locked");

        write("f.yaml", DESIGNED.replace("attenuation: 6 dB", "attenuation: 40 dB"));

        assertThat(generate()).hasValue("1 spec breaks its limits: f");
        assertThat(mask()).containsExactlyEntriesOf(designed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"givenQ: {gaps: [900, 900]}", "gapTable: gaps.csv"})
    void aLockKeepsThePredistortionAndATablesEstimate(String source) throws IOException {
        write("gaps.csv", "length (mm),J,phi (deg),l (mm),Q\n0.05,0.16,-30,0.025,700\n0.4,0.04,-20,0.2,900\n");
        write("f.yaml", DESIGNED.replace("1 %}", "1 %, predistort: true}") + source);
        assertThat(generate()).as("%s", log.lines).isEmpty();
        JsonNode designed = json();

        assertThat(lock()).isEmpty();
        assertThat(generate()).isEmpty();

        for (String key : List.of("predistortion", "inverters", "estimate", "geometry", "warnings")) {
            assertThat(json().get(key)).as(key).isNotNull().isEqualTo(designed.get(key));
        }
    }

    @Test
    void aChangedInputFailsUntilItIsLockedAgain() throws IOException {
        write("shared.yaml", DRAWN);
        write("f.yaml", "extends: shared.yaml");
        assertThat(lock()).isEmpty();
        assertThat(generate()).isEmpty();
        assertThat(file("shared.lock")).doesNotExist();

        write("shared.yaml", DRAWN.replace("25 mil", "20 mil"));

        assertThat(generate()).isPresent();
        assertThat(log.at("ERROR"))
                .singleElement()
                .asString()
                .contains(file("shared.yaml") + ":1: `substrate.thickness` changed from `25 mil` to `20 mil`");
        assertThat(folder.resolve("out/f/layout.gds")).doesNotExist();
        assertThat(lock()).isEmpty();
        assertThat(generate()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coating: {material: oxide, thickness: 2 um} | 2 um | 3 um | coating.thickness
            housing: {width: 3 mm, above: 1 mm, below: 0} | 3 mm | 4 mm | housing.width
            referencePlanes: ends | ends | gaps | referencePlanes
            """)
    void whatSurroundsTheMetalIsLockedWithIt(String key, String was, String now, String name) throws IOException {
        write("f.yaml", DRAWN + key);
        assertThat(lock()).isEmpty();
        assertThat(generate()).isEmpty();

        write("f.yaml", DRAWN + key.replace(was, now));

        assertThat(generate()).isPresent();
        assertThat(log.at("ERROR")).singleElement().asString().contains("`" + name + "` changed");
    }

    @Test
    void aRangeOfTemperatureOnlyJudgesALockedMask() throws IOException {
        String board = DRAWN.replace("alumina", "RO3010");
        write("f.yaml", board);
        assertThat(lock()).isEmpty();

        write("f.yaml", board + "temperature: [-40 °C, 85 °C]");
        assertThat(generate()).isEmpty();
        assertThat(json().at("/temperature/driftPpmPerK").asDouble()).isGreaterThan(100);

        write("f.yaml", board + "temperature: 85 °C");
        assertThat(generate()).isPresent();
    }

    @Test
    void onlyRelockReplacesALockThatFitsOrIsDamaged() throws IOException {
        write("f.yaml", DRAWN);
        assertThat(lock()).isEmpty();
        String locked = Files.readString(file("f.lock"));

        write("f.lock", locked + "# taped out\n");
        assertThat(lock()).isEmpty();
        assertThat(file("f.lock")).content().endsWith("# taped out\n");

        write("f.lock", "");
        assertThat(lock()).hasValue("1 spec was not locked: f");
        assertThat(file("f.lock")).isEmptyFile();

        assertThat(lock(settings -> settings.withRelock(true))).isEmpty();
        assertThat(file("f.lock")).hasContent(locked);
    }

    @Test
    void aDesignThatBreaksItsLimitsIsLockedOnlyOnRequest() throws IOException {
        write("f.yaml", DRAWN + "limits: {stopbands: [{from: 9.9 GHz, to: 10 GHz, attenuation: 9 dB}]}");

        assertThat(lock()).isPresent();
        assertThat(file("f.lock")).doesNotExist();

        assertThat(lock(settings -> settings.withFailOnViolation(false))).isEmpty();
        assertThat(file("f.lock")).exists();
    }

    @Test
    void aLockThatHoldsNoSpecIsPointedOut() throws IOException {
        write("f.yaml", DRAWN);
        write("renamed.lock", "");
        Files.createSymbolicLink(file("f.lock"), file("gone"));

        assertThat(generate()).get().asString().contains("f.lock:1: the lock file is a link that leads to no file");
        assertThat(log.at("WARNING")).anyMatch(line -> line.contains("renamed.lock:1: this lock file has no spec"));
    }

    @Test
    void aLockedSpecStaysThoughNoOrderWouldMeetItsLimitsNow() throws IOException {
        write("f.yaml", DESIGNED);
        assertThat(lock()).isEmpty();

        write(
                "f.yaml",
                DESIGNED.replace("from: 10.3 GHz", "from: 10.051 GHz")
                        .replace("attenuation: 6 dB", "attenuation: 150 dB"));

        assertThat(lock()).isEmpty();
        assertThat(log.at("INFO")).anyMatch(line -> line.contains("is locked already"));
    }
}
