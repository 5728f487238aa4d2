package dev.coplanar.maven;

import dev.coplanar.filter.run.folder.Selection;
import java.util.List;
import java.util.Objects;
import org.codehaus.plexus.util.SelectorUtils;

/** Ant patterns, which may leave out the extension. */
final class Patterns {

    private Patterns() {}

    static Selection selection(List<String> includes, List<String> excludes) {
        return new Selection(choices(includes), choices(excludes));
    }

    /** Maven gives an empty element as null, and keeps the space after a comma. */
    private static List<Selection.Choice> choices(List<String> patterns) {
        return patterns.stream()
                .filter(Objects::nonNull)
                .map(pattern -> pattern.strip().replace('\\', '/').replaceFirst("/$", "/**"))
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern -> new Selection.Choice(pattern, path -> matches(pattern, path)))
                .toList();
    }

    private static boolean matches(String pattern, String path) {
        String name = path.substring(0, path.lastIndexOf('.'));
        return SelectorUtils.matchPath(pattern, path, "/", true)
                // Ant lets rx/** match rx, which here is a spec beside that folder.
                || (!pattern.endsWith("**") && SelectorUtils.matchPath(pattern, name, "/", true));
    }
}
