package dev.coplanar.filter.output.report;

import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.output.table.Summary;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.PathText;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The page that lists every spec of a build, to stand beside their folders. */
public final class IndexPage {
    public static final String NAME = "index.html";

    private IndexPage() {}

    public static byte[] render(Roster roster) {
        return Pages.render(JteIndexGenerated::render, roster);
    }

    static List<Outcome> specs(Roster roster) {
        return roster.outcomes().stream()
                .sorted(Comparator.comparing(Outcome::name))
                .toList();
    }

    /** Those that were solved. */
    static List<Outcome> compared(Roster roster) {
        return specs(roster).stream()
                .filter(outcome -> outcome.glance().isPresent())
                .toList();
    }

    /** The row's class in the style sheet. */
    static String style(Outcome outcome) {
        return switch (outcome.status()) {
            case NO_LIMITS, MEASURED -> "unjudged";
            case PASS, FAIL, INVALID -> badge(outcome);
        };
    }

    static String badge(Outcome outcome) {
        return outcome.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String note(Outcome outcome) {
        int warnings = outcome.warnings().size();
        return (outcome.synopsis().judgement() + (warnings == 0 ? "" : " " + Summary.count(warnings, "warning") + "."))
                .strip();
    }

    static String link(Outcome outcome) {
        return PathText.link(outcome.name() + "/" + OutputNames.REPORT);
    }

    /** Without the folder, which differs from one machine to the next. */
    static String place(Fault fault) {
        return PathText.name(fault.file()) + ", line " + fault.line();
    }

    static String tally(Roster roster) {
        List<Outcome> outcomes = roster.outcomes();
        long invalid = count(outcomes, Outcome.Status.INVALID);
        long failed = count(outcomes, Outcome.Status.FAIL);
        return Summary.count(outcomes.size(), "spec") + ": " + (outcomes.size() - failed - invalid) + " passed, "
                + failed + " failed, " + invalid + " invalid"
                + (roster.omissions().isEmpty()
                        ? ""
                        : "; " + Summary.count(roster.omissions().size(), "file") + " left out");
    }

    private static long count(List<Outcome> outcomes, Outcome.Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }
}
