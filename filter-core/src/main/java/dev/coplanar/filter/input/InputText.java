package dev.coplanar.filter.input;

import dev.coplanar.filter.cache.InputFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
        // Text pasted from a document brings no-break and thin spaces, which YAML does not take for spaces.
        String text = decode(bytes)
                .replaceFirst("^\uFEFF", "")
                .replaceAll("\\p{Zs}", " ")
                .replaceAll("\r\n?", "\n");
        refuseUnprintable(text, findings, "save the " + noun + " as " + format);
        return text;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            // A wrong guess garbles a comment or gets a unit refused; it cannot change a number.
            return new String(bytes, Charset.forName("windows-1252"));
        }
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
