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
        String text = PlainText.of(bytes(findings.in(file), MOST_BYTES, noun, ifTooLarge, format));
        refuseUnprintable(text, findings, "save the " + noun + " as " + format);
        return text;
    }

    /** The bytes of the findings' file, which {@link PlainText} can decode. */
    public static byte[] bytes(Findings findings, int mostBytes, String noun, String ifTooLarge, String format) {
        byte[] bytes;
        try {
            bytes = InputFiles.read(findings.file(), mostBytes + 1);
        } catch (IOException e) {
            throw findings.fatal(1, "the file cannot be read", "check that it exists and that you may read it");
        }
        ForeignFormat.of(bytes).ifPresent(foreign -> {
            throw findings.fatal(1, "the file is " + foreign.noun, "give the " + noun + " itself, as " + format);
        });
        if (bytes.length > mostBytes) {
            String size = mostBytes < 1 << 20 ? (mostBytes >> 10) + " KiB" : (mostBytes >> 20) + " MiB";
            throw findings.fatal(
                    1, "the file is larger than the " + size + " that a " + noun + " may have", ifTooLarge);
        }
        return bytes;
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
