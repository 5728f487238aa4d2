package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.output.fabrication.Gdsii;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.support.store.Input;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.store.Sha256;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rests on a lock file that format version 1 wrote. Users have such files, so it must never be made again. */
class LockFileTest extends SpecFixture {

    static final Path FIXTURE = Path.of("src/test/resources/releases/1/specs/locked.yaml");

    private String spec = "";
    private String lock = "";

    @BeforeEach
    void copyTheFixture() throws IOException {
        spec = Files.readString(FIXTURE);
        lock = Files.readString(LockFile.beside(FIXTURE));
        writeLock(lock);
    }

    private Path writeLock(String text) throws IOException {
        return Files.writeString(folder.resolve("spec.lock"), text);
    }

    /** As a plugin would have written it. */
    private void writeSoundLock(String text) throws IOException {
        writeLock(text.replaceFirst("checksum: .*", "checksum: " + LockWriter.checksum(text)));
    }

    private static String replaced(String text, String old, String replacement) {
        assertThat(text).contains(old);
        return text.replace(old, replacement.replace("\\n", "\n"));
    }

    private static Mask mask(FilterSpec locked) {
        Lock held = locked.lock().orElseThrow();
        return Mask.of(new Circuit(locked.stackup(), held.line(), held.pattern(), held.planes()), locked);
    }

