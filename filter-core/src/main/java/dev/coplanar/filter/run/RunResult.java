package dev.coplanar.filter.run;

import dev.coplanar.filter.output.ci.Finding;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** How a run of {@link Goals} ended. The figures of each spec are in its output folder. */
public final class RunResult {

    /**
     * A fault, a broken or marginal limit, or a warning, for an editor to show beside its line.
     *
     * @param file a spec, or a file that it names
     * @param line counted from 1
     * @param error whether it fails the run
     * @param message for people, and may change
     */
    public record Marker(Path file, int line, boolean error, String message) {}

    private final Optional<String> failure;
    private final List<Outcome> outcomes;
    private final List<Marker> markers;
    private final SortedMap<String, Path> zips;

    RunResult(Optional<String> failure) {
        this(failure, List.of(), List.of(), new TreeMap<>());
    }

    private RunResult(
            Optional<String> failure, List<Outcome> outcomes, List<Marker> markers, SortedMap<String, Path> zips) {
        this.outcomes = List.copyOf(outcomes);
        this.failure = failure.map(InertLog::line);
        this.markers = List.copyOf(markers);
        this.zips = Collections.unmodifiableSortedMap(zips);
    }

    /** Why the build should fail, in one line for a person to read; empty if it should not. */
    public Optional<String> failure() {
        return failure;
    }

    /** What became of each spec in {@link Goals#generate}. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** What {@link Goals#generate} found in the specs, in their order. */
    public List<Marker> markers() {
        return markers;
    }

    /** The zips that {@link Settings#withZips} asked for, by the names of their specs. A spec that failed has none. */
    public SortedMap<String, Path> zips() {
        return zips;
    }

    RunResult with(List<Outcome> outcomes, Settings settings) {
        List<Marker> found = new ArrayList<>();
        SortedMap<String, Path> written = new TreeMap<>();
        for (Outcome outcome : outcomes) {
            for (Finding finding : Finding.of(outcome)) {
                // Several specs may share the line of a file that they extend.
                String spec = finding.file().equals(outcome.specFile()) ? "" : InertText.line(outcome.name()) + ": ";
                found.add(new Marker(
                        finding.file(),
                        finding.line(),
                        finding.fails(settings.failOnViolation),
                        spec + finding.text()));
            }
            if (outcome.status() != Outcome.Status.FAIL
                    && outcome.files().stream().anyMatch(file -> file.path().equals(OutputNames.ZIP))) {
                written.put(
                        outcome.name(),
                        settings.outputDirectory
                                .resolve(PathText.parse(outcome.name()))
                                .resolve(OutputNames.ZIP));
            }
        }
        return new RunResult(failure, outcomes, found, written);
    }
}
