package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.store.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The characters of a spec or of its table, however an editor saved them. */
public final class InputText {

    public static final int MOST_BYTES = 256 * 1024;

    /** What Cyrillic, Chinese, Japanese, Korean, or an accent in UTF-8, become when read as Windows-1252. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[À-ÿ]{3}|\\P{ASCII}{4}|ƒ.ƒ|Ã[¡-¿]");

    private InputText() {}

    public static String read(Path file, Findings findings) {
        String format = "plain UTF-8 text";
        byte[] bytes = bytes(
                findings.in(file), MOST_BYTES, "spec", "move it out of the spec directory if it is no spec", format);
        String text = printable(bytes, findings, "save the spec as " + format);
        if (Encoding.of(bytes) == Encoding.WINDOWS_1252) {
            refuseOtherCodePage(text, findings);
        }
        return text;
    }

    public static String readTable(Path file, Findings findings) {
        byte[] bytes = bytes(
                findings.in(file), MOST_BYTES, "table", "keep only the rows and columns that describe gaps", "CSV");
        return printable(bytes, findings, "save the table as CSV");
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

    /** A garbled comment does no harm, but a description would be printed and a path not found. */
    private static void refuseOtherCodePage(String text, Findings findings) {
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            if (NOT_WESTERN.matcher(lines.get(index).split("#", 2)[0]).find()) {
                throw findings.fatal(
                        index + 1,
                        "the line is neither UTF-8 nor Windows-1252, or the file mixes the two",
                        "save the file as UTF-8");
            }
        }
    }

    private static String printable(byte[] bytes, Findings findings, String remedy) {
        String text = PlainText.of(bytes);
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
        return text;
    }
}
