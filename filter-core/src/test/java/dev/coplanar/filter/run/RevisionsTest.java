package dev.coplanar.filter.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From mask to mask, with drawn specs that need hardly any solve. */
class RevisionsTest {
    private static final String GAP = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            accuracy: draft
            sweep: {from: 9.9 GHz, to: 10.1 GHz, points: 3}
            limits: {stopbands: [{from: 9.9 GHz, to: 10.1 GHz, attenuation: 6 dB}]}
            geometry: {gaps: [{type: simple, length: %s um}]}
            """;

    /** It passes all, and so breaks the stopband. */
    private static final String THROUGH = """
            # GHz S MA
            9.9 0.1 0 0.9 -10 0.9 -10 0.1 0
            9.95 0.11 0 0.91 -11 0.91 -11 0.11 0
            10 0.12 0 0.92 -12 0.92 -12 0.12 0
            10.05 0.11 0 0.91 -13 0.91 -13 0.11 0
            10.1 0.1 0 0.9 -14 0.9 -14 0.1 0
            """;

    private final Spin spin;

    RevisionsTest(@TempDir Path root) {
        spin = new Spin(root);
    }

    private void lock(int gapUm, String more) throws IOException {
        spin.put("f.yaml", GAP.formatted(gapUm) + more);
        assertThat(spin.lock()).as(spin.said("ERROR")).isEmpty();
    }

    private static String measured(String keys) {
        return "measurements: [{file: a.s2p, of: filter" + keys + "}]\n";
    }

    @Test
    void everyOutputNamesTheRevisionAndItsMask() throws IOException {
        lock(100, "");
        lock(125, "");

        assertThat(spin.generate()).isEmpty();

        String mask = spin.json("f").at("/lock/maskSha256").asText().substring(0, 8);
        assertThat(spin.json("f").at("/lock/revision").asInt()).isEqualTo(2);
        assertThat(spin.output("f/report.html"))
                .content(UTF_8)
                .contains("revision 2, mask " + mask, "Revision 1, mask");
        assertThat(spin.output("f/fabrication.html")).content(UTF_8).contains("<th>Revision</th><td>2, mask " + mask);
        assertThat(spin.output("f/gerber/layout-job.gbrjob")).content(UTF_8).contains("\"Revision\": \"2-" + mask);
        try (ZipFile zip = new ZipFile(spin.output("f/fabrication.zip").toFile())) {
            assertThat(zip.getComment()).isEqualTo("revision 2, mask " + mask);
        }
        assertThat(spin.output("summary.md"))
                .content(UTF_8)
                .contains(
                        "metal has moved by up to 25 um: the length of G1 went from 0.1 to 0.125 mm", "**revision 2**");
    }

    @Test
    void onlyAnotherMaskIsAnotherRevision() throws IOException {
        lock(100, "");
        assertThat(spin.relock()).isEmpty();
        lock(100, "portImpedance: 75 ohm");
        assertThat(spin.text("f.lock")).contains("\nrevision: 1\n").doesNotContain("earlier");

        lock(100, "feed: {length: 9 mm}");

        assertThat(spin.said("INFO")).contains("revision 2", "own metal has stayed, and its feeds");
    }

    @Test
    void aFileGatesOnlyTheMaskThatItIsOf() throws IOException {
        spin.put("a.s2p", THROUGH);
        lock(100, measured(""));
        assertThat(spin.generate()).hasValue("1 spec breaks its limits: f");

        lock(125, measured(""));
        spin.put("a.s2p", THROUGH.replace("\n", "\r\n"));
        assertThat(spin.generate()).isEmpty();
        assertThat(spin.output("f/report.html")).content(UTF_8).contains("This is of revision 1, mask");

        spin.put("f.yaml", GAP.formatted(125) + measured(", revision: 2"));
        assertThat(spin.generate()).isPresent();
    }

    @Test
    void aFileThatMayBeOfEitherGatesWithAWarningAndCalibratesNothing() throws IOException {
        lock(100, "");
        lock(125, "");
        spin.put("a.s2p", THROUGH);
        spin.put("f.yaml", GAP.formatted(125) + measured(""));

        assertThat(spin.generate()).isPresent();
        assertThat(spin.said("WARNING")).contains("f.yaml:8: `a.s2p` is taken to be of revision 2");

        assertThat(spin.calibrate()).hasValue("1 spec was not calibrated: f");
        assertThat(spin.said("ERROR")).contains("give its `revision`");
    }

    @Test
    void aRevisionThatNeverWasIsALocatedError() throws IOException {
        spin.put("a.s2p", THROUGH);
        spin.put("f.yaml", GAP.formatted(100) + measured(", revision: 2"));
        assertThat(spin.generate()).isPresent();
        assertThat(spin.said("ERROR")).contains("f.yaml:8: `a.s2p` is of revision 2, and the spec has no lock file");

        assertThat(spin.lock()).isEmpty();

        assertThat(spin.generate()).isPresent();
        assertThat(spin.said("ERROR")).contains("f.yaml:8: `a.s2p` is of revision 2, which f.lock does not hold");
    }

    @Test
    void aDamagedLockGivesNoNumberToTwoMasks() throws IOException {
        lock(100, "");
        lock(125, "");
        spin.put("f.lock", spin.text("f.lock").replace("checksum", "<<<<<<< HEAD\nchecksum"));
        spin.put("f.yaml", GAP.formatted(150));

        assertThat(spin.relock()).isEmpty();

        assertThat(spin.text("f.lock")).contains("\nrevision: 3\n");
    }

    @Test
    void ofTooManyMasksTheOldestThatWasNotMeasuredGoes() throws IOException {
        spin.put("a.s2p", THROUGH);
        for (int revision = 1; revision <= 18; revision++) {
            lock(100 + revision, measured(", revision: 1"));
        }

        assertThat(spin.said("INFO")).contains("revision 2 is no longer kept");
        assertThat(SpecReader.read(spin.file("f.yaml")).earlierLocks())
                .extracting(Lock::revision)
                .startsWith(1, 3)
                .endsWith(17);
    }

    @Test
    void aLockOfTheFirstReleaseIsRevision1AndIsKeptWhole() throws IOException {
        Path stored = Path.of("src/test/resources/releases/1/specs/locked.yaml");
        Lock released = SpecReader.read(stored).lock().orElseThrow();
        spin.put("f.lock", Files.readString(LockFile.beside(stored)));

        lock(100, "");

        assertThat(released.revision()).isEqualTo(1);
        assertThat(SpecReader.read(spin.file("f.yaml")).earlierLocks())
                .singleElement()
                .usingRecursiveComparison()
                .ignoringFields("file")
                .isEqualTo(released);
        assertThat(spin.said("INFO")).contains("another layout, with 1 in place of 2 gaps");
    }
}
