package dev.coplanar.filter.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.run.Settings;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.file.CalibrationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One spec in a project of its own, taken from mask to mask by the goals. */
final class Spins {
    private final Path folder;
    private final String yaml;
    private final List<String> said = new ArrayList<>();

    Spins(String name, String yaml) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/spins")), name);
        this.yaml = yaml;
        Files.writeString(spec(), yaml);
    }

    Path folder() {
        return folder;
    }

    /** Whatever its limits say. */
    FilterDesign lock() {
        assertThat(Goals.lock(settings().withFailOnViolation(false), log()).failure())
                .as("%s", said)
                .isEmpty();
        return Project.design(spec());
    }

    /** Empty if the file was refused. */
    Optional<Calibration> calibrate(String touchstone) throws IOException {
        Files.writeString(folder.resolve("first.s2p"), touchstone);
        Files.writeString(spec(), yaml + "measurements: [{file: first.s2p, of: filter}]\n");
        return Optional.of(Goals.calibrate(settings(), log()))
                .filter(result -> result.failure().isEmpty())
                .map(any -> CalibrationFile.read(CalibrationFile.beside(spec())));
    }

    boolean blamesAPart() throws IOException {
        return Files.readString(CalibrationFile.beside(spec())).contains("beyond that");
    }

    String lastWords() {
        return said.get(said.size() - 1);
    }

    /** The spec before it had a measurement, with all its files. */
    double secondsToDesign() {
        long start = System.nanoTime();
        assertThat(Goals.generate(settings().withFailOnViolation(false), log()).failure())
                .as("%s", said)
                .isEmpty();
        return (System.nanoTime() - start) / 1e9;
    }

    private Path spec() {
        return folder.resolve("filter.yaml");
    }

    private Settings settings() {
        return Settings.of(folder, Path.of(folder + ".out"));
    }

    private Log log() {
        return new Log() {
            @Override
            public void info(String line) {}

            @Override
            public void warning(String line) {}

            @Override
            public void error(String line) {
                said.add(line);
            }
        };
    }
}
