package dev.coplanar.filter.output.ci;

import dev.coplanar.filter.support.store.RealPath;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.PathText;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Names files from the root of their repository, so that a server finds them and any checkout gives the same bytes. Links are resolved, because GitHub shows no result whose path leads through one.
 */
record Checkout(Path root) {

    /** In full if the file lies outside the repository. */
    String path(Path file) {
        Path real = RealPath.of(file);
        Path top = RealPath.of(root);
        return PathText.slashed(real.startsWith(top) ? top.relativize(real) : real);
    }

    String uri(Path file) {
        if (!RealPath.of(file).startsWith(RealPath.of(root))) {
            return RealPath.of(file).toUri().toASCIIString();
        }
        return PathText.link(path(file));
    }

    String place(Path file, int line) {
        return InertText.line(path(file)) + ":" + line;
    }

    /** The text, with the root taken off the paths in it. */
    String shortened(String text) {
        String prefix = InertText.line(PathText.of(root.toAbsolutePath().normalize())) + File.separator;
        return text.replaceAll("(?<![^\\s(`])" + Pattern.quote(prefix), "");
    }
}
