package dev.coplanar.filter.support.text;

import java.util.regex.Pattern;

/** Takes out of a text what acts on whatever shows it. Each format then escapes its own syntax. */
public final class InertText {
    /**
     * Control characters, what XML cannot hold, and the codes that reorder the text after them. Joiners and marks of
     * direction stay, because some scripts are spelled with them.
     */
    private static final String ACTIVE = "\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069";

    private static final Pattern IN_A_LINE = Pattern.compile("[" + ACTIVE + "]");
    private static final Pattern IN_LINES = Pattern.compile("[" + ACTIVE + "&&[^\\n]]");

    private InertText() {}

    /** With a space for each such character. */
    public static String line(String text) {
        return IN_A_LINE.matcher(text).replaceAll(" ");
    }

    /** The same, but with its line feeds. */
    public static String lines(String text) {
        return IN_LINES.matcher(text).replaceAll(" ");
    }

    /**
     * The last part of a spec's name as an identifier, with an underscore for each run of other characters.
     *
     * @param legal the inside of a character class
     * @param longest in characters
     */
    public static String identifier(String name, String legal, int longest) {
        String word = name.substring(name.lastIndexOf('/') + 1).replaceAll("[^" + legal + "]+", "_");
        int length = Math.min(longest, word.codePointCount(0, word.length()));
        return word.matches("_?") ? "filter" : word.substring(0, word.offsetByCodePoints(0, length));
    }
}
