package dev.coplanar.filter.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a spec with {@code measurements} to its outputs. */
class MeasurementsTest {
    private static final Path EXAMPLES = Path.of("../src/main/filters/measured");
    private static final String ALUMINA = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.25 mm}
            """;
    private static final String FINGERS = "type: interdigital, fingers: 3, spacing: 40 um, overlap: 0.3 mm";

    @TempDir
    Path root;

    private final RecordedLog log = new RecordedLog();

    /** Eq. 14 holds for weak coupling. At the last case's J of 0.28, it counts the gaps' loss too high. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: simple, length: 0.25 mm                                    | ''                    | 6.14 | 1
            type: interdigital, fingers: 3, spacing: 40 um, overlap: 20 um   | , outerFingers: right | 5.83 | 3
            type: interdigital, fingers: 3, spacing: 40 um, overlap: 300 um  | , outerFingers: right | 5.31 | 10
            """)
    void aSimulatedResonatorReturnsItsOwnInverterAndQ(String gap, String mirrored, double stripMm, double qPercent)
            throws IOException {
        String drawn =
                ALUMINA + "geometry: {gaps: [{%s}, {%s}], strips: [%s mm]}\n".formatted(gap, gap + mirrored, stripMm)
                        + "sweep: {from: 8 GHz, to: 12 GHz, points: 201}\n";

        JsonNode design = fedBack(drawn, "resonator");

        JsonNode found = design.at("/measurements/0");
        assertThat(found.get("centerGHz").asDouble())
                .as("the gap's figures hold at 10 GHz")
                .isCloseTo(10, withinPercentage(0.5));
        assertThat(found.get("inverter").asDouble())
                .isCloseTo(design.at("/gaps/0/inverter").asDouble(), withinPercentage(2));
        assertThat(found.get("unloadedQ").asDouble())
                .isCloseTo(design.at("/gaps/0/rightQ/total").asDouble(), withinPercentage(qPercent));
    }

    @Test
    void aSimulatedGapReturnsItsOwnFigures() throws IOException {
        JsonNode design = fedBack(
                ALUMINA + "geometry: {gaps: [{" + FINGERS + "}]}\nsweep: {from: 9 GHz, to: 11 GHz, points: 40}\n",
                "gap");

        for (String name : List.of("inverter", "phiDeg", "centerLineMm")) {
            assertThat(design.at("/measurements/0/" + name).asDouble())
                    .isCloseTo(design.at("/gaps/0/" + name).asDouble(), withinPercentage(0.3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap", "strap"})
    void aSimulatedStrapReturnsItsOwnFigures(String kind) throws IOException {
        JsonNode design = fedBack(
                ALUMINA + "geometry: {gaps: [{type: strap, width: 40 um, spacing: 0.1 mm, depth: 0.5 mm}]}\n"
                        + "sweep: {from: 9 GHz, to: 11 GHz, points: 40}\n",
                kind);

        for (String name : List.of("inverter", "phiDeg", "centerLineMm")) {
            assertThat(design.at("/measurements/0/" + name).asDouble())
                    .isCloseTo(design.at("/gaps/0/" + name).asDouble(), withinPercentage(0.3));
        }
        assertThat(design.get("warnings")).isEmpty();
    }

    /** K = tan(atan(2 X) / 2) and phi = -atan(2 X) (Matthaei, Young and Jones 1964, fig. 8.03-1). */
    @Test
    void aShuntInductorIsReadAsAStrap() throws IOException {
        StringBuilder file = new StringBuilder("# GHz S MA\n");
        for (int step = -5; step <= 5; step++) {
            Complex twice = new Complex(0, 0.4 * (1 + 0.01 * step));
            Complex through = twice.divide(twice.add(1));
            String reflection = polar(through.subtract(1), 0);
            file.append(1 + 0.01 * step)
                    .append(reflection)
                    .append(polar(through, 0).repeat(2))
                    .append(reflection)
                    .append('\n');
        }
        put("s.s2p", file.toString());
        put("a.yaml", "measurements: [{file: s.s2p, of: gap, length: 0 mm}]");

        assertThat(run()).isEmpty();

        JsonNode found = json("a").at("/measurements/0");
        assertThat(found.get("strap").asBoolean()).isTrue();
        assertThat(found.get("inverter").asDouble()).isCloseTo(Math.tan(Math.atan(0.4) / 2), withinPercentage(0.05));
        assertThat(found.get("phiDeg").asDouble()).isCloseTo(-Math.toDegrees(Math.atan(0.4)), within(0.02));
    }

    /** The paper's pi circuit, whose centre line lies 20 degrees from port 1 and 10 from port 2. */
    @Test
    void aGapFollowsEquations7And8() throws IOException {
        double series = 0.25;
        double shunt = 0.08;
        Complex even = new Complex(1, -shunt).divide(new Complex(1, shunt));
        Complex odd = new Complex(1, -shunt - 2 * series).divide(new Complex(1, shunt + 2 * series));
        Complex reflection = even.add(odd).divide(2);
        Complex through = even.subtract(odd).divide(2);
        put(
                "g.s2p",
                "# GHz S MA\n1" + polar(reflection, 40) + polar(through, 30).repeat(2) + polar(reflection, 20) + "\n");
        put("a.yaml", """
                measurements:
                  - {file: g.s2p, of: gap, length: 12.49135 mm, effectivePermittivity: 4}
                  - {file: g.s2p, of: gap}
                """);

        assertThat(run()).isEmpty();

        JsonNode found = json("a").get("measurements");
        double phiRad = -Math.atan(2 * series + shunt) - Math.atan(shunt);
        assertThat(found.at("/0/phiDeg").asDouble()).isCloseTo(Math.toDegrees(phiRad), within(1e-4));
        assertThat(found.at("/0/inverter").asDouble())
                .isCloseTo(Math.abs(Math.tan(phiRad / 2 + Math.atan(shunt))), within(1e-6));
        assertThat(found.at("/0/centerLineMm").asDouble()).isCloseTo(12.49135 * 2 / 3, within(1e-4));
        assertThat(found.at("/1/centerLineMm").isNull()).isTrue();
        assertThat(log.at("WARNING")).singleElement().asString().contains("a.yaml:3: `g.s2p`", "give `length`");
    }

    @Test
    void aGapBehindAWholeTurnOfFeedIsNoticed() throws IOException {
        put("g.s2p", """
                # GHz S MA
                0.98 0.97 -12.4 0.2 0 0.2 0 0.97 -12.4
                1.00 0.97 -20.0 0.2 0 0.2 0 0.97 -20.0
                1.02 0.97 -27.6 0.2 0 0.2 0 0.97 -27.6
                """);
        put("a.yaml", "measurements: [{file: g.s2p, of: gap, length: 0 mm}]");

        assertThat(run()).isEmpty();
        assertThat(log.at("WARNING")).singleElement().asString().contains("move the reference planes");
    }

    @Test
    void aGapThatPassesNothingIsRefused() throws IOException {
        put("g.s2p", "# GHz S MA\n1 0.97 -20 0 0 0 0 0.97 -20\n");
        put("a.yaml", "measurements: [{file: g.s2p, of: gap}]");

        assertThat(run()).isPresent();
        assertThat(log.at("ERROR")).singleElement().asString().contains("a.yaml:1: `g.s2p` passes nothing at 1 GHz");
    }

    /** Each pattern is one of the example's rows, of a frequency and four pairs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gap       | $1 0 0 $3 $4 $5      | has a filler for a reflection
            gap       | $1 $2 $3 $4 -90 0    | has a filler for a reflection
            gap       | $1 $2 0 0 0 0 $5     | passes nothing
            gap       | $1 $2 $2 $2 $5       | shows a gain
            resonator | $1 $2 -80 0 -80 0 $5 | has fillers for S21 and S12
            """)
    void aGapOrResonatorThatWasNotMeasuredIsRefused(String kind, String row, String cause) throws IOException {
        putExampleWith(kind, row);

        assertThat(run()).isPresent();
        assertThat(log.at("ERROR")).singleElement().asString().contains("a.yaml:1: `a.s2p` " + cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$1 0 0 $3 0 0 0 0", "$1 $2 $3 0 0 0 0", "$1 0 0 0 0 $3 $5"})
    void aResonatorNeedsOnlyOneTransmission(String row) throws IOException {
        putExampleWith("resonator", row);

        assertThat(run()).isEmpty();
        assertThat(json("a").at("/measurements/0/loadedQ").asDouble()).isCloseTo(42.4, within(0.05));
        assertThat(log.at("WARNING")).isEmpty();
    }

    @Test
    void theExamplesGiveBackWhatWentIntoThem() throws IOException {
        assertThat(Goals.generate(Settings.of(EXAMPLES, root.resolve("out")), log)
                        .failure())
                .isEmpty();

        JsonNode filter = json("filter");
        assertThat(filter.at("/measurements/0/shift/byBoth/permittivity").asDouble())
                .isCloseTo(9.9, within(0.015));
        assertThat(filter.at("/measurements/0/shift/byBoth/etchUm").asDouble()).isCloseTo(2, within(0.4));
        assertThat(filter.get("checks").findValuesAsText("name"))
                .endsWith("measurements[0].excessLoss", "measurements[0].returnLoss", "measurements[0].stopbands[0]");
        assertThat(root.resolve("out/filter/report.html"))
                .content(UTF_8)
                .contains("Predicted S21", "Limits on measurements met: 3 of 3", "What the fab made");
        assertThat(json("test-structures").at("/measurements/0").fieldNames())
                .toIterable()
                .contains("centerGHz", "loadedQ", "lossDb", "externalQ", "unloadedQ", "inverter");
        assertThat(root.resolve("out/test-structures").toFile().list())
                .containsExactlyInAnyOrder("design.json", "report.html");
        assertThat(log.at("WARNING")).isEmpty();
        assertThat(log.lines)
                .filteredOn(line -> line.contains("measurements["))
                .allMatch(line -> line.matches("[ -~]+"));
    }

    @Test
    void aFileThatBreaksOrDoesNotCoverALimitFailsThatCheckAlone() throws IOException {
        putExampleRows("short.s2p", gigahertz -> gigahertz < 13.9);
        putExampleRows("holed.s2p", gigahertz -> gigahertz < 9.7 || gigahertz > 10.3);
        put(
                "a.yaml",
                Files.readString(EXAMPLES.resolve("filter.yaml"))
                                .replace("returnLoss: 9 dB", "returnLoss: 12.5 dB")
                                .replace("filter.s2p, of", "short.s2p, of")
                        + "  - {file: holed.s2p, of: filter}\n");

        assertThat(run()).contains("1 spec breaks its limits: a");

        assertThat(json("a").get("checks").findValuesAsText("pass"))
                .containsExactly("true", "true", "true", "true", "false", "false", "false", "false", "true");
        assertThat(json("a").at("/checks/5/value").isNull()).isTrue();
        assertThat(log.at("ERROR"))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("FAIL measurements[0].returnLoss 11.4", "below the prediction"),
                        line -> assertThat(line).contains("does not cover 12 to 14 GHz: it holds 7 to 13.88 GHz"),
                        line -> assertThat(line).contains("excessLoss", "no point within 9.68 to 10.32 GHz"),
                        line -> assertThat(line).contains("returnLoss", "no point within"));
    }

    @Test
    void everyFaultIsToldInOneRun() throws IOException {
        put("bad.s2p", "# GHz S RI\n1 2 3");
        putExampleRows("filter.s2p", gigahertz -> true);
        put("empty.yaml", "measurements: []");
        put("files.yaml", """
                measurements:
                  - {file: bad.s2p, of: gap}
                  - {file: .\\filter.s2p, of: resonator}
                  - {file: filter.s2p, of: gap, near: 20 GHz}
                """);
        put("keys.yaml", """
                measurements:
                  - {file: absent.s2p, of: resonater}
                  - {of: filter, length: 1 mm, near: 2}
                """);

        assertThat(run()).contains("3 specs are invalid or cannot be designed: empty, files, keys");

        assertThat(String.join("\n", log.at("ERROR")))
                .contains(
                        "empty.yaml:1: `measurements` is empty",
                        "bad.s2p:2: the row has 3 numbers",
                        "files.yaml:3: `./filter.s2p` does not fit a single resonance",
                        "files.yaml:4: `filter.s2p` has no points close around 20 GHz",
                        "absent.s2p` is not a file",
                        "did you mean `resonator`",
                        "keys.yaml:3: `measurements[1]` has no `file`",
                        "belongs to a gap",
                        "near: 2`");
        assertThat(log.at("ERROR")).hasSize(9);
        assertThat(root.resolve("out/index.html")).content(UTF_8).contains("bad.s2p, line 2");
    }

    /** Simulates a spec, then gives it its own response as a measurement. */
    private JsonNode fedBack(String drawn, String kind) throws IOException {
        put("a.yaml", drawn);
        assertThat(run()).isEmpty();
        Files.copy(root.resolve("out/a/response.s2p"), root.resolve("specs/a.s2p"));
        put("a.yaml", drawn + "measurements: [{file: a.s2p, of: " + kind + "}]");
        assertThat(run()).isEmpty();
        assertThat(log.at("WARNING")).noneMatch(line -> line.contains("a.s2p"));
        return json("a");
    }

    private void putExampleWith(String kind, String row) throws IOException {
        put(
                "a.s2p",
                Files.readString(EXAMPLES.resolve(kind + ".s2p"))
                        .replaceAll("(?m)^(\\d\\S+)" + " (\\S+ \\S+)".repeat(4) + "$", row));
        put("a.yaml", "measurements: [{file: a.s2p, of: " + kind + "}]");
    }

    private void putExampleRows(String name, DoublePredicate keptGHz) throws IOException {
        List<String> lines = Files.readAllLines(EXAMPLES.resolve("filter.s2p")).stream()
                .filter(line -> line.matches("[!#].*") || keptGHz.test(Double.parseDouble(line.split(" ", 2)[0])))
                .toList();
        put(name, String.join("\n", lines));
    }

    private static String polar(Complex value, double delayDeg) {
        return String.format(Locale.ROOT, " %.9f %.9f", value.abs(), Math.toDegrees(value.getArgument()) - delayDeg);
    }

    private void put(String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("specs")).resolve(name), text);
    }

    private Optional<String> run() {
        return Goals.generate(Settings.of(root.resolve("specs"), root.resolve("out")), log)
                .failure();
    }

    private JsonNode json(String name) throws IOException {
        return new JsonMapper()
                .readTree(
                        root.resolve("out").resolve(name).resolve("design.json").toFile());
    }
}
