package dev.coplanar.filter.output.ci;

import dev.coplanar.filter.support.text.InertText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes any text inert in GitHub's and GitLab's Markdown. It uses code spans, because a backslash stops neither a
 * mention nor a bare link.
 */
final class Markdown {
    private static final Pattern WORD = Pattern.compile("`([^`]+)`([.,;:)]*)(?= |$)|[^ ]+");
    private static final Pattern HARMLESS =
            Pattern.compile("(?i)(?!.*www\\.)[\\p{L}\\p{N}.,;'()/=+±≤≥−–∞°-]*%?[.,;:)]*");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    static String code(String text) {
        String line = InertText.line(text);
        int longest = BACKTICKS
                .matcher(line)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(longest + 1) + (longest > 0 || line.isEmpty() ? " " : "");
        return fence + line + new StringBuilder(fence).reverse();
    }

    /** A message, which may quote in backticks. It must not begin a line. */
    static String prose(String text) {
        Matcher words = WORD.matcher(InertText.line(text).replace('\u00a0', ' '));
        return words.results()
                .map(word -> word.group(1) != null
                        ? code(word.group(1)) + word.group(2)
                        : HARMLESS.matcher(word.group()).matches() ? word.group() : code(word.group()))
                .collect(Collectors.joining(" "));
    }

    /** A table's row, of cells that are inert already. Parsers differ on a backslash before a bar, so those are parted. */
    static String row(String... cells) {
        StringBuilder row = new StringBuilder("|");
        for (String cell : cells) {
            row.append(' ')
                    .append(cell.replace("\\|", "\\ |").replace("|", "\\|"))
                    .append(" |");
        }
        return row.toString();
    }
}
