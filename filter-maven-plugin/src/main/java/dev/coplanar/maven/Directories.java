package dev.coplanar.maven;

import dev.coplanar.filter.support.text.PathText;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;

/** The parameters that name a directory. */
final class Directories {
    static final String LOCALE_REMEDY = "start Maven in a UTF-8 locale, as with LC_ALL=C.UTF-8";

    private Directories() {}

    /** A name from the pom is whole in any locale. One from the command line or the system may have lost letters. */
    static Path path(String parameter, File directory) throws MojoFailureException {
        String text = directory.getPath();
        if (!PathText.isReadable(text)) {
            throw new MojoFailureException(
                    parameter + " is " + text + ", which Java cannot read in this locale; " + LOCALE_REMEDY);
        }
        if (!PathText.isPath(text)) {
            throw new MojoFailureException(parameter + " is " + text + ", which is no path on this system; correct it");
        }
        return PathText.parse(text);
    }
}
