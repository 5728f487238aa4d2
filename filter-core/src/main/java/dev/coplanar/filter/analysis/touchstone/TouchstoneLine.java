package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.PlainText;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A line of a Touchstone file, without the quotes and the trailing separators that a spreadsheet adds.
 *
 * @param content what stands before any {@code !}
 * @param comment what stands after it
 * @param unended whether the file ends without a line end after it, as one that is cut off does
 * @param open whether it even ends right after the last word
 */
public record TouchstoneLine(Place place, String content, String comment, boolean unended, boolean open) {
    /** Twice what the longest sweep of an analyser takes, 100,003 points with every digit, in UTF-8. */
    public static final int MOST_BYTES = 48 << 20;

    static final int MOST_CHARACTERS = 65_536;

    static final String EXPORT = "export the measurement as Touchstone (.s2p)";

    /** Hands over each line that is not blank, and holds no more than one. */
    static void forEach(Path file, Consumer<TouchstoneLine> action) {
        byte[] bytes = InputText.bytes(
                new Findings(file), MOST_BYTES, "measurement", "export fewer points", "Touchstone (.s2p)");
        try (Reader reader = PlainText.reader(bytes)) {
            split(reader, file, action);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void split(Reader reader, Path file, Consumer<TouchstoneLine> action) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        int line = 1;
        boolean inComment = false;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int index = 0; index < count; index++) {
                inComment = buffer[index] == '!' || (inComment && buffer[index] != '\n');
                if (buffer[index] == '\n') {
                    hand(text, new Place(file, line++), false, action);
                    text.setLength(0);
                } else if (buffer[index] == '\0' && !inComment) {
                    throw new Place(file, line).refusal("the file is not text", EXPORT);
                } else if (text.append(buffer[index]).length() > MOST_CHARACTERS) {
                    throw new Place(file, line)
                            .refusal(
                                    "the line is longer than the " + MOST_CHARACTERS + " characters that one may have",
                                    "give each frequency a line of its own, and shorten long comments");
                }
            }
        }
        hand(text, new Place(file, line), true, action);
    }

    private static void hand(StringBuilder line, Place place, boolean last, Consumer<TouchstoneLine> action) {
        int end = endOfWords(line);
        if (end > 0) {
            String text = line.substring(0, end);
            int mark = text.indexOf('!');
            String content = unquoted(mark < 0 ? text : text.substring(0, mark));
            action.accept(new TouchstoneLine(
                    place,
                    content.substring(0, endOfWords(content)).strip(),
                    mark < 0 ? "" : text.substring(mark + 1),
                    last,
                    // A comma there may be a decimal one.
                    last && (end == line.length() || (end == line.length() - 1 && line.charAt(end) == ','))));
        }
    }

    private static int endOfWords(CharSequence text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) <= ' ' || ",;".indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        return end;
    }

    /** Where cells are quoted, a comma outside the quotes separates them. */
    private static String unquoted(String content) {
        if (content.indexOf('"') < 0) {
            return content;
        }
        String[] parts = content.split("\"", -1);
        for (int outside = 0; outside < parts.length; outside += 2) {
            parts[outside] = parts[outside].replace(',', ';');
        }
        return String.join("", parts);
    }
}
