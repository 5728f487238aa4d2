package dev.coplanar.filter.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A consumer project that real Maven runs build, offline, with the plugin as it was just compiled. */
public record MavenProject(Path directory) {
    static final int HEAP_MB = 256;

    private static final String VERSION = System.getProperty("coplanar.version");
    private static final Path HOME = Path.of("target/maven").toAbsolutePath();
    private static final Path REPOSITORY = HOME.resolve("repository");
    private static final Path SETTINGS = HOME.resolve("settings.xml");

    /** Puts the plugin where the projects find it. */
    public static void installPlugin() throws IOException {
        install("coplanar", Project.ROOT);
        for (String module : List.of("filter-core", "filter-maven-plugin")) {
            installWithJar(module);
        }
        String outer = Path.of(System.getProperty("localRepository")).toUri().toString();
        Files.writeString(SETTINGS, fromIt("settings.xml").replace("@localRepositoryUrl@", outer));
    }

    /** A new folder with no pom. */
    public static MavenProject empty(String name) throws IOException {
        MavenProject project = new MavenProject(HOME.resolve(name));
        delete(project.directory);
        // Else Maven would take this checkout's, with its options for the JVM.
        Files.createDirectories(project.directory.resolve(".mvn"));
        return project;
    }

    /** A new project with no specs, whose libraries have been fetched. */
    static MavenProject named(String name) throws IOException, InterruptedException {
        installPlugin();
        MavenProject project = empty(name);
        Files.createDirectories(project.specs());
        Files.writeString(
                project.directory.resolve("pom.xml"),
                fromIt("violation/pom.xml").replace("@project.version@", VERSION));
        project.seconds("-Dfilter.skip");
        return project;
    }

    /** One simple gap: about the cheapest spec that takes a field solve. */
    static String gap(int lengthUm, int attenuationDb) {
        return """
                substrate: {material: alumina, thickness: 25 mil}
                metal: {material: perfect}
                line: {strip: 0.5 mm, slot: 0.21 mm}
                accuracy: draft
                geometry: {gaps: [{type: simple, length: %s um}], strips: []}
                limits: {stopbands: [{from: 9 GHz, to: 11 GHz, attenuation: %s dB}]}
                """.formatted(lengthUm, attenuationDb);
    }

    static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    Path specs() {
        return directory.resolve("src/main/filters");
    }

    Path target() {
        return directory.resolve("target");
    }

    ProcessBuilder build(String... options) {
        return maven(
                Stream.concat(Stream.of("generate-sources"), Stream.of(options)).toList());
    }

    public ProcessBuilder maven(List<String> arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                        .toString(),
                "--batch-mode",
                "--offline",
                "--settings=" + SETTINGS,
                "-Dmaven.repo.local=" + REPOSITORY,
                "-Daether.offline.protocols=file"));
        words.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(words).directory(directory.toFile());
        process.environment().put("MAVEN_OPTS", "-Xmx" + HEAP_MB + "m");
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return process.redirectErrorStream(true);
    }

    /** The time of a build, which must succeed. */
    double seconds(String... options) throws IOException, InterruptedException {
        return Command.seconds(build(options), directory.resolve("build.log"));
    }

    /** Of the last such build. */
    String log() throws IOException {
        return Files.readString(directory.resolve("build.log"));
    }

    private static String fromIt(String path) throws IOException {
        return Files.readString(Project.ROOT.resolve("it/src/it").resolve(path));
    }

    private static void installWithJar(String module) throws IOException {
        Path source = Project.ROOT.resolve(module);
        String jar =
                install(module, source).resolve(module + "-" + VERSION + ".jar").toString();
        String classes = source.resolve("target/classes").toString();
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "--create", "--file", jar, "-C", classes, ".");
        assertThat(status).as("the status of packing %s", module).isZero();
    }

    /** Gives the artifact's folder in the repository. */
    private static Path install(String artifact, Path module) throws IOException {
        Path folder = Files.createDirectories(REPOSITORY.resolve("dev/coplanar/" + artifact + "/" + VERSION));
        Files.copy(
                module.resolve("pom.xml"),
                folder.resolve(artifact + "-" + VERSION + ".pom"),
                StandardCopyOption.REPLACE_EXISTING);
        return folder;
    }
}
