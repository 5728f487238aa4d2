package dev.coplanar.filter.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.support.text.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A table of the manual's validation page, which stands between two comments that name it. */
final class ManualTable {
    private static final Path PAGE = Project.ROOT.resolve("src/site/markdown/validation.md");

    private final String name;
    private final StringBuilder text = new StringBuilder();

    ManualTable(String name, String... headings) {
        this.name = name;
        row(headings);
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    static String fixed(double value, int places) {
        return Decimals.fixed(value, places);
    }

    /** Of a value over the one that it is compared with. */
    static String percentOff(double value, double from) {
        return Decimals.signed(100 * (value / from - 1), 2) + " %";
    }

    void row(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** A paragraph below the rows. */
    void note(String paragraph) {
        text.append('\n').append(paragraph).append('\n');
    }

    void write() throws IOException {
        String page = Files.readString(PAGE);
        String opening = "<!-- " + name + " -->\n";
        String closing = "<!-- end of " + name + " -->";
        assertThat(page).containsSubsequence(opening, closing);
        Files.writeString(
                PAGE,
                page.substring(0, page.indexOf(opening)) + opening + "\n" + text + "\n"
                        + page.substring(page.indexOf(closing)));
    }
}
