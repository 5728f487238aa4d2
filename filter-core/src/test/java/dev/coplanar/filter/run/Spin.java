package dev.coplanar.filter.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A folder of specs that the real goals are run on, one after the other. */
final class Spin {
    private final Path root;
    RecordedLog log = new RecordedLog();

    Spin(Path root) {
        this.root = root;
    }

    Path file(String name) {
        return root.resolve("specs").resolve(name);
    }

    void put(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    String text(String name) throws IOException {
        return Files.readString(file(name));
    }

    /** From the inputs on which a release was wrong. */
    void copy(String fault, String name) throws IOException {
        put(name, Files.readString(Path.of("src/test/resources/faults/measured", fault)));
    }

    Optional<String> generate() {
        return Goals.generate(settings().withZips(true), log).failure();
    }

    Optional<String> lock() {
        return Goals.lock(settings(), log).failure();
    }

    Optional<String> relock() {
        return Goals.lock(settings().withRelock(true), log).failure();
    }

    Optional<String> calibrate() {
        return Goals.calibrate(settings(), log).failure();
    }

    Path output(String path) {
        return root.resolve("out").resolve(path);
    }

    JsonNode json(String spec) throws IOException {
        return new ObjectMapper().readTree(output(spec + "/design.json").toFile());
    }

    String said(String level) {
        return String.join("\n", log.at(level));
    }

    private Settings settings() {
        log = new RecordedLog();
        return Settings.of(root.resolve("specs"), root.resolve("out")).withCacheDirectory(root.resolve("cache"));
    }
}
