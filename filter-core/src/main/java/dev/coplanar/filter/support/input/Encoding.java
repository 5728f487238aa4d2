package dev.coplanar.filter.support.input;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The encodings in which editors, spreadsheets and instruments save text, told apart by the bytes alone. */
enum Encoding {
    UTF_32BE(Charset.forName("UTF-32BE")),
    UTF_32LE(Charset.forName("UTF-32LE")),
    UTF_16BE(StandardCharsets.UTF_16BE),
    UTF_16LE(StandardCharsets.UTF_16LE),
    UTF_8(StandardCharsets.UTF_8),
    /** For whatever is no Unicode. A wrong guess garbles a comment or gets a unit refused; it cannot change a digit. */
    WINDOWS_1252(Charset.forName("windows-1252"));

    private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final Charset charset;

    Encoding(Charset charset) {
        this.charset = charset;
    }

    /** Without a byte-order mark, UTF-16 and UTF-32 show by the zeros in their first character (YAML 1.2, 5.2). */
    static Encoding of(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return UTF_32BE;
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 ? UTF_32LE : UTF_16LE;
        }
        return isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
    }

    /** Leaves out the Ctrl-Z with which DOS ends a file, and the zeros with which some instruments pad it. */
    Reader reader(byte[] bytes) {
        byte[] zero = "\0".getBytes(charset);
        byte[] controlZ = "\u001A".getBytes(charset);
        // An editor that saves in a code page may leave the mark of UTF-8 standing.
        int start = holds(bytes, 0, UTF_8_MARK) ? UTF_8_MARK.length : 0;
        int end = bytes.length;
        while (end % zero.length != 0 && bytes[end - 1] == 0) {
            end--;
        }
        while (end % zero.length == 0
                && (holds(bytes, end - zero.length, zero) || holds(bytes, end - zero.length, controlZ))) {
            end -= zero.length;
        }
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, end - start), charset);
    }

    private static boolean holds(byte[] bytes, int at, byte[] part) {
        int end = at + part.length;
        return at >= 0 && end <= bytes.length && Arrays.equals(bytes, at, end, part, 0, part.length);
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(1024);
        CoderResult result;
        do {
            result = decoder.decode(rest, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
