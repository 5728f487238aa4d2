package dev.coplanar.filter.run;

import dev.coplanar.filter.run.folder.Execution;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.Selection;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** What {@link Goals} is to do. Immutable. */
public final class Settings implements Cloneable {
    /** What Maven 4 gives a project that sets no time, so that every Maven writes the same bytes. */
    public static final Instant DEFAULT_TIMESTAMP = Instant.parse("1980-02-01T00:00:00Z");

    final Path specDirectory;
    final Path outputDirectory;
    // Set only by with(), on a copy that no one else has seen.
    boolean specsRequired = true;
    boolean failOnViolation = true;
    boolean failOnMarginal;
    boolean openEms;
    boolean relock;
    boolean zips;
    Selection selection = Selection.ALL;
    int threads = SolverThreads.affordable(
            Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory());
    Path repositoryDirectory;
    Optional<Path> cacheDirectory = Optional.empty();
    Instant timestamp = DEFAULT_TIMESTAMP;
    private Optional<Execution> execution = Optional.empty();

    private Settings(Path specDirectory, Path outputDirectory) {
        this.specDirectory = Objects.requireNonNull(specDirectory, "specDirectory");
        this.outputDirectory = Objects.requireNonNull(outputDirectory, "outputDirectory");
        this.repositoryDirectory = specDirectory;
    }

    /** Designs every {@code *.yaml} and {@code *.yml} below the one directory, each into its own folder of the other. */
    public static Settings of(Path specDirectory, Path outputDirectory) {
        return new Settings(specDirectory, outputDirectory);
    }

    /** Whether finding no spec is a failure, as by default, or a warning. */
    public Settings withSpecsRequired(boolean specsRequired) {
        return with(copy -> copy.specsRequired = specsRequired);
    }

    /** Whether a broken limit is a failure, as by default, or a warning. An invalid spec fails either way. */
    public Settings withFailOnViolation(boolean failOnViolation) {
        return with(copy -> copy.failOnViolation = failOnViolation);
    }

    /** Whether a marginal check fails like a broken limit. Off by default. */
    public Settings withFailOnMarginal(boolean failOnMarginal) {
        return with(copy -> copy.failOnMarginal = failOnMarginal);
    }

    /** Lets runs share an output directory. By default a run is a build of its own, known by its spec directory. */
    public Settings withExecution(Execution execution) {
        return with(copy -> copy.execution = Optional.of(execution));
    }

    /** Whether to write {@code openems.py} beside each design, for a second opinion. Off by default. */
    public Settings withOpenEms(boolean openEms) {
        return with(copy -> copy.openEms = openEms);
    }

    /** Whether {@link Goals#lock} replaces a lock file that still fits its spec, or is damaged. Off by default. */
    public Settings withRelock(boolean relock) {
        return with(copy -> copy.relock = relock);
    }

    /** Takes only some of the specs. To find specs and take none of them is a failure. */
    public Settings withSelection(Selection selection) {
        return with(copy -> copy.selection = selection);
    }

    /**
     * Sets how many threads a solve may use. The default is one for each core, as far as the heap allows.
     *
     * @throws IllegalArgumentException if it is less than 1
     */
    public Settings withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + "; write 1 or more");
        }
        return with(copy -> copy.threads = threads);
    }

    /** Where to keep results, so that later runs repeat no work. Runs may share it. By default nothing is kept. */
    public Settings withCacheDirectory(Path cacheDirectory) {
        return with(copy -> copy.cacheDirectory = Optional.of(cacheDirectory));
    }

    /** The time in the files that must carry one. The default is {@link #DEFAULT_TIMESTAMP}. */
    public Settings withTimestamp(Instant timestamp) {
        return with(copy -> copy.timestamp = timestamp);
    }

    /** Where the paths in the files for build servers start. The default is the spec directory. */
    public Settings withRepositoryDirectory(Path repositoryDirectory) {
        return with(copy -> copy.repositoryDirectory = repositoryDirectory);
    }

    /** Whether to pack the files of each design that does not fail, for {@link RunResult#zips}. Off by default. */
    public Settings withZips(boolean zips) {
        return with(copy -> copy.zips = zips);
    }

    public Path outputDirectory() {
        return outputDirectory;
    }

    Execution execution() {
        return execution.orElseGet(() ->
                Execution.alone(new Outputs(outputDirectory).run(specDirectory).source()));
    }

    private Settings with(Consumer<Settings> change) {
        try {
            Settings copy = (Settings) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
