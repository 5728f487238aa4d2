package dev.coplanar.filter.output.ci;

import static dev.coplanar.filter.output.ci.Markdown.code;
import static dev.coplanar.filter.output.ci.Markdown.prose;
import static dev.coplanar.filter.output.ci.Markdown.row;

import dev.coplanar.filter.output.outcome.CheckResult;
import dev.coplanar.filter.output.outcome.LockedFigure;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.support.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A run for the reviewer of a pull request, with what matters most at the top. */
record MarkdownSummary(Checkout checkout) {

    /** GitHub refuses a comment of more than 65,536 characters. */
    static final int MOST_CHARACTERS = 60_000;

    private static final List<Outcome.Status> WORST_FIRST = List.of(
            Outcome.Status.INVALID,
            Outcome.Status.FAIL,
            Outcome.Status.NO_LIMITS,
            Outcome.Status.MEASURED,
            Outcome.Status.PASS);

    String write(Roster roster) {
        List<Outcome> specs = roster.outcomes().stream()
                .sorted(Comparator.comparing(spec -> WORST_FIRST.indexOf(spec.status())))
                .toList();
        List<String> lines =
                new ArrayList<>(List.of("## Filters: " + (specs.isEmpty() ? "none checked" : tally(specs))));
        // At the top, where no cut can take them.
        roster.idlePatterns().forEach(clause -> lines.add("- **Warning:** " + prose(clause) + "."));
        if (!roster.omissions().isEmpty()) {
            lines.add("- Files that were not checked: " + roster.omissions().size() + ".");
        }
        section(lines, "To mend", List.of(), findings(specs, true));
        section(lines, "Metal that has moved", List.of(), moves(specs));
        section(
                lines,
                "Change from the locked figures",
                List.of("| spec | figure | locked | now | change |", "|---|---|--:|--:|--:|"),
                changes(specs));
        section(
                lines,
                "Specs",
                List.of("| spec | result | checks met | locked figures |", "|---|---|--:|---|"),
                specs.stream().map(MarkdownSummary::overview).toList());
        section(lines, "Left out", List.of(), leftOut(roster));
        section(lines, "Warnings", List.of(), findings(specs, false));
        section(lines, "Checks", List.of("| spec | check | finding | result |", "|---|---|---|---|"), checks(specs));
        return fitted(lines);
    }

    private static String tally(List<Outcome> specs) {
        return specs.stream()
                .map(Outcome::status)
                .distinct()
                .map(status ->
                        specs.stream().filter(spec -> spec.status() == status).count() + " " + word(status))
                .collect(Collectors.joining(", "));
    }

    private static String word(Outcome.Status status) {
        return switch (status) {
            case PASS -> "passed";
            case FAIL -> "failed";
            case NO_LIMITS -> "without limits";
            case MEASURED -> "only measured";
            case INVALID -> "invalid";
        };
    }

    private List<String> findings(List<Outcome> specs, boolean failing) {
        return specs.stream()
                .flatMap(spec -> Finding.of(spec).stream()
                        .filter(finding -> finding.fails(true) == failing)
                        .map(finding -> "- " + code(spec.name()) + ": " + prose(checkout.shortened(finding.text()))
                                + " (" + code(checkout.place(finding.file(), finding.line())) + ")"))
                .toList();
    }

    private static List<String> leftOut(Roster roster) {
        return roster.omissions().stream()
                .map(omission -> "- " + code(omission.name()) + ": " + prose(omission.reason()))
                .toList();
    }

    private static List<String> moves(List<Outcome> specs) {
        return specs.stream()
                .flatMap(spec -> spec
                        .revision()
                        .filter(revision -> revision.move().isPresent())
                        .map(revision -> "- " + code(spec.name()) + ", " + prose(revision.words()) + ".")
                        .stream())
                .toList();
    }

    private static List<String> changes(List<Outcome> specs) {
        return specs.stream()
                .flatMap(spec -> changed(spec).stream()
                        .map(figure -> row(
                                code(spec.name()),
                                code(figure.name()),
                                quantity(figure.locked(), figure),
                                quantity(figure.now(), figure),
                                (figure.change() > 0 ? "+" : "") + quantity(figure.change(), figure))))
                .toList();
    }

    /** A figure that is no longer a number counts as changed. */
    private static List<LockedFigure> changed(Outcome spec) {
        return spec.lockedFigures().stream()
                .filter(figure -> figure.now() != figure.locked())
                .toList();
    }

    private static String quantity(double value, LockedFigure figure) {
        return Decimals.significant(value, 7) + " " + prose(figure.unit());
    }

    private static String overview(Outcome spec) {
        boolean bad = spec.status() == Outcome.Status.FAIL || spec.status() == Outcome.Status.INVALID;
        long met = spec.checks().stream().filter(CheckResult::passes).count();
        return row(
                code(spec.name()),
                bad ? "**" + word(spec.status()) + "**" : word(spec.status()),
                spec.checks().isEmpty() ? "" : met + " of " + spec.checks().size(),
                lockState(spec));
    }

    private static String lockState(Outcome spec) {
        if (spec.lockedFigures().isEmpty()) {
            return "";
        }
        int changed = changed(spec).size();
        int revision = spec.revision().map(MaskRevision::number).orElse(1);
        if (revision > 1) {
            return "**revision " + revision + "**" + (changed == 0 ? "" : ", and **" + changed + " changed** since");
        }
        return changed == 0 ? "unchanged" : "**" + changed + " changed**";
    }

    private static List<String> checks(List<Outcome> specs) {
        return specs.stream()
                .flatMap(spec -> spec.checks().stream()
                        .map(check -> row(
                                code(spec.name()),
                                code(check.name()),
                                prose(check.finding()),
                                (check.passes() ? "pass" : "**fail**") + (check.marginal() ? ", marginal" : ""))))
                .toList();
    }

    private static void section(List<String> lines, String title, List<String> head, List<String> body) {
        if (!body.isEmpty()) {
            // As one piece, so that no cut leaves a heading with nothing below it.
            List<String> opening = new ArrayList<>(List.of("", "### " + title, ""));
            opening.addAll(head);
            opening.add(body.get(0));
            lines.add(String.join("\n", opening));
            lines.addAll(body.subList(1, body.size()));
        }
    }

    private static String fitted(List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < lines.size(); index++) {
            if (text.length() + lines.get(index).length() > MOST_CHARACTERS) {
                return text + "\nThe last " + (lines.size() - index) + " lines are left out, to fit a comment. "
                        + "`index.html` leads to every spec's report.\n";
            }
            text.append(lines.get(index)).append('\n');
        }
        return text.toString();
    }
}
