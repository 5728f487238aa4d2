package dev.coplanar.filter.support.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/**
 * The characters of a file as its author saw them, whatever saved it. Lines end in {@code \n}, every kind of space is
 * U+0020, the minus sign is a hyphen, and characters of no width are gone. Control characters stay.
 */
public final class PlainText extends Reader {

    private static final int DROPPED = -1;

    private final Reader decoded;
    private char previous;

    private PlainText(Reader decoded) {
        this.decoded = decoded;
    }

    /** Decodes as it is read, so that a large file is held only once. It never fails. */
    public static Reader reader(byte[] bytes) {
        return new PlainText(Encoding.of(bytes).reader(bytes));
    }

    /** The whole of a small file. */
    public static String of(byte[] bytes) {
        StringWriter text = new StringWriter(bytes.length);
        try (Reader reader = reader(bytes)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int end = offset;
        while (end == offset && length > 0) {
            int count = decoded.read(buffer, offset, length);
            if (count < 0) {
                return count;
            }
            for (int index = offset; index < offset + count; index++) {
                int plain = plain(buffer[index]);
                previous = buffer[index];
                if (plain != DROPPED) {
                    buffer[end++] = (char) plain;
                }
            }
        }
        return end - offset;
    }

    @Override
    public void close() throws IOException {
        decoded.close();
    }

    private int plain(char character) {
        if (character >= ' ' && character <= '~') {
            return character;
        }
        return switch (character) {
            case '\n' -> previous == '\r' ? DROPPED : '\n';
            case '\r', '\u2028', '\u2029' -> '\n';
            case '\u2212', '\u2010', '\u2011' -> '-';
            // Byte-order marks, the zero-width space, the word joiner, and marks of direction that reorder no digits.
            case '\uFEFF', '\u200B', '\u2060', '\u200E', '\u200F', '\u202A', '\u202C' -> DROPPED;
            // The joiners and the ideographic space belong to the spelling of names in Persian, Hindi or Japanese.
            case '\u200C', '\u200D' -> followsOtherScript() ? character : DROPPED;
            case '\u3000' -> followsOtherScript() ? character : ' ';
            default -> Character.getType(character) == Character.SPACE_SEPARATOR ? ' ' : character;
        };
    }

    /** Other than those in which keys and units are written. Emoji count as one. */
    private boolean followsOtherScript() {
        if (Character.isSurrogate(previous)) {
            return true;
        }
        Character.UnicodeScript script = Character.UnicodeScript.of(previous);
        return (Character.isLetter(previous) || Character.getType(previous) == Character.NON_SPACING_MARK)
                && script != Character.UnicodeScript.LATIN
                && script != Character.UnicodeScript.GREEK;
    }
}
