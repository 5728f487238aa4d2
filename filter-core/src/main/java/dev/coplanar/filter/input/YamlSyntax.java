package dev.coplanar.filter.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns the YAML parser's complaints into a cause and a remedy. */
final class YamlSyntax {

    private static final String GENERAL_REMEDY = "check the indentation, the brackets and the space after each colon";

    private YamlSyntax() {}

    static SpecException refusal(IOException failure, String text, Findings findings) {
        if (failure.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            return refusal(marked, text, findings);
        }
        int line = failure instanceof JsonProcessingException located && located.getLocation() != null
                ? Math.max(1, located.getLocation().getLineNr())
                : 1;
        return findings.fatal(line, "this is not YAML of plain keys and values", GENERAL_REMEDY);
    }

    private static SpecException refusal(MarkedYAMLException failure, String text, Findings findings) {
        String problem = String.valueOf(failure.getProblem());
        String context = String.valueOf(failure.getContext());
        int line = (int)
                Math.min(failure.getProblemMark().getLine() + 1, text.lines().count());
        if (problem.contains("(TAB)")) {
            return findings.fatal(line, "YAML allows no tab here", "use spaces");
        }
        // The parser notices these only further down, so point at where they begin.
        if (failure.getContextMark() != null) {
            int startLine = failure.getContextMark().getLine() + 1;
            if (context.contains("simple key")) {
                return findings.fatal(
                        startLine, "the line is not of the form `key: value`", "put a colon and a space after the key");
            }
            if (context.contains("flow mapping") || context.contains("flow sequence") || context.contains("quoted")) {
                return findings.fatal(
                        startLine,
                        "a bracket or quote that opens here is not closed properly (line " + line + ": " + problem
                                + ")",
                        "close it, and put a comma between the items");
            }
        }
        return findings.fatal(line, "this is not valid YAML (" + problem + ")", GENERAL_REMEDY);
    }
}
