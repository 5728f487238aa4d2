package dev.coplanar.filter.benchmark;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.network.Touchstone;
import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.RecordedLog;
import dev.coplanar.filter.run.RunResult;
import dev.coplanar.filter.run.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One spec in a new JVM with two cores and a 512 MB heap, as a build meets it. */
final class ColdRun {
    private static final Path OUTPUT = Path.of("target/filters");
    private static final int REPEATS = 5;

    enum Work {
        /** From the spec's file to response.s2p, with the coarser solve that estimates the error. */
        RESPONSE,
        /** All that the goal does: also the design rules, the report and the fabrication files. */
        EVERY_FILE
    }

    private ColdRun() {}

    public static void main(String[] arguments) throws IOException {
        Path spec = Path.of(arguments[1]);
        if (Work.valueOf(arguments[0]) == Work.EVERY_FILE) {
            generate(spec, false).failure().ifPresent(failure -> {
                throw new IllegalStateException(failure);
            });
        } else {
            FilterDesign design = Project.design(spec);
            Files.writeString(
                    folder(spec).resolve("response.s2p"),
                    Touchstone.write(design.response(), design.spec().sweep(), design.portImpedanceOhm()));
        }
    }

    /** The median, from the start of the JVM to its end. */
    static double seconds(Work work, Path spec) throws IOException, InterruptedException {
        List<String> words = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:ActiveProcessorCount=2",
                "-cp",
                System.getProperty("java.class.path"),
                ColdRun.class.getName(),
                work.name(),
                spec.toString());
        double[] seconds = new double[REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            seconds[repeat] = Command.seconds(words, folder(spec).resolve("run.log"));
        }
        Arrays.sort(seconds);
        return seconds[REPEATS / 2];
    }

    static Path folder(Path spec) throws IOException {
        return Files.createDirectories(
                OUTPUT.resolve(spec.getFileName().toString().replace(".yaml", "")));
    }

    /** In this JVM. */
    static RunResult generate(Path spec, boolean openEms) throws IOException {
        Path alone = Files.createDirectories(
                Path.of("target/specs").resolve(folder(spec).getFileName()));
        Files.write(alone.resolve(spec.getFileName()), Files.readAllBytes(spec));
        return Goals.generate(Settings.of(alone, OUTPUT).withOpenEms(openEms), new RecordedLog());
    }
}
