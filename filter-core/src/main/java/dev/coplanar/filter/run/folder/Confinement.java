package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.support.store.RealPath;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps paths inside a directory, which may itself be a link. */
public record Confinement(Path directory) {
    private static final Pattern ONLY_DOTS = Pattern.compile("(^|/)[. ]*(/|\\z)");

    /** Whether a path with forward slashes leads only downwards, also where a backslash or a drive means something. */
    static boolean leadsDown(String path) {
        if (!PathText.isPath(path)) {
            return false;
        }
        String[] names = path.split("/", -1);
        Path parsed = PathText.parse(path);
        return parsed.getRoot() == null
                && parsed.getNameCount() == names.length
                && !ONLY_DOTS.matcher(path).find();
    }

    /** Whether the other path is the directory or lies in it, wherever links lead. Neither need exist. */
    public boolean holds(Path other) {
        return RealPath.of(other).startsWith(RealPath.of(directory));
    }

    /** The first link on the way down to a folder of the directory, that folder included. */
    Optional<Path> linkOnTheWay(Path folder) {
        Path step = directory;
        for (Path name : directory.relativize(folder)) {
            step = step.resolve(name);
            // Java does not take a junction of Windows for a link.
            if (!step.equals(directory) && (Files.isSymbolicLink(step) || !holds(step))) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    void requireNoLink(Path folder) throws IOException {
        Optional<Path> link = linkOnTheWay(folder);
        if (link.isPresent()) {
            throw new IOException(PathText.of(link.get()) + " is a link, and nothing is written through one");
        }
    }
}
