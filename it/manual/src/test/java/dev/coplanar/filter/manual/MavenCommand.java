package dev.coplanar.filter.manual;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What follows {@code mvn} in a line of the manual. */
record MavenCommand(List<String> arguments) {
    /** To the end of the line, a comment, or the single quote around it in a Jenkinsfile. */
    private static final Pattern COMMAND = Pattern.compile("\\bmvn ([^#'\\n]+)");

    private static final Pattern WORD = Pattern.compile("\\S+");

    static Stream<MavenCommand> in(String text) {
        return COMMAND.matcher(text)
                .results()
                .map(command -> new MavenCommand(WORD.matcher(command.group(1))
                        .results()
                        .map(MatchResult::group)
                        .map(word -> word.replace("\"", ""))
                        .toList()));
    }

    @Override
    public String toString() {
        return "mvn " + String.join(" ", arguments);
    }
}
