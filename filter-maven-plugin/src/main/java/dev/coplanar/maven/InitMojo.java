package dev.coplanar.maven;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a commented starter spec, its JSON Schema for editors, and a pom where there is none. Never overwrites. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class InitMojo extends AbstractMojo {

    private static final String IN_CORE = "/dev/coplanar/filter/spec/";
    private static final String SCHEMA = "filter.schema.json";

    /** Gets {@code filter.yaml} and {@code filter.schema.json}. */
    @Parameter(property = "filter.specDirectory", defaultValue = StarterPom.USUAL_SPECS)
    private File specDirectory;

    // Unlike project.basedir, this is the working directory where there is no project.
    @Parameter(defaultValue = "${basedir}", readonly = true, required = true)
    private File baseDirectory;

    @Parameter(defaultValue = "${project.file}", readonly = true)
    private @Nullable File projectFile;

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    private String pluginVersion;

    @Override
    public void execute() throws MojoFailureException {
        Path base = Directories.path("the project's folder", baseDirectory)
                .toAbsolutePath()
                .normalize();
        Path specs =
                base.resolve(Directories.path("specDirectory", specDirectory)).normalize();
        try {
            create(specs.resolve("filter.yaml"), Resources.text(IN_CORE + "starter.yaml"));
            addSchema(specs.resolve(SCHEMA));
            addPom(
                    projectFile == null ? base.resolve("pom.xml") : projectFile.toPath(),
                    new StarterPom(base, specs, pluginVersion));
        } catch (IOException e) {
            throw new MojoFailureException(
                    "cannot write the starter files (" + e + "); check the folder, and run the goal again", e);
        }
    }

    private void addSchema(Path file) throws IOException {
        String schema = Resources.text(IN_CORE + SCHEMA);
        if (!create(file, schema) && !holds(file, schema)) {
            getLog().warn(file + " is not the schema of this version; to renew it, delete it and run the goal again");
        }
    }

    private void addPom(Path file, StarterPom pom) throws IOException {
        if (create(file, pom.project()) || holds(file, "filter-maven-plugin")) {
            getLog().info("run `mvn generate-sources`, and open target/filters/index.html");
        } else {
            getLog().info("unless a parent pom has it, add this to <build><plugins>, and run `mvn generate-sources`:");
            pom.plugin().lines().forEach(getLog()::info);
        }
    }

    /** Tells whether the file is new. */
    private boolean create(Path file, String text) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            getLog().info("kept " + file + ", which exists");
            return false;
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        try (out) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // The next run would keep half a file.
            Files.deleteIfExists(file);
            throw e;
        }
        getLog().info("wrote " + file);
        return true;
    }

    /** Whatever line ends a checkout gave the file. */
    private static boolean holds(Path file, String text) throws IOException {
        return Files.isRegularFile(file)
                && new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .replace("\r\n", "\n")
                        .contains(text);
    }
}
