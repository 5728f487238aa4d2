package dev.coplanar.filter.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {

    private static final int MOST_SLIPS = 2;
    private static final DamerauLevenshteinDistance SLIPS = new DamerauLevenshteinDistance(MOST_SLIPS);

    private Spelling() {}

    /** Without letter case, spaces, hyphens, underscores, slashes and trade-mark signs. */
    public static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_/®™-]", "");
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
