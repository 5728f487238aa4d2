package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measurements that the first release read wrongly. */
class MeasuredFaultsTest {
    private static final Path CAVITIES = Path.of("../../shared/measured/npl-cavities");

    private final Spin spin;

    MeasuredFaultsTest(@TempDir Path root) {
        spin = new Spin(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-passbands   | ''                | centerGHz    | 5.006  | 0.001
            two-passbands   | ''                | bandwidthGHz | 0.431  | 0.001
            two-passbands   | , near: 10 GHz    | centerGHz    | 10.2   | 0.1
            second-harmonic | ''                | inverter     | 0.05   | 0.0001
            second-harmonic | ''                | harmonic     | 2      | 0
            second-harmonic | ', harmonic: 1'   | inverter     | 0.0354 | 0.0001
            leaky           | ''                | loadedQ      | 3000   | 1
            leaky           | ''                | lossDb       | 40     | 0.01
            close-peaks     | , near: 6.001 GHz | centerGHz    | 6.001  | 0.00001
            close-peaks     | , near: 6.004 GHz | centerGHz    | 6.004  | 0.00001
            """)
    void areReadRight(String fault, String keys, String figure, double value, double error) throws IOException {
        copy(fault, keys);

        assertThat(spin.generate()).isEmpty();

        assertThat(spin.json("a").at("/measurements/0/" + figure).asDouble()).isCloseTo(value, within(error));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-passbands | WARNING | also passes near 10.2 GHz; choose with `near`
            three-poles   | ERROR   | fall as those of coupled resonators
            notch         | ERROR   | shows a notch at 6 GHz, with a loaded Q of about 20000
            close-peaks   | ERROR   | several resonances, at 6.001 GHz, 6.004 GHz; choose one
            """)
    void sayWhatTheyAre(String fault, String level, String words) throws IOException {
        copy(fault, "");

        assertThat(spin.generate().isPresent()).isEqualTo(level.equals("ERROR"));

        assertThat(spin.said(level)).contains("a.yaml:2: ", words);
    }

    /** The sweep begins above the first resonance, so only the spec can tell. */
    @ParameterizedTest
    @CsvSource({"2.5, 0", "5, 0", "4.95, 3.63"})
    void aHarmonicShiftsPhiByItsNumber(double designedForGHz, double shiftDeg) throws IOException {
        copy(
                "second-harmonic",
                ", designedFor: " + designedForGHz + " GHz" + (designedForGHz > 3 ? ", harmonic: 2" : ""));
        spin.put("second-harmonic.s2p", spin.text("second-harmonic.s2p").replaceAll("(?m)^2\\d{9}\\..*\\n", ""));

        assertThat(spin.generate()).isEmpty();

        assertThat(spin.json("a").at("/measurements/0/inverter").asDouble()).isCloseTo(0.05, within(1e-4));
        assertThat(spin.json("a").at("/measurements/0/phiShiftDeg").asDouble()).isCloseTo(shiftDeg, within(0.02));
    }

    /** A. P. Gregory, NPL Report MAT 58 (2021), against the fits of scikit-rf. */
    @ParameterizedTest
    @CsvSource({"Figure6b, 7454", "Figure23, 4760"})
    void theCavitiesOfNplGiveTheirQ(String name, double loadedQ) throws IOException {
        cavity(name);

        assertThat(spin.generate()).isEmpty();

        assertThat(spin.json("a").at("/measurements/0/loadedQ").asDouble()).isCloseTo(loadedQ, withinPercentage(2));
    }

    @Test
    void theirNoisyNotchIsCalledOne() throws IOException {
        cavity("Figure27");

        assertThat(spin.generate()).isPresent();

        assertThat(spin.said("ERROR")).contains("shows a notch at 6.0722");
    }

    /** The first release locked first-mask.lock, for the laminate's own permittivity of 3. */
    @ParameterizedTest
    @ValueSource(strings = {"first-spin.s2p", "first-spin-with-launches.s2p"})
    void aFirstSpinStaysWithItsMask(String measured) throws IOException {
        spin.copy("respin/first-mask.lock", "xband.lock");
        spin.copy("respin/xband.yaml", "xband.yaml");
        spin.copy("respin/" + measured, "first-spin.s2p");
        assertThat(spin.lock()).isEmpty();

        assertThat(spin.generate()).isEmpty();

        JsonNode design = spin.json("xband");
        assertThat(design.at("/lock/revision").asInt()).isEqualTo(2);
        assertThat(design.at("/measurements/0/revision").asInt()).isEqualTo(1);
        assertThat(design.at("/measurements/0/fit/permittivity").asDouble()).isCloseTo(3.125, within(0.001));
        assertThat(design.at("/measurements/0/shift/byPermittivity/permittivity")
                        .asDouble())
                .isCloseTo(3.125, within(0.005));
        assertThat(design.get("checks").findValuesAsText("name")).noneMatch(name -> name.startsWith("measurements"));
        assertThat(spin.output("summary.md"))
                .content()
                .contains("since revision 1, metal has moved by up to")
                .doesNotContain("unchanged");
        assertThat(spin.said("WARNING")).isEmpty();
    }

    /** The first release overwrote the measured mask, and only version control has it. */
    @Test
    void aLockThatKeptNoCountIsDoubtedUntilTheSpecNamesTheRevision() throws IOException {
        for (String name : List.of("xband.lock", "xband.yaml", "first-spin.s2p")) {
            spin.copy("respin/" + name, name);
        }
        String doubt = "xband.yaml:11: `first-spin.s2p` is taken to be of the mask in xband.lock";

        spin.generate();
        assertThat(spin.said("WARNING")).contains(doubt, "restore the lock file");
        spin.calibrate();
        assertThat(spin.said("WARNING")).contains(doubt);

        spin.put("xband.yaml", spin.text("xband.yaml").replace("of: filter", "of: filter, revision: 1"));
        assertThat(SpecReader.readDocument(spin.file("xband.yaml")).warnings())
                .noneMatch(warning -> warning.cause().contains("first-spin.s2p"));
    }

    private void copy(String fault, String keys) throws IOException {
        spin.copy(fault + ".s2p", fault + ".s2p");
        spin.put("a.yaml", Specs.fault("measured/" + fault).replace("}", keys + "}"));
    }

    private void cavity(String name) throws IOException {
        assumeTrue(Files.isDirectory(CAVITIES), "the measurements are not part of the project, and are absent");
        spin.put("cavity.s2p", Files.readString(CAVITIES.resolve(name + ".s2p")));
        spin.put("a.yaml", "measurements: [{file: cavity.s2p, of: resonator}]");
    }
}
