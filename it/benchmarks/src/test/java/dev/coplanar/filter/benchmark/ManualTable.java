package dev.coplanar.filter.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.support.text.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A table that stands between two comments that name it, on the manual's page on trust or on the benchmarks' own. */
final class ManualTable {
    private static final Path TRUST = Project.ROOT.resolve("src/site/markdown/trust.md");
    private static final Path README = Project.ROOT.resolve("it/benchmarks/README.md");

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
        String opening = "<!-- " + name + " -->\n";
        String closing = "<!-- end of " + name + " -->";
        Path file = Files.readString(TRUST).contains(opening) ? TRUST : README;
        String page = Files.readString(file);
        assertThat(page).containsSubsequence(opening, closing);
        Files.writeString(
                file,
                page.substring(0, page.indexOf(opening)) + opening + "\n" + text + "\n"
                        + page.substring(page.indexOf(closing)));
    }
}
