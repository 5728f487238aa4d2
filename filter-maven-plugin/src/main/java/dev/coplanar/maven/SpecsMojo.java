package dev.coplanar.maven;

import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.run.RunResult;
import dev.coplanar.filter.run.Settings;
import dev.coplanar.filter.run.folder.Execution;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** A goal that goes through a directory of specs. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class SpecsMojo extends AbstractMojo {

    // No defaultValue, because Maven would not tell a default from the same value set on purpose.
    /**
     * Every {@code *.yaml} and {@code *.yml} below it is a spec. The default is {@code src/main/filters}. Finding no
     * spec is a warning, or an error if this parameter is set.
     */
    @Parameter(property = "filter.specDirectory")
    private @Nullable File specDirectory;

    /** Gets one folder for each spec, named for its path without the extension. */
    @Parameter(property = "filter.outputDirectory", defaultValue = "${project.build.directory}/filters")
    private File outputDirectory;

    /**
     * The specs to take, as Ant patterns below the spec directory, with or without the extension. The default is all of
     * them.
     */
    @Parameter(property = "filter.includes")
    private List<String> includes = List.of();

    /** The specs to leave out, as patterns like those of {@code includes}. */
    @Parameter(property = "filter.excludes")
    private List<String> excludes = List.of();

    // Text, because Maven would refuse a mistyped number before the verdicts of earlier builds could be removed.
    /**
     * The solver's threads. Modules take turns to solve, so this holds for the whole build. The default is one for each
     * core, but at most one for each 256 MB of heap.
     */
    @Parameter(property = "filter.threads")
    private @Nullable String threads;

    /** Skips the goal. */
    @Parameter(property = "filter.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
    private File baseDirectory;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution mojoExecution;

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
    private RepositorySystemSession repositorySession;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("skipping the filters, because skip is true");
            return;
        }
        run(new MavenLog(getLog()));
    }

    static void requireSuccess(RunResult result) throws MojoFailureException {
        Optional<String> failure = result.failure();
        if (failure.isPresent()) {
            throw new MojoFailureException(failure.get());
        }
    }

    final File baseDirectory() {
        return baseDirectory;
    }

    final MavenProject project() {
        return project;
    }

    final File outputDirectory() {
        return outputDirectory;
    }

    final Settings settings() throws MojoFailureException {
        File specs = specDirectory == null ? new File(baseDirectory, "src/main/filters") : specDirectory;
        Settings settings = Settings.of(
                        Directories.path("specDirectory", specs), Directories.path("outputDirectory", outputDirectory))
                .withSpecsRequired(specDirectory != null)
                .withSelection(Patterns.selection(includes, excludes))
                .withExecution(execution());
        try {
            return threads == null ? settings : settings.withThreads(Integer.decode(threads.strip()));
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("threads is " + threads + "; write 1 or more", e);
        }
    }

    /** The repository's session is the one store that all modules of a build share, and that ends with it. */
    @SuppressWarnings("unchecked")
    final Execution execution() {
        SessionData build = repositorySession.getData();
        String key = Execution.class.getName();
        build.set(key, null, new ConcurrentHashMap<>());
        return new Execution(
                project.getGroupId() + ":" + project.getArtifactId() + "@" + mojoExecution.getExecutionId(),
                (ConcurrentMap<String, Map<String, byte[]>>) build.get(key));
    }

    abstract void run(Log log) throws MojoFailureException;
}
