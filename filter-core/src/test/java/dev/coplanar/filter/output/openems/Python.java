package dev.coplanar.filter.output.openems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The system's Python, for which Debian packages openEMS. */
final class Python {
    private static final String PYTHON = "/usr/bin/python3";

    record Run(int status, String output) {}

    private Python() {}

    static void assumeOpenEms(Path directory) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && run(directory, List.of("-c", "import openEMS")).status() == 0,
                "python3-openems is not installed");
    }

    static Run run(Path directory, List<String> arguments) throws Exception {
        Path log = directory.resolve("log.txt");
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(PYTHON), arguments.stream()).toList())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends in time").isTrue();
            return new Run(process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }
}
