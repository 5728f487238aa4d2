package dev.coplanar.filter.manual;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A fenced block of code. The manual's page of architecture says what each kind means.
 *
 * @param section counts the headings above it
 * @param kind the words after the opening fence
 * @param continued whether YAML follows it at once, with which it is to be read
 */
record Block(String place, int section, String kind, String text, boolean continued) {
    private static final Pattern FILE = Pattern.compile("\\A# (\\S+\\.\\w+)\\n");

    /** The path in its first line, if it is a whole file. */
    Optional<String> file() {
        return FILE.matcher(text).results().map(match -> match.group(1)).findFirst();
    }

    /** Whether it is for the plugin to read, and not for a build server. */
    boolean isInput() {
        return kind.matches("yaml|csv")
                && file().map(path -> path.startsWith(Checkout.SPECS)).orElse(true);
    }

    @Override
    public String toString() {
        return place;
    }
}
