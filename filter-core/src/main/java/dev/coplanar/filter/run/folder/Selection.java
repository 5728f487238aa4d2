package dev.coplanar.filter.run.folder;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The patterns that choose among the files of a spec directory. No {@code includes} at all take every file. */
public record Selection(List<Choice> includes, List<Choice> excludes) {

    public static final Selection ALL = new Selection(List.of(), List.of());

    /**
     * One pattern.
     *
     * @param matches is given a file's path below the spec directory, with forward slashes and its extension
     */
    public record Choice(String pattern, Predicate<String> matches) {}

    public boolean takes(String path) {
        return whyNot(path).isEmpty();
    }

    public Optional<String> whyNot(String path) {
        if (!includes.isEmpty() && includes.stream().noneMatch(choice -> choice.matches.test(path))) {
            return Optional.of("no pattern of includes matches it");
        }
        return excludes.stream()
                .filter(choice -> choice.matches.test(path))
                .findFirst()
                .map(choice -> named(choice, "excludes") + " matches it");
    }

    /** Whether an include is the file's very name, with no wildcard. */
    public boolean names(SpecFile file) {
        return includes.stream()
                .map(Choice::pattern)
                .anyMatch(List.of(file.name(), file.nameWithExtension())::contains);
    }

    /** A clause for each pattern that matches none of the files. */
    public List<String> idle(List<SpecFile> files) {
        return Stream.concat(idle(includes, "includes", files), idle(excludes, "excludes", files))
                .toList();
    }

    private static Stream<String> idle(List<Choice> choices, String parameter, List<SpecFile> files) {
        return choices.stream()
                .filter(choice ->
                        files.stream().map(SpecFile::nameWithExtension).noneMatch(choice.matches))
                .map(choice -> named(choice, parameter) + " matches no file");
    }

    private static String named(Choice choice, String parameter) {
        return "the pattern `" + choice.pattern + "` of " + parameter;
    }
}
