package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.YamlTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Each limit on a spec's text is refused by name, before it costs time or memory. */
class ReadingLimitsTest extends SpecFixture {

    /** Each level is a list of aliases of the level before. */
    private static String multiplied(int levels, int aliases) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(level ->
                        "k" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(aliases) + "]")
                .collect(Collectors.joining("\n", "k0: &a0 x\n", "\n"));
    }

    @Test
    void size() {
        String full = DESIGNED + "#".repeat(InputText.MOST_BYTES - DESIGNED.length());

        assertThat(read(full)).isEqualTo(read(DESIGNED));
        assertOneFault(full + "#", 1, "256 KiB");
    }

    @Test
    void nestingCountsThroughAliases() {
        assertOneFault("lid: " + "[".repeat(5000), 1, "deeper than 16 levels");
        assertOneFault(multiplied(40, 1), 17, "deeper than 16 levels");
    }

    @Test
    void valuesCountWithTheirAliasesWrittenOut() {
        assertOneFault("lid: [" + "1, ".repeat(YamlTree.MOST_VALUES) + "]", 1, "more than 10000 values");
        assertOneFault(multiplied(10, 9), 6, "more than 10000 values, with its aliases written out");
    }

    @Test
    void theLargestDrawingMayBeAllAliases() {
        String first = "{type: &t interdigital, fingers: &f 3, spacing: &s 40 um, overlap: &o 1 mm}";
        String other =
                ", {type: *t, fingers: *f, spacing: *s, overlap: *o, innerTip: *s, outerTip: *s, innerWidth: *s}";

        assertThat(drawn("geometry: {gaps: [" + first + other.repeat(15) + "], strips: [" + "*o, ".repeat(15) + "]}")
                        .drawn())
                .hasValueSatisfying(pattern -> assertThat(pattern.gaps()).hasSize(16));
    }

    @Test
    void lengthsOfKeysValuesAndNumbers() {
        assertOneFault("k".repeat(201) + ": 1", 1, "a key is longer than 200 characters");
        assertOneFault("lid: " + "x".repeat(2001), 1, "a value is longer than 2000 characters");
        assertOneFault(DESIGNED + "lid: {height: 1." + "0".repeat(96) + " mm}", 4, "the 100 characters that a number");
    }

    @Test
    void faults() {
        List<Fault> faults = faults(IntStream.range(0, 5000)
                .mapToObj(index -> "k" + index + ": 1\n")
                .collect(Collectors.joining()));

        assertThat(faults).hasSize(Findings.MOST_FAULTS + 1);
        assertThat(faults.get(Findings.MOST_FAULTS).message()).contains(":101: there are more than 100 faults");
    }

    @Test
    void aRingOfTooManyFragmentsHidesNoSpec() throws IOException {
        List<Path> ring = new ArrayList<>();
        for (int index = 0; index < 70; index++) {
            ring.add(Files.writeString(folder.resolve(index + ".yaml"), "extends: " + (index + 1) % 70 + ".yaml"));
        }

        assertThat(Fragments.among(ring)).isEmpty();
        assertOneFault("extends: 0.yaml", 1, "more than 64 fragments");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsNeverOpened() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.yaml");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();

        assertOneFault("extends: pipe.yaml", 1, "is not a file");
        assertThatThrownBy(() -> SpecReader.read(pipe)).hasMessageContaining("the file cannot be read");
    }
}
