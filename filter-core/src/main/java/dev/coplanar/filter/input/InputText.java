package dev.coplanar.filter.input;

import dev.coplanar.filter.cache.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** The characters of a spec or of its table, however an editor saved them. */
public final class InputText {

    public static final int MOST_BYTES = 256 * 1024;

    private InputText() {}

    public static String read(Path file, Findings findings) {
        return read(file, findings, "spec", "move it out of the spec directory if it is no spec", "plain UTF-8 text");
    }

    public static String readTable(Path file, Findings findings) {
        return read(file, findings, "table", "keep only the rows and columns that describe gaps", "CSV");
    }

    private static String read(Path file, Findings findings, String noun, String ifTooLarge, String format) {
        byte[] bytes;
        try {
            bytes = InputFiles.read(file, MOST_BYTES + 1);
        } catch (IOException e) {
            throw findings.fatal(1, "the file cannot be read", "check that it exists and that you may read it");
        }
        if (bytes.length > MOST_BYTES) {
            throw findings.fatal(
                    1,
                    "the file is larger than the " + MOST_BYTES / 1024 + " KiB that a " + noun + " may have",
                    ifTooLarge);
        }
        String text = PlainText.of(bytes);
        refuseUnprintable(text, findings, "save the " + noun + " as " + format);
        return text;
    }

    private static void refuseUnprintable(String text, Findings findings, String remedy) {
        int line = 1;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '\n') {
                line++;
            } else if (Character.isISOControl(character) && character != '\t') {
                throw findings.fatal(
                        line,
                        String.format(Locale.ROOT, "the line holds the control character U+%04X", (int) character),
                        remedy);
            }
        }
    }
}
