package dev.coplanar.maven;

import dev.coplanar.filter.run.Settings;
import org.apache.maven.plugin.MojoFailureException;

/** The parameters that say what fails a build. */
final class Gate {

    private Gate() {}

    static Settings of(Settings settings, String failOnViolation, String failOnMarginal) throws MojoFailureException {
        return settings.withFailOnViolation(flag("failOnViolation", failOnViolation))
                .withFailOnMarginal(flag("failOnMarginal", failOnMarginal));
    }

    /** Maven would read {@code yes}, or a mistyped {@code true}, as false, and so open the gate. */
    private static boolean flag(String parameter, String value) throws MojoFailureException {
        if (!value.matches("(?i)true|false")) {
            throw new MojoFailureException(parameter + " is `" + value + "`; write true or false");
        }
        return Boolean.parseBoolean(value);
    }
}
