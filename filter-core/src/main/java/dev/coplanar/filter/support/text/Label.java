package dev.coplanar.filter.support.text;

import java.util.Optional;

/**
 * What its author calls a spec. Both parts may hold any character.
 *
 * @param name the spec's path below the spec directory, with forward slashes and no extension
 */
public record Label(String name, Optional<String> description) {
    public static Label of(String name) {
        return new Label(name, Optional.empty());
    }
}
