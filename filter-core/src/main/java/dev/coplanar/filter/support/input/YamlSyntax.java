package dev.coplanar.filter.support.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.coplanar.filter.support.text.InertText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Spares the YAML parser what is harmless, and turns its complaints into a cause and a remedy. */
final class YamlSyntax {

    private static final String GENERAL_REMEDY = "check the indentation, the brackets and the space after each colon";
    private static final String STRAY_COLON = "mapping values are not allowed";
    private static final String GARBLED_MARK = "ï»¿";
    private static final Pattern INDENT_OF_CONTENT = Pattern.compile("[ \t]*+(?=[^#])");
    private static final Pattern INDENTING_TAB = Pattern.compile(" *+\t");
    private static final Pattern SECOND_COLON = Pattern.compile(" *+(- ++)?\\w++: [^#]*?:( |$)");

    private final List<String> lines;
    private final Findings findings;

    private YamlSyntax(String text, Findings findings) {
        this.lines = text.lines().toList();
        this.findings = findings;
    }

    /** With a space for each tab that indents nothing. YAML allows those, and SnakeYAML does not. */
    static String tidied(String text) {
        return text.substring(text.startsWith(GARBLED_MARK) ? GARBLED_MARK.length() : 0)
                .lines()
                .map(line -> {
                    Matcher indent = INDENT_OF_CONTENT.matcher(line);
                    int end = indent.lookingAt() ? indent.end() : 0;
                    return line.substring(0, end) + line.substring(end).replace('\t', ' ') + "\n";
                })
                .collect(Collectors.joining());
    }

    static SpecException refusal(IOException failure, String text, Findings findings) {
        YamlSyntax syntax = new YamlSyntax(text, findings);
        if (failure.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            return syntax.refusal(marked);
        }
        if (failure.getCause() instanceof ReaderException unprintable) {
            int character = unprintable.getCodePoint();
            return findings.fatal(
                    (int) text.substring(0, text.indexOf(character) + 1).lines().count(),
                    String.format(Locale.ROOT, "the line holds U+%04X, which is no character", character),
                    "remove it, and save the file as plain UTF-8 text");
        }
        int line = syntax.existing(
                failure instanceof JsonProcessingException located && located.getLocation() != null
                        ? located.getLocation().getLineNr()
                        : 1);
        return syntax.slip(line)
                .orElseGet(() -> findings.fatal(line, "this is not YAML of plain keys and values", GENERAL_REMEDY));
    }

    private SpecException refusal(MarkedYAMLException failure) {
        String problem = InertText.line(String.valueOf(failure.getProblem()));
        String context = String.valueOf(failure.getContext());
        int line = existing(failure.getProblemMark().getLine() + 1);
        // The parser notices much only further down, so look also at where it began.
        int start = problem.contains(STRAY_COLON) ? lineBefore(line) : line;
        if (failure.getContextMark() != null && !context.contains("parsing a block")) {
            start = existing(failure.getContextMark().getLine() + 1);
        }
        if (problem.contains("escape")) {
            return findings.fatal(
                    line,
                    "a backslash between double quotes starts an escape",
                    "use single quotes, or forward slashes in a path");
        }
        Optional<SpecException> slip = slip(start).or(() -> slip(line));
        return slip.isPresent() ? slip.get() : general(problem, context, start, line);
    }

    private SpecException general(String problem, String context, int start, int line) {
        boolean strayColon = problem.contains(STRAY_COLON);
        if (context.contains("simple key")
                || (strayColon && !lines.get(start - 1).contains(":"))) {
            return findings.fatal(
                    start, "the line is not of the form `key: value`", "put a colon and a space after the key");
        }
        if (context.contains("flow mapping") || context.contains("flow sequence") || context.contains("quoted")) {
            return findings.fatal(
                    start,
                    "a bracket or quote that opens here is not closed properly (line " + line + ": " + problem + ")",
                    "close it, and put a comma between the items");
        }
        if (strayColon) {
            return SECOND_COLON.matcher(lines.get(line - 1)).lookingAt()
                    ? findings.fatal(
                            line,
                            "the line has a second colon",
                            "give each key a line of its own, or put text with a colon between quotes")
                    : findings.fatal(
                            line,
                            "the key is indented as if it went on with the line above",
                            "indent both as far as their neighbours");
        }
        if (problem.contains("expected '<document start>'")) {
            return findings.fatal(
                    line,
                    "the line lies outside the YAML document",
                    "put `---` after a `%` directive and nothing after `...`, and indent no first key");
        }
        if (problem.contains("<block mapping start>") || problem.contains("<block sequence start>")) {
            return findings.fatal(
                    line, "the line is not indented as any line above it is", "indent it as far as its neighbours");
        }
        return findings.fatal(line, "this is not valid YAML (" + problem + ")", GENERAL_REMEDY);
    }

    private Optional<SpecException> slip(int line) {
        String text = lines.get(line - 1);
        if (INDENTING_TAB.matcher(text).lookingAt()) {
            return Optional.of(findings.fatal(line, "YAML allows no tab as indentation", "use spaces"));
        }
        return LineSlips.of(text).map(slip -> findings.fatal(line, "the line " + slip.reason(), slip.remedy()));
    }

    /** The nearest with more than a comment, or this one if there is none. */
    private int lineBefore(int line) {
        for (int earlier = line - 1; earlier >= 1; earlier--) {
            if (INDENT_OF_CONTENT.matcher(lines.get(earlier - 1)).lookingAt()) {
                return earlier;
            }
        }
        return line;
    }

    private int existing(int line) {
        return Math.max(1, Math.min(line, lines.size()));
    }
}
