package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtendsTest extends SpecFixture {

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            line: {strip: 0.5 mm} | line: {impedance: 60 ohm} | line: {strip: 0.5 mm, impedance: 60 ohm}
            line: {strip: 0.5 mm, impedance: 60 ohm} | line: {strip: 1 mm, slot: 1 mm} | line: {strip: 1 mm, slot: 1 mm}
            refine: false | response: {returnLoss: 20 dB, passband: [9 GHz, 10 GHz]} | refine: false + response: {order: 3, returnLoss: 20 dB, passband: [9 GHz, 10 GHz]}
            response: {order: 2, returnLoss: 20 dB, passband: [9 GHz, 10 GHz]} | response: {ripple: 1 dB, center: 5 GHz, bandwidth: 5 %} | response: {order: 2, ripple: 1 dB, center: 5 GHz, bandwidth: 5 %}
            substrate: {material: alumina, permittivity: 9, thickness: 1 mm} | substrate: {material: GaAs} | substrate: {material: GaAs, thickness: 1 mm}
            substrate: {material: alumina, permittivity: 9, thickness: 1 mm} | substrate: {material: Alumina} | substrate: {material: alumina, permittivity: 9, thickness: 1 mm}
            substrate: {material: alumina, thickness: 1 mm} | substrate: {layers: [{material: GaAs, thickness: 2 mm}]} | substrate: {material: GaAs, thickness: 2 mm}
            substrate: {material: GaAs, thickness: 1 mm, backing: metal, viaFence: {offset: 1 mm, pitch: 2 mm, drill: 1 mm}} | substrate: {backing: none} | substrate: {material: GaAs, thickness: 1 mm}
            substrate: {material: GaAs, thickness: 1 mm, backing: metal, viaFence: {offset: 1 mm, pitch: 2 mm, drill: 1 mm}} | substrate: {viaFence: {pitch: 3 mm}} | substrate: {material: GaAs, thickness: 1 mm, backing: metal, viaFence: {offset: 1 mm, pitch: 3 mm, drill: 1 mm}}
            metal: {conductivity: 10 MS/m, thickness: 2 um} | metal: {material: copper} | metal: {material: copper, thickness: 2 um}
            process: thin film | process: {minWidth: 30 um} | process: {preset: thin film, minWidth: 30 um}
            process: {preset: thin film, minWidth: 30 um} | process: MMIC | process: MMIC
            feed: {end: probe, pitch: 0.2 mm, length: 1 mm} | feed: {end: connector} | feed: {end: connector, length: 1 mm}
            limits: {returnLoss: 9 dB, stopbands: [{from: 1 GHz, to: 2 GHz, attenuation: 9 dB}]} | limits: {stopbands: []} | limits: {returnLoss: 9 dB}
            """)
    void meansWhatOneFileWould(String inherited, String own, String alone) throws IOException {
        write("base.yaml", changed(DESIGNED, inherited));

        assertThat(read("extends: base.yaml\n" + own))
                .usingRecursiveComparison()
                .ignoringFields("source")
                .isEqualTo(designed(alone));
    }

    @Test
    void theLaterFragmentWinsAndASharedOneCountsOnce() throws IOException {
        write("shared/base.yaml", DESIGNED + "accuracy: fine\nportImpedance: 40 ohm");
        write("shared/quick.yaml", "extends: base.yaml\naccuracy: draft\nportImpedance: 60 ohm");
        write("video.yaml", "extends: shared/base.yaml\nportImpedance: 75 ohm");

        FilterSpec spec = read("extends: [shared/quick.yaml, video.yaml]");

        assertThat(spec.accuracy()).isEqualTo(Accuracy.DRAFT);
        assertThat(spec.portImpedanceOhm()).hasValue(75);
    }

    @Test
    void eachKeyKnowsItsFile() throws IOException {
        Path base = write("base.yaml", DESIGNED + "limits:\n  returnLoss: 9 dB");
        Path own = write("a/spec.yaml", "extends: ../base.yaml\nlimits: {excessLoss: 1 dB}");

        Source source = SpecReader.read(own).source();

        assertThat(source.fault("limits.returnLoss", "c", "r"))
                .isEqualTo(new Fault(base, 5, "c", "r", Optional.of("limits.returnLoss")));
        assertThat(source.fault("limits.excessLoss", "c", "r"))
                .isEqualTo(new Fault(own, 2, "c", "r", Optional.of("limits.excessLoss")));
        assertThat(source.fault("metal.roughness", "c", "r"))
                .isEqualTo(new Fault(base, 3, "c", "r", Optional.of("metal.roughness")));
        assertThat(source.fault("lid.height", "c", "r"))
                .isEqualTo(new Fault(own, 1, "c", "r", Optional.of("lid.height")));
        assertThat(source.nameOf(base)).isEqualTo("../base.yaml");
    }

    @Test
    void aFaultNamesTheFileThatItIsIn() throws IOException {
        Path base = write("base.yaml", DESIGNED + "line:\n  strip: 3\n  slit: 1 mm");

        assertThat(faults("extends: base.yaml\nline: {}\naccuracy: best"))
                .extracting(Fault::file, Fault::line)
                .containsExactly(tuple(folder.resolve("spec.yaml"), 3), tuple(base, 5), tuple(base, 6));
    }

    @Test
    void soDoesBrokenYaml() throws IOException {
        Path base = write("base.yaml", "line:\n\tstrip: 1 mm");

        assertThat(faults("extends: base.yaml"))
                .extracting(Fault::file, Fault::line)
                .containsExactly(tuple(base, 2));
    }

    @Test
    void pathsAreRelativeToTheFragment() throws IOException {
        write("lab/base.yaml", DESIGNED + "gapTable: gaps.csv\nmeasurements: [{file: r.s2p, of: filter}]");
        Path table = Files.copy(Path.of("../src/main/filters/gap-table.csv"), folder.resolve("lab/gaps.csv"));
        Path measured = write("lab/r.s2p", "");

        SpecDocument spec = SpecReader.readDocument(write("spec.yaml", "extends: lab/base.yaml"));

        assertThat(spec.filter().orElseThrow().gapTable().orElseThrow().file()).isEqualTo(table);
        assertThat(spec.measurements().get(0).file()).isEqualTo(measured);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extends: gone.yaml    | `extends: gone.yaml` is not a file
            extends: [empty.yaml] | names `empty.yaml`, which holds no keys
            extends: spec.yaml    | closes a cycle: spec.yaml -> spec.yaml
            extends: {a: b}       | `extends` holds keys
            extends:              | `extends` is empty
            extend: empty.yaml    | did you mean `extends`?
            """)
    void aLostFragmentIsOneFault(String line, String words) throws IOException {
        write("empty.yaml", "# nothing yet");

        assertOneFault("\n" + line + "\n" + (line.startsWith("extends") ? "" : DESIGNED), 2, words);
    }

    @Test
    void aCycleIsReportedWhereItCloses() throws IOException {
        write("a.yaml", "extends: more/b.yaml");
        Path closing = write("more/b.yaml", "\nextends: ../a.yaml");

        assertThat(faults("extends: a.yaml"))
                .singleElement()
                .extracting(Fault::message)
                .asString()
                .startsWith(closing + ":2: `extends` closes a cycle: a.yaml -> more/b.yaml -> a.yaml");
    }

    @Test
    void aChainHasAnEnd() throws IOException {
        for (int index = 0; index <= Inheritance.MOST_FILES; index++) {
            write(index + ".yaml", "extends: " + (index + 1) + ".yaml");
        }

        assertOneFault("extends: 0.yaml", 1, "more than 64 fragments");
    }

    @Test
    void whatIsExtendedIsAFragmentUnlessItLiesOnACycle() throws IOException {
        Path base = write("specs/base.yaml", METAL);
        write("outside.yaml", "extends: [specs/base.yaml, gone.yaml]");
        List<Path> files = List.of(
                base,
                write("specs/spec.yaml", "extends: ../outside.yaml"),
                write("specs/a.yaml", "extends: b.yaml"),
                write("specs/b.yaml", "extends: a.yaml"),
                write("specs/broken.yaml", "extends: ["));

        assertThat(Fragments.among(files)).containsOnlyKeys(base);
    }
}