    @Test
    void aLockOfVersion1StillGivesItsMask() {
        FilterSpec locked = SpecReader.read(FIXTURE);

        assertThat(Sha256.of(Gdsii.write("version-1", mask(locked), locked, Instant.EPOCH)))
                .isEqualTo("317b722a9d5aca92c3bf6e89a8d6391036020756e21af950f4ba5f62be33298f");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feedLength: 1.389 mm       | feedLength: 2 mm
            strip: 146.305684041 um    | strip: 140 um
            taper: 194.5 um            | taper: 300 um
            halfWidth: 1.6205 mm       | halfWidth: 2 mm
            endMargin: 231.5 um        | endMargin: 1 mm
            sideMargin: 231.5 um       | sideMargin: 1 mm
            landings: [70.75 um        | landings: [60 um
            viasInARow: 13             | viasInARow: 11
            bareHalfWidth: 831.5 um    | bareHalfWidth: 1 mm
            strips: [2.2722 mm]        | strips: [2.272201 mm]
            """)
    void eachSizeComesFromTheLockAndAnotherMaskIsRefused(String old, String replacement) throws IOException {
        writeSoundLock(replaced(lock, old, replacement));
        FilterSpec locked = read(spec);

        assertThatThrownBy(() -> mask(locked))
                .hasMessageContaining("spec.lock:1: this version of the plugin would not");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thickness: 10 mil                | thickness: 254um # as delivered
            center: 20 GHz, bandwidth: 4 %   | bandwidth: 800 MHz, center: 20000 MHz, type: Chebyshev, order: 1
            process: thin film               | process: {preset: Thin-Film, minWidth: 25 um}
            line: {strip: 0.18 mm}           | line: {impedance: 50 ohm, strip: 180 µm}
            accuracy: draft                  | accuracy: fine\\nsweep: {from: 1 GHz, to: 30 GHz}\\ngivenQ: {gaps: [9, 9]}
            height: 0.5 mm                   | height: 0.5 mm, correct: -1 %
            attenuation: 5 dB                | attenuation: 200 dB
            thickness: 10 mil                | THICKNESS: “0.010"”
            center: 20 GHz, bandwidth: 4 %   | Centre: 20 000 MHz, band_width: 4 percent, Order: 1.0
            material: gold                   | Material: Au
            process: thin film               | Process: {<<: {PRESET: Thin Film}}
            refine: false                    | refine: no\\ntolerances: {etch: 1 um}
            """)
    void otherWordsAndOtherLimitsAreNoChange(String old, String replacement) {
        FilterSpec locked = read(replaced(spec, old, replacement));

        assertThat(locked.lock()).isPresent();
        assertThat(locked.ideal().orElseThrow().order()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            center: 20 GHz    | center: 20.001 GHz            | 2  | `response.center` changed from `20 GHz` to `20.001 GHz`
            ripple: 0.5 dB    | ripple: 0.50 dB, order: 2     | 2  | `response.order` changed from `1` to `2`
            center: 20 GHz    | CENTRE: 21 GHz                | 2  | `response.center` changed from `20 GHz` to `21 GHz`
            material: alumina | material: GaAs                | 4  | `substrate.material` changed from `alumina` to `GaAs`
            pitch: 0.5 mm     | pitch: 0.6 mm                 | 7  | `substrate.viaFence.pitch` changed from `0.5 mm` to `0.6 mm`
            thickness: 3 um   | thickness: 4 um               | 8  | `metal.thickness` changed
            strip: 0.18 mm    | strip: 0.19 mm                | 9  | `line.strip` changed
            thin film         | MMIC                          | 10 | `process.preset` changed from `thin film` to `MMIC`
            width: 40 um      | width: 41 um                  | 11 | `overlay.width` changed
            height: 0.5 mm    | height: 1 mm                  | 12 | `tuning.height` changed
            ', pitch: 250 um' | ''                            | 13 | `feed.pitch` changed from `250 um` to nothing
            refine: false     | ''                            | 1  | `refine` changed from `false` to nothing
            accuracy: draft   | 'lid: {height: 3 mm}'         | 15 | `lid.height` changed from nothing to `3 mm`
            accuracy: draft   | 'gdsLayers: {metal: 10}'      | 15 | `gdsLayers.metal` changed
            accuracy: draft   | 'portImpedance: line'         | 15 | `portImpedance` changed
            accuracy: draft   | 'gapShapes: lowRadiation'     | 15 | `gapShapes` changed
            """)
    void aChangedInputSaysWhatChanged(String old, String replacement, int line, String words) {
        assertOneFault(replaced(spec, old, replacement), line, words);
    }

    @Test
    void aTableCountsByItsRows() throws IOException {
        String tabled = spec + "gapTable: gaps.csv";
        // Lock files hold this fingerprint.
        writeSoundLock(replaced(lock, "  refine: false", "  gapTable: 2 rows with fingerprint 53f6428f35e64000"));
        Path table = folder.resolve("gaps.csv");

        Files.writeString(table, "length (mm),J,phi (deg),l (mm),Q\n0.05,0.16,-30,0.025,700\n0.4,0.04,-20,0.2,900");
        assertThat(read(tabled).lock()).isPresent();

        Files.writeString(table, "J,length (um),phi (deg),l (um),Q\n0.04,400,-20,200,900\n0.16,50,-30,25,700");
        assertThat(read(tabled).lock()).isPresent();

        Files.writeString(table, "J,length (um),phi (deg),l (um),Q\n0.04,400,-20,200,900\n0.17,50,-30,25,700");
        assertOneFault(tabled, 18, "`gapTable` changed from `2 rows with fingerprint");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion: 1  | formatVersion: 5\\nholes: 3 | 2  | has format version 5, and this plugin reads only up to 4
            formatVersion: 1  | formatVersion: 0           | 2  | is damaged: `formatVersion: 0` is out of range
            2.2722 mm         | 2.2722                     | 18 | is damaged: `geometry.strips[0]: 2.2722` has no unit
            2.2722 mm         | 2.2723 mm                  | 40 | is damaged: `checksum` does not match
            10 mil            | 11 mil                     | 40 | is damaged: `checksum` does not match
            0.536 dB          | NaN dB                     | 33 | is damaged: `centerLoss: NaN dB`
            'planes:'         | '<<<<<<< HEAD\\nplanes:'    | 19 | is damaged: the line holds the mark of a merge conflict
            """)
    void aDamagedOrLaterLockIsALocatedError(String old, String replacement, int line, String words) throws IOException {
        Path file = writeLock(replaced(lock, old, replacement));

        assertThat(faults(spec)).singleElement().satisfies(fault -> {
            assertThat(fault.file()).isEqualTo(file);
            assertThat(fault.cause()).contains(words);
            assertThat(fault.line()).isEqualTo(line);
        });
    }

    @Test
    void noLineCanBeLostUnnoticed() throws IOException {
        List<String> lines = lock.lines().toList();
        for (int lost = 1; lost < lines.size(); lost++) {
            writeLock(lock.replaceFirst("(?m)^\\Q" + lines.get(lost) + "\\E\n", ""));

            assertThat(faults(spec).get(0).cause()).as(lines.get(lost)).startsWith("the lock file is damaged");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            halfWidth: 1.6205 mm  | halfWidth: 1e999 mm    | 24 | is out of range
            mitre: 15.175204657   | mitre: -15.175204657   | 23 | is out of range
            slot: 141.5 um        | slot: 0 um             | 13 | `line.slot` is zero
            viasInARow: 13        | viasInARow: 2000000001 | 28 | is out of range
            '70.75 um, 70.75 um'  | 70.75 um               | 27 | one length for each bridge
            over: 1               | over: 2                | 20 | is out of range
            sha256: 0d24          | sha256: 0d             | 31 | is not a SHA-256
            refine: false         | extends: spec.yaml     | 12 | is not a key of `inputs`
            order: 1              | order: 2               | 1  | does not have the 3 gaps
            """)
    void aChecksumVouchesForNoValue(String old, String replacement, int line, String words) throws IOException {
        writeSoundLock(replaced(lock, old, replacement));

        assertOneFault(spec, line, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void whatGitAndEditorsDoIsNoDamage(String charset) throws IOException {
        Lock clean = read(spec).lock().orElseThrow();

        for (String saved : List.of(
                ("\uFEFF# taped out in May\n\n" + lock).replace("\n", "\r\n"),
                lock.replace("\n", " \t\r\r\n"),
                "---\n" + lock.replace("mask:", "mask:  # as ordered") + "...\n",
                lock.strip(),
                lock + "\n\n")) {
            Files.write(folder.resolve("spec.lock"), saved.getBytes(Charset.forName(charset)));
            assertThat(read(spec).lock()).contains(clean);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.010\"", "254 µm", "２５４㎛", "2.54×10⁻⁴ m", "\"10\\_mil\"", "|\n    10\n    mil", "254 Âµm"})
    void aLockHoldsAnInputInAnySpelling(String thickness) throws IOException {
        Lock clean = read(spec).lock().orElseThrow();
        String respelt = replaced(spec, "thickness: 10 mil", "Thickness: " + thickness);

        writeLock(LockFile.next(Files.writeString(folder.resolve("spec.yaml"), respelt))
                .write(clean, Optional.empty())
                .text());

        assertThat(read(respelt).lock()).contains(clean);
        assertThat(read(spec).lock()).contains(clean);
    }

    @Test
    void aLockedSpecCannotLoseItsFilter() throws IOException {
        Files.writeString(folder.resolve("r.s2p"), "");

        assertOneFault("measurements: [{file: r.s2p, of: resonator}]", 1, "spec.lock:1: the spec has no filter");
    }

    @Test
    void aRebuildSeesFragmentsAndALockThatComesLater() throws IOException {
        Files.delete(folder.resolve("spec.lock"));
        Path base = Files.writeString(folder.resolve("base.yaml"), spec);
        List<Input> inputs;
        try (InputFiles.Recording recording = InputFiles.record()) {
            read("extends: base.yaml");
            inputs = recording.inputs();
        }

        Path locked = writeLock(lock);
        Files.writeString(base, spec + "# edited");

        assertThat(inputs.stream().filter(input -> !input.unchanged()).map(Input::file))
                .containsExactly(base, locked);
    }

    @Test
    void theLargestMasksGiveWayBeforeTheFileOutgrowsItsReader() throws IOException {
        String gap = "{type: interdigital, fingers: 3, spacing: 9 um, overlap: 0.1 mm, innerWidth: 0.1 mm}";
        String strip = Collections.nCopies(4, "{length: 1 mm}, {length: 1 mm, width: 0.1 mm}")
                .toString();
        String large = spec.replaceAll("(?m)^(response|overlay|tuning|refine|limits):.*\\n(  .*\\n)*", "")
                + "sweep: {from: 1 GHz, to: 2 GHz}\ngeometry: {gaps: " + Collections.nCopies(16, gap) + ", strips: "
                + Collections.nCopies(15, strip) + "}\n";
        Lock small = read(spec).lock().orElseThrow();
        Files.delete(folder.resolve("spec.lock"));
        Pattern pattern = read(large).drawn().orElseThrow();
        MaskSizes sizes = new MaskSizes(1e-3, Optional.empty(), 1e-3, 0, 0, List.of(), 0, 0, 0);

        for (int revision = 1; revision <= Revisions.MOST_EARLIER; revision++) {
            Lock next = new Lock(
                    small.file(),
                    1,
                    Optional.empty(),
                    small.line(),
                    pattern,
                    List.of(),
                    sizes,
                    0,
                    "%064d".formatted(revision),
                    OptionalDouble.empty(),
                    Optional.empty(),
                    small.figures());
            writeLock(LockFile.next(folder.resolve("spec.yaml"))
                    .write(next, Optional.empty())
                    .text());
        }

        assertThat(read(large).earlierLocks())
                .extracting(Lock::revision)
                .doesNotContain(1)
                .endsWith(Revisions.MOST_EARLIER - 1);
    }
}
