package dev.coplanar.maven;

import dev.coplanar.filter.run.Settings;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that is run by hand, and writes beside the specs that it is given. */
abstract class ChosenSpecsMojo extends SpecsMojo {

    // Not includes itself, where a value in the pom would silently win over the command line.
    /** The specs to take, as patterns like those of {@code includes}. It replaces that and {@code excludes}. */
    @Parameter(property = "filter.spec")
    private List<String> spec = List.of();

    final Settings chosen(Settings settings) throws MojoFailureException {
        return spec.isEmpty() ? settings : settings.withSelection(Patterns.selection(spec, List.of()));
    }
}
