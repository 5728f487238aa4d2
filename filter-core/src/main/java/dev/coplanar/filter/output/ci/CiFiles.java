package dev.coplanar.filter.output.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The files about a whole run that a build server reads. They hold no time, so one run always gives the same bytes. */
public final class CiFiles {
    static final String JUNIT = "junit.xml";
    static final String SARIF = "results.sarif";
    static final String SUMMARY = "summary.md";

    public static final List<String> NAMES = List.of(JUNIT, SARIF, SUMMARY);

    private CiFiles() {}

    /**
     * Each file by its name.
     *
     * @param repository the directory from which files are named
     */
    public static Map<String, byte[]> render(Roster roster, Path repository) {
        Checkout checkout = new Checkout(repository);
        byte[] summary = new MarkdownSummary(checkout).write(roster).getBytes(UTF_8);
        List<Outcome> outcomes = roster.outcomes();
        if (outcomes.isEmpty()) {
            // A server would take an empty report for a clean one.
            return Map.of(SUMMARY, summary);
        }
        return Map.of(
                JUNIT, new JunitXml(checkout).write(outcomes).getBytes(UTF_8),
                SARIF,
                        new Sarif(checkout, roster::failsOnViolation)
                                .write(outcomes)
                                .getBytes(UTF_8),
                SUMMARY, summary);
    }
}
