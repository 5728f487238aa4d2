package dev.coplanar.filter.extremes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;

/** Runs trials one after another, in one new JVM with a heap of 256 MB. */
public final class SmallHeap {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String ENDING = "ending.json";

    private SmallHeap() {}

    public static void main(String[] folders) throws IOException {
        LogManager.getLogManager().reset();
        for (String folder : folders) {
            JSON.writeValue(Path.of(folder, ENDING).toFile(), Ending.of(Path.of(folder)));
        }
    }

    /** Gives each trial a folder in the directory, named for its place in the list. */
    public static List<Ending> run(List<Trial> trials, Path directory) throws IOException, InterruptedException {
        List<Path> folders = new ArrayList<>();
        for (Trial trial : trials) {
            Path folder = directory.resolve(String.valueOf(folders.size()));
            trial.writer().write(Files.createDirectories(folder.resolve("specs")));
            folders.add(folder);
        }
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                // Also one that the product would catch and report.
                "-XX:+ExitOnOutOfMemoryError",
                SmallHeap.class.getName()));
        folders.forEach(folder -> words.add(folder.toString()));
        Path log = directory.resolve("jvm.log");
        ProcessBuilder jvm = new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
        jvm.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        jvm.start().waitFor();
        List<Ending> endings = new ArrayList<>();
        for (Path folder : folders) {
            assertThat(folder.resolve(ENDING))
                    .as(
                            "the ending of %s, after%n%s",
                            trials.get(endings.size()).name(), Files.readString(log))
                    .exists();
            endings.add(JSON.readValue(folder.resolve(ENDING).toFile(), Ending.class));
        }
        return endings;
    }
}
