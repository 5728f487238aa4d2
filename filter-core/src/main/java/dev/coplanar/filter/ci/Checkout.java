package dev.coplanar.filter.ci;

import dev.coplanar.filter.text.PathText;
import dev.coplanar.filter.text.PlainText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Names files from the root of their repository, so that a server finds them and any checkout gives the same bytes. */
record Checkout(Path root) {

    /** In full if the file lies outside the repository. */
    String path(Path file) {
        Path real = real(file);
        Path top = real(root);
        return PathText.slashed(real.startsWith(top) ? top.relativize(real) : real);
    }

    String uri(Path file) {
        if (!real(file).startsWith(real(root))) {
            return real(file).toUri().toASCIIString();
        }
        return PathText.link(path(file));
    }

    String place(Path file, int line) {
        return PlainText.line(path(file)) + ":" + line;
    }

    /** The text, with the root taken off the paths in it. */
    String shortened(String text) {
        String prefix = PlainText.line(PathText.of(root.toAbsolutePath().normalize())) + File.separator;
        return text.replaceAll("(?<![^\\s(`])" + Pattern.quote(prefix), "");
    }

    /** GitHub shows no result whose path leads through a link. */
    private static Path real(Path file) {
        Path full = file.toAbsolutePath();
        try {
            return full.toRealPath();
        } catch (IOException missing) {
            Path parent = full.getParent();
            return parent == null
                    ? full
                    : real(parent).resolve(full.getFileName()).normalize();
        }
    }
}
