package dev.coplanar.maven;

import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.run.Settings;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a lock file beside each spec, after which {@code generate} analyses and draws exactly that geometry. */
@Mojo(name = "lock", threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class LockMojo extends ChosenSpecsMojo {

    /** Also designs again a spec that still fits its lock file, or whose lock file is damaged. Metal may move. */
    @Parameter(property = "filter.relock", defaultValue = "false")
    private boolean relock;

    /** If false, a design that breaks its limits is locked all the same. */
    @Parameter(property = "filter.failOnViolation", defaultValue = "true")
    private String failOnViolation;

    /** If true, a check whose error exceeds its margin counts as a broken limit. */
    @Parameter(property = "filter.failOnMarginal", defaultValue = "false")
    private String failOnMarginal;

    @Override
    void run(Log log) throws MojoFailureException {
        Settings settings = Gate.of(settings(), failOnViolation, failOnMarginal).withRelock(relock);
        requireSuccess(Goals.lock(chosen(settings), log));
    }
}
