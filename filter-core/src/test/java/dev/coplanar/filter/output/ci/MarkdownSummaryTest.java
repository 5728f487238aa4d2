package dev.coplanar.filter.output.ci;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.output.outcome.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownSummaryTest {

    private final String summary = SampleRun.render(CiFiles.SUMMARY, SampleRun.outcomes());

    @Test
    void beginsWithTheTallyAndWhatToMend() {
        assertThat(summary)
                .startsWith("""
                        ## Filters: 1 invalid, 1 failed, 1 without limits, 1 passed

                        ### To mend

                        - `slip`: `substrate.thickness: 25` has no unit; write `25 mil` (`board/src/main/filters/slip.yaml:3`)
                        """)
                .containsSubsequence(
                        "- `tx lo µ`: returnLoss is 9.0 dB and must be ≥ 12.0 dB; try refining",
                        "| `tx lo µ` | **failed** | 0 of 2 |  |",
                        "### Warnings",
                        "- `line`: the substrate is too thick; thin it",
                        "| `rx/if` | `stopbands[0]` | is 20.05 dB and must be ≥ 20.0 dB | pass, marginal |")
                .doesNotContain(SampleRun.ROOT.toString());
    }

    @Test
    void givesTheLockedFiguresThatChanged() {
        assertThat(summary)
                .contains(
                        "| `rx/if` | `centerLoss` | 1.13 dB | 1.25 dB | +0.12 dB |",
                        "| `rx/if` | passed | 2 of 2 | **1 changed** |",
                        "| `line` | without limits |  | unchanged |")
                .doesNotContain("`center`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {SampleRun.MARKUP, "`", "``a`", "`a``<b>`", "\\", "a\\|*b*", " ", "_a_ ~~b~~ $c$ &lt; a@b.cd"})
    void markupStaysText(String text) {
        String marked = html(text);

        assertThat(tags(marked)).isEqualTo(tags(html("plain")));
        assertThat(marked.replaceAll("<code>.*?</code>", "")).doesNotContain("@", "#", "http", "www", ":i:", "$", "~");
    }

    @Test
    void aLargeRunFitsACommentAndLosesNoFailureToThePasses() {
        List<Outcome> outcomes =
                new ArrayList<>(Collections.nCopies(300, SampleRun.outcomes().get(0)));
        outcomes.add(SampleRun.outcomes().get(1));

        assertThat(SampleRun.render(CiFiles.SUMMARY, outcomes))
                .hasSizeLessThan(65_536)
                .contains("1 failed, 300 passed", "shared/process.yaml:7", "lines are left out");
    }

    private static String html(String text) {
        List<Extension> tables = List.of(TablesExtension.create());
        String markdown = SampleRun.render(CiFiles.SUMMARY, SampleRun.marked(text));
        return HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown));
    }

    /** All but the code spans, with the text of each table row's last cell, which a stray bar would shift. */
    private static List<String> tags(String html) {
        return Pattern.compile("<td[^<]*</td>\n</tr>|<(?!/?code>)[^>]*>")
                .matcher(html)
                .results()
                .map(tag -> tag.group())
                .toList();
    }
}
