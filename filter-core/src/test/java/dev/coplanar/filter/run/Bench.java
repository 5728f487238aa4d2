package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.output.report.SampleDesign;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.spec.FilterSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A project in a folder, with a made-up solver whose every filter has a return loss of 15 ± 0.1 dB. */
final class Bench {
    static final String PASSING = spec("{returnLoss: 12 dB}");
    static final String VIOLATING = spec("{returnLoss: 20 dB}");

    private final Path root;
    RecordedLog log = new RecordedLog();

    Bench(Path root) {
        this.root = root;
    }

    static String spec(String limits) {
        return """
                response: {order: 3, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %}
                substrate: {material: alumina, thickness: 25 mil}
                metal: {material: perfect}
                limits:\s""" + limits;
    }

    static Verdict solve(FilterSpec spec, Consumer<String> progress) {
        progress.accept("solving");
        return SampleDesign.ofOrder(3)
                .withReturnLoss(spec.limits().returnLossDb().orElse(0), 15, 0.1, Optional.of("try refining"))
                .verdict();
    }

    Settings settings(String specDirectory) {
        return Settings.of(root.resolve(specDirectory), out("")).withCacheDirectory(root.resolve("cache"));
    }

    RunResult run(Settings settings) {
        return run(settings, Bench::solve);
    }

    RunResult run(Settings settings, SpecRun.Solver solver) {
        log = new RecordedLog();
        return new Generation(settings, log, solver).run();
    }

    /** With the real solver. */
    RunResult generate(Settings settings) {
        log = new RecordedLog();
        return Goals.generate(settings, log);
    }

    Path put(String path, String text) throws IOException {
        Path file = root.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Copies a folder of {@code faults/gate} into the project. */
    void copy(String fault, String folder) throws IOException {
        Path from = Path.of("src/test/resources/faults/gate", fault);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                put(folder + "/" + from.relativize(file), Files.readString(file));
            }
        }
    }

    Path out(String path) {
        return root.resolve("out").resolve(path);
    }

    /** The files below a folder of the output directory, without the ledger. */
    List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(out(""))) {
            return files.filter(file -> Files.isRegularFile(file)
                            && file.startsWith(out(folder))
                            && !file.startsWith(out(Ledger.FOLDER)))
                    .toList();
        }
    }

    String said() {
        return String.join("\n", log.lines);
    }
}
