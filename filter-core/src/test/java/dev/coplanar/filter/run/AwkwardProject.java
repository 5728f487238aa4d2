package dev.coplanar.filter.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.extension.DesignCheck;
import dev.coplanar.filter.extension.MaterialLibrary;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** A project in which every name and text is awkward. It is built in a JVM of its own, for its locale and extensions. */
public final class AwkwardProject {
    /** What means something in one of the formats, and other scripts. */
    static final String PRINTABLE =
            "<b id=\"x\">&lt;' *a* %s ${FILEPATH} `c ]]> -- [d](e) {0} |#?%41: ##[error] 滤波器 مرشح\u200C \uD842\uDFB7";

    /** A line break, a terminal's codes, a separator of lines and a change of direction. */
    private static final String ACTIVE = "\n\u001B\u009B\u007F\u2028\u202E";

    static final String TEXT = "=1+1 " + PRINTABLE + ACTIVE + "\\\")* M02*";
    static final String TEXT_ON_A_LINE = TEXT.replace(ACTIVE, " ".repeat(ACTIVE.length()));

    static final String PLAIN = "plain";
    static final String PASSING = "-rx #1?%41:é/@" + PRINTABLE + ACTIVE + "..\\..\\x";
    static final String FAILING = "+" + PRINTABLE + ACTIVE + "fails";
    static final String INVALID = "=" + PRINTABLE + ACTIVE + "invalid";
    static final String TABLED = "javascript:таблица";
    static final String MEASURED = "mesuré";

    static final String FRAGMENT = PRINTABLE + ".yml";
    static final String TABLE = PRINTABLE + ".csv";
    static final String MEASUREMENT = PRINTABLE + ".s2p";

    private static final Path EXAMPLES = Path.of("../src/main/filters");

    private static final String BOARD = """
            substrate:
              material: %s
              thickness: 25 mil
              backing: metal
              viaFence: {offset: 0.3 mm, pitch: 1 mm, drill: 0.3 mm}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            accuracy: draft
            geometry: {gaps: [{type: simple, length: 0.1 mm}], strips: []}
            sweep: {from: 9 GHz, to: 11 GHz, points: 11}
            limits: {stopbands: [{from: 9 GHz, to: 11 GHz, attenuation: 3 dB}]}
            """;

    private final Path root;

    AwkwardProject(Path parent) {
        root = parent.resolve(PathText.parse("проект 1"));
    }

    /** Locks, builds, builds again and draws curves, and leaves the log of each step in a file of its name. */
    public static void main(String[] parent) throws IOException {
        AwkwardProject project = new AwkwardProject(Path.of(parent[0]));
        project.write();
        Settings settings = Settings.of(project.spec(""), project.output(""))
                .withCacheDirectory(project.file("缓存"))
                .withRepositoryDirectory(project.root)
                .withOpenEms(true)
                .withZips(true);
        Settings ofOne = settings.withSelection(Selections.only(PASSING + ".yaml"));
        project.step("lock", log -> Goals.lock(ofOne, log));
        project.step("generate", log -> Goals.generate(settings, log));
        project.step("again", log -> Goals.generate(settings, log));
        project.step("curves", log -> Goals.curves(ofOne, log));
    }

    Path spec(String path) {
        return file("φίλτρα/" + path);
    }

    Path output(String path) {
        return file("出力 out/" + path);
    }

    Path file(String path) {
        return root.resolve(PathText.parse(path));
    }

    private void step(String name, Function<Log, RunResult> goal) throws IOException {
        RecordedLog log = new RecordedLog();
        RunResult result = goal.apply(log);
        result.failure().ifPresent(failure -> log.lines.add("FAILURE " + failure));
        result.markers().forEach(marker -> log.lines.add("MARKER " + marker.message()));
        log.defects.forEach(Throwable::printStackTrace);
        Files.write(file(name), log.lines, UTF_8);
    }

    private void write() throws IOException {
        String description = "description: " + quoted(TEXT) + "\n";
        String measurements = "measurements: [{file: " + quoted(MEASUREMENT) + ", of: resonator, near: 10 GHz}]\n";
        put(PLAIN + ".yaml", "description: plain\n" + BOARD.formatted("plain"));
        put(PASSING + ".yaml", description + BOARD.formatted(quoted(TEXT)));
        put(FRAGMENT, BOARD.formatted(quoted(TEXT)).replace("3 dB", "90 dB"));
        put(FAILING + ".yaml", description + measurements + "extends: " + quoted(FRAGMENT));
        put(INVALID + ".yaml", BOARD.formatted("plain") + "refine: " + quoted("<b id=\"x\">`" + ACTIVE + "]]>"));
        put(MEASURED + ".yaml", description + measurements);
        put(MEASUREMENT, Files.readString(EXAMPLES.resolve("measured/resonator.s2p")));
        put(TABLE, Files.readString(EXAMPLES.resolve("gap-table.csv")));
        put(TABLED + ".yaml", """
                response: {order: 1, ripple: 3 dB, center: 10 GHz, bandwidth: 5 %}
                substrate: {material: alumina, thickness: 25 mil}
                metal: {material: perfect}
                line: {strip: 0.5 mm, slot: 0.199 mm}
                accuracy: draft
                gapTable:\s""" + quoted(TABLE));
    }

    private void put(String path, String text) throws IOException {
        Files.createDirectories(spec(path).getParent());
        Files.writeString(spec(path), text);
    }

    /** JSON's strings are YAML's too, except that YAML does not take a raw DEL. */
    private static String quoted(String text) throws IOException {
        return JsonMapper.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .writeValueAsString(text)
                .replace("\u007F", "\\u007F");
    }

    /** The same substrate under a plain name and an awkward one. */
    public static final class Library implements MaterialLibrary {
        private record Ceramic(List<String> names, String source, double permittivity, double lossTangent)
                implements Dielectric {}

        @Override
        public List<Dielectric> dielectrics() {
            return List.of(new Ceramic(List.of("plain"), "plain", 9.8, 0), new Ceramic(List.of(TEXT), TEXT, 9.8, 0));
        }
    }

    /** Fails one spec, with an awkward remedy. */
    public static final class Rule implements DesignCheck {
        @Override
        public void check(Design design, Results results) {
            if (design.name().equals(FAILING)) {
                results.atMost("size", 2, 1, "<b>|*", TEXT);
            }
        }
    }
}
