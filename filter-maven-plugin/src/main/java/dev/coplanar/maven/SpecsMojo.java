package dev.coplanar.maven;

import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.run.RunResult;
import dev.coplanar.filter.run.Settings;
import java.io.File;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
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

    /**
     * The solver's threads. Modules take turns to solve, so this holds for the whole build. The default is one for each
     * core, but at most one for each 256 MB of heap.
     */
    @Parameter(property = "filter.threads")
    private @Nullable Integer threads;

    /** Skips the goal. */
    @Parameter(property = "filter.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
    private File baseDirectory;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("skipping the filters, because skip is true");
            return;
        }
        if (isCurrent()) {
            return;
        }
        Optional<String> failure = run(settings(), new MavenLog(getLog())).failure();
        if (failure.isPresent()) {
            throw new MojoFailureException(failure.get());
        }
    }

    /** Whether the goal can tell, without reading a spec, that it has nothing to do. */
    boolean isCurrent() {
        return false;
    }

    final File baseDirectory() {
        return baseDirectory;
    }

    final File outputDirectory() {
        return outputDirectory;
    }

    private Settings settings() throws MojoFailureException {
        File specs = specDirectory == null ? new File(baseDirectory, "src/main/filters") : specDirectory;
        Settings settings = Settings.of(
                        Directories.path("specDirectory", specs), Directories.path("outputDirectory", outputDirectory))
                .withSpecsRequired(specDirectory != null)
                .withSelection(new Selection(includes, excludes));
        try {
            return threads == null ? settings : settings.withThreads(threads);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    abstract RunResult run(Settings settings, Log log) throws MojoFailureException;
}
