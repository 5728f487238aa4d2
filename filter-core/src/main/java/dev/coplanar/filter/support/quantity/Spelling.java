package dev.coplanar.filter.support.quantity;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {

    private static final int MOST_SLIPS = 2;
    private static final DamerauLevenshteinDistance SLIPS = new DamerauLevenshteinDistance(MOST_SLIPS);
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Pd}_/®™]");

    private Spelling() {}

    /** Without letter case, spaces, dashes, underscores, slashes, trade-mark signs and the width of a letter. */
    public static String fold(String name) {
        return lowerCase(Normalizer.normalize(SEPARATORS.matcher(name).replaceAll(""), Normalizer.Form.NFKC));
    }

    /** Also of what was put in upper or lower case by the rules of Turkish. */
    static String lowerCase(String text) {
        return text.replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
    }

    public static Optional<String> nearest(String typed, Collection<String> names) {
        return names.stream()
                .filter(name -> slips(typed, name) <= Math.min(MOST_SLIPS, name.length() / 3))
                .min(Comparator.comparingInt(name -> slips(typed, name)));
    }

    private static int slips(String typed, String name) {
        int slips = SLIPS.apply(fold(typed), fold(name));
        return slips < 0 ? Integer.MAX_VALUE : slips;
    }
}
