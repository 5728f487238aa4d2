package dev.coplanar.filter.support.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** One text as different programs save it, for the tests of the data files' readers. */
public final class Saved {

    private Saved() {}

    /** The start of such a file. */
    public static byte[] xlsx() {
        return new byte[] {'P', 'K', 3, 4, 20, 0};
    }

    public static byte[] xls() {
        return new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, (byte) 0xA1, (byte) 0xB1};
    }

    public static Named<byte[]> form(String name, String text) {
        return Named.of(name, text.getBytes(UTF_8));
    }

    /** The forms that mean the same in any data file. The text may hold any character of Windows-1252. */
    public static Stream<Named<byte[]>> everyWay(String text) {
        String windows = text.replace("\n", "\r\n");
        return Stream.of(
                form("UTF-8 with a byte-order mark", "\uFEFF" + text),
                Named.of("UTF-16LE with a mark", ("\uFEFF" + windows).getBytes(UTF_16LE)),
                Named.of("UTF-16BE with a mark", ("\uFEFF" + text).getBytes(UTF_16BE)),
                Named.of("UTF-16LE", text.getBytes(UTF_16LE)),
                Named.of("UTF-16BE", text.getBytes(UTF_16BE)),
                Named.of("Windows-1252", windows.getBytes(Charset.forName("windows-1252"))),
                form("CRLF", windows),
                form("CR alone", text.replace('\n', '\r')),
                form("CRCRLF", text.replace("\n", "\r\r\n")),
                form("no last line end", text.strip()),
                form("Ctrl-Z at the end", windows + "\u001A"),
                form("empty rows", "\n" + text.replace("\n", "\n\n \n")),
                form("spaces around lines", " " + text.replace("\n", "  \n ")),
                form("no-break spaces", text.replace(' ', '\u00A0')),
                form("Greek mu", text.replace('\u00B5', '\u03BC')),
                form("minus signs", text.replace('-', '\u2212')),
                form("upper case", text.toUpperCase(Locale.ROOT)),
                form("lower case", text.toLowerCase(Locale.ROOT)));
    }
}
