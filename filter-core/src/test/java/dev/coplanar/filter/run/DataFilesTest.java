package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds of a spec's data files taken together. */
class DataFilesTest {
    private static final Path EXAMPLES = Path.of("../src/main/filters");

    @TempDir
    Path root;

    private final RecordedLog log = new RecordedLog();

    @Test
    void aPathMayHoldSpacesAndAnyScript() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "the locale has no such file names");
        Path folder = Files.createDirectory(root.resolve("測定 März"));
        Files.copy(EXAMPLES.resolve("measured/resonator.s2p"), folder.resolve("резонатор 1.S2P"));
        Files.copy(EXAMPLES.resolve("gap-table.csv"), folder.resolve("جدول 2.CSV"));
        Files.writeString(
                root.resolve("a.yaml"),
                Files.readString(EXAMPLES.resolve("gap-table.yaml")).replace("gap-table.csv", "測定 März/جدول 2.CSV")
                        + "measurements: [{file: 測定 März/резонатор 1.S2P, of: resonator}]\n");

        run();

        assertThat(log.at("ERROR")).isEmpty();
        assertThat(log.lines).anyMatch(line -> line.contains("from جدول 2.CSV"));
        assertThat(log.lines).anyMatch(line -> line.contains("резонатор 1.S2P: centre"));
    }

    @Test
    void theFrequenciesOfEveryItemCountTowardsOneLimit() throws IOException {
        Files.writeString(
                root.resolve("a.s2p"),
                IntStream.rangeClosed(1, 10_000)
                        .mapToObj(row -> row + " 0 0 1 0 1 0 0 0\n")
                        .collect(Collectors.joining("", "# MHz\n", "")));
        Files.writeString(root.resolve("a.yaml"), "measurements:\n" + "  - {file: a.s2p, of: gap}\n".repeat(64));

        run();

        assertThat(log.at("ERROR"))
                .singleElement()
                .asString()
                .contains("a.yaml:52: `a.s2p` takes the measurements past the 500000 frequencies that a spec may have");
    }

    @Test
    void tooManyBytesAreRefusedBeforeAnyIsRead() throws IOException {
        StringBuilder spec = new StringBuilder("measurements:\n");
        for (int index = 0; index < 3; index++) {
            try (RandomAccessFile file =
                    new RandomAccessFile(root.resolve(index + ".s2p").toFile(), "rw")) {
                file.setLength(45 << 20);
            }
            spec.append("  - {file: ").append(index).append(".s2p, of: gap}\n");
        }
        Files.writeString(root.resolve("a.yaml"), spec);

        run();

        assertThat(log.at("ERROR")).singleElement().asString().contains("a.yaml:4: `2.s2p` takes", "128 MiB");
    }

    private void run() {
        Goals.generate(Settings.of(root, root.resolve("out")), log);
    }
}
