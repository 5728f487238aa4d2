package dev.coplanar.maven;

import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.InertLog;
import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.run.RunResult;
import dev.coplanar.filter.run.Settings;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Designs the filter of each spec, judges it against its limits, and writes its report, mask and response. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends SpecsMojo {

    /** If false, a broken limit is reported and the build goes on. An invalid spec fails either way. */
    @Parameter(property = "filter.failOnViolation", defaultValue = "true")
    private String failOnViolation;

    /** If true, a check whose error exceeds its margin fails like a broken limit. */
    @Parameter(property = "filter.failOnMarginal", defaultValue = "false")
    private String failOnMarginal;

    /** Also writes {@code openems.py}, a script that solves the same structure with openEMS. */
    @Parameter(property = "filter.openEms", defaultValue = "false")
    private boolean openEms;

    /** Keeps results from one build to the next. It may lie outside {@code target}, and builds may share it. */
    @Parameter(property = "filter.cacheDirectory", defaultValue = "${project.build.directory}/filter-cache")
    private File cacheDirectory;

    /** The time in the files that must carry one: ISO 8601 with an offset, or seconds since 1970. */
    @Parameter(property = "filter.outputTimestamp", defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    /** Attaches the files of each spec that does not fail to the project as a zip, for {@code mvn deploy}. */
    @Parameter(property = "filter.attach", defaultValue = "false")
    private boolean attach;

    /**
     * Where the paths in {@code junit.xml}, {@code results.sarif} and {@code summary.md} start. The default is the root
     * of the Git repository, or else of the build.
     */
    @Parameter(property = "filter.repositoryDirectory")
    private @Nullable File repositoryDirectory;

    @Parameter(defaultValue = "${maven.multiModuleProjectDirectory}", readonly = true)
    private @Nullable File topDirectory;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true, required = true)
    private File buildDirectory;

    @Parameter(defaultValue = "${m2e.version}", readonly = true)
    private @Nullable String m2eVersion;

    @Inject
    private MavenProjectHelper projectHelper;

    @Inject
    private BuildContext buildContext;

    @Override
    void run(Log log) throws MojoFailureException {
        Workspace workspace = new Workspace(
                buildContext, baseDirectory(), outputDirectory(), execution().id());
        if (workspace.isCurrent(List.of(buildDirectory, outputDirectory(), cacheDirectory))) {
            return;
        }
        List<RunResult.Marker> markers = new ArrayList<>();
        try {
            RunResult result = Goals.generate(settingsOrNoOutputs(log), log);
            markers.addAll(result.markers());
            requireSuccess(result);
            if (attach) {
                new Attachments(project(), projectHelper, new InertLog(log)).attach(result.zips());
            }
        } catch (MojoFailureException failure) {
            if (m2eVersion == null || !workspace.isIde()) {
                throw failure;
            }
            // m2e would show an exception with its stack trace. VS Code shows no marker but those of the pom.
            boolean unexplained = markers.stream().noneMatch(RunResult.Marker::error);
            markers.add(new RunResult.Marker(
                    project().getFile().toPath(), 1, unexplained, String.valueOf(failure.getMessage())));
        } finally {
            workspace.show(markers);
        }
    }

    private Settings settingsOrNoOutputs(Log log) throws MojoFailureException {
        try {
            return Gate.of(settings(), failOnViolation, failOnMarginal)
                    .withOpenEms(openEms)
                    .withCacheDirectory(Directories.path("cacheDirectory", cacheDirectory))
                    .withTimestamp(OutputTimestamp.parse(outputTimestamp).orElse(Settings.DEFAULT_TIMESTAMP))
                    .withRepositoryDirectory(Directories.path("repositoryDirectory", repository()))
                    .withZips(attach);
        } catch (MojoFailureException refusal) {
            Goals.withdraw(Directories.path("outputDirectory", outputDirectory()), execution(), log);
            throw refusal;
        }
    }

    private File repository() {
        if (repositoryDirectory != null) {
            return repositoryDirectory;
        }
        return Stream.iterate(baseDirectory().getAbsoluteFile(), Objects::nonNull, File::getParentFile)
                .filter(directory -> new File(directory, ".git").exists())
                .findFirst()
                .orElse(topDirectory == null ? baseDirectory() : topDirectory);
    }
}
