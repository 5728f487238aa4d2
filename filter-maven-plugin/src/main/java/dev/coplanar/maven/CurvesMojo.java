package dev.coplanar.maven;

import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.Log;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Plots J, phi, l and Q for each type of gap on each spec's line, as {@code curves.html} and {@code curves.csv}. */
@Mojo(name = "curves", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class CurvesMojo extends SpecsMojo {

    @Override
    void run(Log log) throws MojoFailureException {
        requireSuccess(Goals.curves(settings(), log));
    }
}
