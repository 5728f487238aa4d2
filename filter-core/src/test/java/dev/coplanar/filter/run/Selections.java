package dev.coplanar.filter.run;

import dev.coplanar.filter.run.folder.Selection;
import java.util.List;
import java.util.stream.Stream;

/** Selections whose patterns are names, or beginnings that end in {@code *}. */
final class Selections {

    private Selections() {}

    static Selection only(String path) {
        return new Selection(List.of(choice(path)), List.of());
    }

    /** Spaces part the patterns. */
    static Selection of(String includes, String excludes) {
        return new Selection(choices(includes), choices(excludes));
    }

    private static List<Selection.Choice> choices(String patterns) {
        return Stream.of(patterns.split(" ", -1))
                .filter(pattern -> !pattern.isEmpty())
                .map(Selections::choice)
                .toList();
    }

    private static Selection.Choice choice(String pattern) {
        return new Selection.Choice(
                pattern,
                path -> path.equals(pattern)
                        || path.equals(pattern + ".yaml")
                        || (pattern.endsWith("*") && path.startsWith(pattern.replace("*", ""))));
    }
}
