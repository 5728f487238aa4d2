package dev.coplanar.filter.output.openems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script on a coarse mesh, where openEMS is installed. It takes about two and a half minutes. */
@Tag("openems")
class OpenEmsRunTest {
    private static final Path REFERENCE = Path.of("src/test/resources/reference");

    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    @BeforeEach
    void needsOpenEms() throws Exception {
        Python.assumeOpenEms(elsewhere);
    }

    @Test
    void anAsymmetricGapAgreesWithItsReference() throws Exception {
        JsonNode expected = expected("gap-paper-fingers-13");
        writeReference("gap-paper-fingers-13");

        JsonNode result = solve();

        TwoPort gap = middleOfSweep();
        double radiated = 1 - Math.pow(gap.s11().abs(), 2) - Math.pow(gap.s21().abs(), 2);
        assertThat(gap.s21().abs()).isCloseTo(expected.get("s21").asDouble(), withinPercentage(3));
        assertThat(degrees(gap.s21())).isCloseTo(expected.get("s21Deg").asDouble(), within(1.5));
        assertThat(degrees(gap.s11())).isCloseTo(expected.get("s11Deg").asDouble(), within(1.5));
        assertThat(degrees(gap.s22())).isCloseTo(expected.get("s22Deg").asDouble(), within(1.5));
        assertThat(100 * radiated).isCloseTo(expected.get("radiatedPercent").asDouble(), withinPercentage(20));
        assertThat(result.get("excitations").asInt()).isEqualTo(2);
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void aResonatorIsExtrapolatedFromAFractionOfItsRingDown() throws Exception {
        JsonNode expected = expected("resonator-paper");
        writeReference("resonator-paper");

        JsonNode result = solve("--periods", "20");

        double peakGhz = result.get("peakGHz").asDouble();
        double widthGhz =
                result.get("high3dBGHz").asDouble() - result.get("low3dBGHz").asDouble();
        // At half the density the mesh alone lowers a resonance by more than the reference's 0.3 %.
        assertThat(peakGhz).isCloseTo(expected.get("centerGHz").asDouble(), withinPercentage(1));
        assertThat(peakGhz / widthGhz).isCloseTo(expected.get("loadedQ").asDouble(), withinPercentage(10));
        assertThat(result.get("leastLossDb").asDouble())
                .isCloseTo(expected.get("lossDb").asDouble(), withinPercentage(10));
        assertThat(result.get("excitations").asInt()).isEqualTo(1);
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void aRunThatIsTooShortSaysSo() throws Exception {
        // Simple gaps allow the largest cells, and so the fewest steps.
        FilterSpec spec = reference("resonator-paper");
        Pattern threePoles = Pattern.of(Collections.nCopies(4, new SimpleGap(6e-3)), Collections.nCopies(3, 66e-3));
        write(OpenEmsScript.render(
                new Circuit(spec.stackup(), circuit(spec).line(), threePoles),
                spec.sweep(),
                spec.centerHz(),
                new Ports(spec.portImpedanceOhm(), 0)));

        assertThat(solve("--periods", "1", "--density", "0.4").get("warnings").toString())
                .contains("Raise --periods");
    }

    @Test
    void aGoldLineLosesWhatWheelersRuleSaysAndReflectsAtOtherPorts() throws Exception {
        double frequencyHz = 10e9;
        double lossTangent = 0.002;
        Metal gold = new Metal(4.1e7, 5e-6);
        Stackup alumina = new Stackup(List.of(new Layer(9.8, lossTangent, 0.635e-3)), gold, OptionalDouble.empty());
        // With its two feeds it is a quarter wave long.
        Pattern quarterWave = Pattern.of(List.of(), List.of(2.32e-3));
        write(OpenEmsScript.render(
                new Circuit(alumina, new Line(0.5e-3, 0.21e-3), quarterWave),
                new Sweep(new Band(9.5e9, 10.5e9), 3),
                frequencyHz,
                new Ports(OptionalDouble.of(25), 0.5e-3)));

        JsonNode line = solve().get("line");

        double ohm = expected("line-alumina").get("impedanceOhm").asDouble();
        double permittivity = line.get("effectivePermittivity").asDouble();
        double surfaceOhm = Math.sqrt(Math.PI * frequencyHz * Vacuum.PERMEABILITY_H_PER_M / gold.conductivitySPerM());
        // R / Rs = 3.45 per mm, by Wheeler's rule on the finite-difference cross-section of line-alumina.
        double conductorNpPerMm = 3.45 * surfaceOhm / (2 * ohm);
        double filling = (permittivity - 1) / (9.8 - 1);
        double dielectricNpPerMm =
                Vacuum.wavenumberPerM(frequencyHz) / 1e3 * 9.8 * filling * lossTangent / (2 * Math.sqrt(permittivity));
        assertThat(line.get("impedanceOhm").asDouble()).isCloseTo(ohm, withinPercentage(2));
        assertThat(line.get("attenuationDbPerMm").asDouble())
                .isCloseTo((conductorNpPerMm + dielectricNpPerMm) * 20 / Math.log(10), withinPercentage(15));
        double inputOhm = ohm * ohm / 25;
        assertThat(middleOfSweep().s11().abs()).isCloseTo((inputOhm - 25) / (inputOhm + 25), within(0.02));
    }

    @Test
    void aBackedAndFencedLineOfThickMetalAgreesWithItsReference() throws Exception {
        JsonNode expected = expected("line-laminate-fenced");
        // Far above the reference's frequency, where the run is short and the line only begins to disperse.
        write(OpenEmsScript.render(
                circuit(reference("line-laminate-fenced")),
                new Sweep(new Band(9e9, 11e9), 3),
                10e9,
                Ports.OF_THE_LINE));

        JsonNode result = solve();

        JsonNode line = result.get("line");
        assertThat(line.get("impedanceOhm").asDouble())
                .isCloseTo(expected.get("impedanceOhm").asDouble(), withinPercentage(2));
        assertThat(line.get("effectivePermittivity").asDouble())
                .isCloseTo(expected.get("effectivePermittivity").asDouble(), withinPercentage(2.5));
        assertThat(middleOfSweep().s21().abs()).isCloseTo(1, within(0.005));
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void refusesAMeshTooCoarseToHoldTheGeometry() throws Exception {
        writeReference("gap-paper-simple-3");

        Python.Run run =
                Python.run(elsewhere, List.of(folder.resolve("openems.py").toString(), "--density", "0.1"));

        assertThat(run.status()).isNotZero();
        assertThat(run.output()).contains("--density must lie between");
        assertThat(folder.resolve("openems.s2p")).doesNotExist();
    }

    private static JsonNode expected(String name) throws IOException {
        return new ObjectMapper()
                .readTree(REFERENCE.resolve("expected.json").toFile())
                .get(name);
    }

    private static double degrees(Complex s) {
        return Math.toDegrees(s.getArgument());
    }

    private static FilterSpec reference(String name) {
        return SpecReader.read(REFERENCE.resolve("specs/" + name + ".yaml"));
    }

    private static Circuit circuit(FilterSpec spec) {
        Line line =
                new Line(spec.line().stripM().orElseThrow(), spec.line().slotM().orElseThrow());
        return new Circuit(spec.stackup(), line, spec.drawn().orElseThrow());
    }

    private void writeReference(String name) throws IOException {
        FilterSpec spec = reference(name);
        write(OpenEmsScript.render(
                circuit(spec), spec.sweep(), spec.centerHz(), new Ports(spec.portImpedanceOhm(), 0)));
    }

    private void write(String script) throws IOException {
        Files.writeString(folder.resolve("openems.py"), script);
    }

    private JsonNode solve(String... options) throws Exception {
        List<String> arguments =
                new ArrayList<>(List.of(folder.resolve("openems.py").toString(), "--threads", "1", "--density", "0.5"));
        arguments.addAll(List.of(options));
        Python.Run run = Python.run(elsewhere, arguments);
        assertThat(run.status()).as(run.output()).isZero();
        return new ObjectMapper().readTree(folder.resolve("openems.json").toFile());
    }

    private TwoPort middleOfSweep() throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("openems.s2p")).stream()
                .filter(row -> Character.isDigit(row.charAt(0)))
                .toList();
        double[] row = Stream.of(rows.get(rows.size() / 2).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new TwoPort(new Complex(row[1], row[2]), new Complex(row[3], row[4]), new Complex(row[7], row[8]));
    }
}
