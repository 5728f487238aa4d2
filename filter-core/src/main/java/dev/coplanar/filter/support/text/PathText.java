package dev.coplanar.filter.support.text;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Paths as text and back, in any locale. Under the POSIX locale of many containers, Java spells only ASCII names. Its
 * paths still hold their bytes, and a URI leads to and from those, so names are then taken to be in UTF-8.
 */
public final class PathText {
    /** What Java shows for a byte that it cannot read. */
    private static final char UNREADABLE = '\uFFFD';

    private static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';

    private PathText() {}

    /** In place of {@link Path#toString}. */
    public static String of(Path path) {
        String text = path.toString();
        if (!NAMES_ARE_BYTES || isReadable(text)) {
            return text;
        }
        String fromRoot = Path.of("/").resolve(path).toUri().getPath().replaceFirst("/\\z", "");
        return path.isAbsolute() ? fromRoot : fromRoot.substring(1);
    }

    /** With forward slashes on every system. */
    public static String slashed(Path path) {
        return of(path).replace(File.separatorChar, '/');
    }

    /** Without its folder. */
    public static String name(Path file) {
        Path name = file.getFileName();
        return name == null ? "" : of(name);
    }

    /**
     * In place of {@link Path#of(String, String...)}.
     *
     * @throws InvalidPathException if no locale would make a path of it
     */
    public static Path parse(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            if (!NAMES_ARE_BYTES
                    || text.contains("\0")
                    || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw e;
            }
            Path fromRoot = Path.of(URI.create("file://" + link(("/" + text).replaceAll("/+", "/"))));
            return text.startsWith("/") ? fromRoot : fromRoot.subpath(0, fromRoot.getNameCount());
        }
    }

    public static boolean isPath(String text) {
        try {
            parse(text);
            return true;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** False if Java has lost some of the bytes that this text was made from. */
    public static boolean isReadable(String text) {
        return text.indexOf(UNREADABLE) < 0;
    }

    /** A path with forward slashes as a URI reference, in which no name reads as a scheme, a query or a fragment. */
    public static String link(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }
}
