package dev.coplanar.filter.support.text;

/** Takes out of a text what acts on whatever shows it. Each format then escapes its own syntax. */
public final class InertText {
    private InertText() {}

    /** With a space for each such character. */
    public static String line(String text) {
        return blanked(text, false);
    }

    /** The same, but with its line feeds. */
    public static String lines(String text) {
        return blanked(text, true);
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

    private static String blanked(String text, boolean keepsLineFeeds) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            if (letters[at] >= ' ' && letters[at] <= '~') {
                continue;
            }
            if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
                at++;
            } else if (isActive(letters[at]) && !(keepsLineFeeds && letters[at] == '\n')) {
                letters[at] = ' ';
            }
        }
        return new String(letters);
    }

    /**
     * Control characters, what XML cannot hold, and the codes that break a line or reorder the text after them. Joiners
     * and marks of direction stay, because some scripts are spelled with them.
     */
    private static boolean isActive(char letter) {
        return Character.isISOControl(letter)
                || Character.isSurrogate(letter)
                || letter >= 0xFFFE
                || (letter >= 0x2028 && letter <= 0x202E)
                || (letter >= 0x2066 && letter <= 0x2069);
    }
}
