package dev.coplanar.filter.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.support.text.Label;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexPageTest {
    @Test
    void listsEverySpecByNameWithWhatWentWrong() {
        String page = page(
                Outcome.invalid(
                        "c<i>",
                        SampleDesign.SOURCE.file(),
                        List.of(SampleDesign.SOURCE.fault("limits", "unknown key `<b>`", "drop it"))),
                judged("b", SampleDesign.ofOrder(3).withExcessLoss(3, 3.5).verdict()),
                judged("a", SampleDesign.ofOrder(3).withExcessLoss(1.4, 1).verdict()));

        assertThat(page)
                .containsSubsequence(
                        "3 specs: 1 passed, 1 failed, 1 invalid",
                        "href=\"a/report.html\"",
                        ">pass<",
                        "href=\"b/report.html\"",
                        ">fail<",
                        "3.50",
                        "c&lt;i&gt;",
                        ".yaml, line 11: unknown key <code>&lt;b&gt;</code>; drop it")
                .doesNotContain("private-folder");
    }

    @ParameterizedTest
    @CsvSource({
        "x band/rev 2, x%20band/rev%202/report.html",
        "波+5%, %E6%B3%A2%2B5%25/report.html",
        "mailto:a#b?c, mailto%3Aa%23b%3Fc/report.html"
    })
    void linksAreRelativeWhateverTheName(String name, String link) {
        assertThat(page(judged(name, SampleDesign.ofOrder(1).verdict()))).contains("href=\"" + link + "\"");
    }

    private static Outcome judged(String name, Verdict verdict) {
        return Outcomes.of(Label.of(name), SampleDesign.SOURCE.file(), verdict);
    }

    private static String page(Outcome... entries) {
        return new String(IndexPage.render(Roster.of(List.of(entries))), UTF_8);
    }
}
