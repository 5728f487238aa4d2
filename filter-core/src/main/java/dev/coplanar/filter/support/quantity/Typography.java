package dev.coplanar.filter.support.quantity;

import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what word processors, input methods and a wrong code page do to a typed value. */
public final class Typography {

    private static final Pattern QUOTED = Pattern.compile("[“”„‘’‚«]([^“”„‘’‚«»]*)[“”‘’»]");
    private static final Pattern RAISED = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+");
    private static final String RAISED_SIGNS = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int FULL_WIDTH_OFFSET = '！' - '!';

    private Typography() {}

    /** A number and its unit in ASCII, where that has their signs. NFKC would not do: it makes 103 of 10³. */
    public static String plain(String typed) {
        if (typed.chars().allMatch(character -> character <= '~')) {
            return typed;
        }
        StringBuilder text = new StringBuilder();
        RAISED.matcher(repaired(typed)).replaceAll("^$0").chars().forEach(character -> text.append(plain(character)));
        return text.toString().strip();
    }

    /** Without the curly quotes around it, which YAML takes for part of the text. */
    public static String unquoted(String text) {
        Matcher quoted = QUOTED.matcher(text);
        return quoted.matches() ? quoted.group(1) : text;
    }

    private static String plain(int character) {
        if (character >= '！' && character <= '～') {
            return Character.toString(character - FULL_WIDTH_OFFSET);
        }
        int raised = RAISED_SIGNS.indexOf(character);
        if (raised >= 0) {
            return "+-0123456789".substring(raised, raised + 1);
        }
        return switch (character) {
            case '–', '—', '‒', '−' -> "-";
            case '”', '“', '″' -> "\"";
            case '’', '′' -> "'";
            case '×', '·', '⋅' -> "*";
            case '⁄' -> "/";
            case '¼' -> " 1/4";
            case '⅓' -> " 1/3";
            case '½' -> " 1/2";
            case '¾' -> " 3/4";
            default -> Character.isSpaceChar(character) ? " " : Character.toString(character);
        };
    }

    /** UTF-8 that was read as Windows-1252 and saved again, as in {@code Âµm}. */
    private static String repaired(String text) {
        try {
            // The second half of a no-break space has become a plain space by now.
            CharBuffer garbled = CharBuffer.wrap(text.replace("Â ", " "));
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(Charset.forName("windows-1252").newEncoder().encode(garbled))
                    .toString();
        } catch (CharacterCodingException notGarbled) {
            return text;
        }
    }
}
