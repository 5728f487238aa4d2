package dev.coplanar.maven;

import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.Log;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Fits permittivity, etch bias and loss to each spec's measurements, and writes them beside it. The next {@code lock}
 * designs with them.
 */
@Mojo(name = "calibrate", threadSafe = true)
public final class CalibrateMojo extends ChosenSpecsMojo {

    @Override
    void run(Log log) throws MojoFailureException {
        requireSuccess(Goals.calibrate(chosen(settings()), log));
    }
}
