package dev.coplanar.filter.run;

import dev.coplanar.filter.output.ci.CiFiles;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.output.report.IndexPage;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.OutputSet;
import dev.coplanar.filter.run.folder.Outputs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One run over a directory of specs. It takes away all that is out of date before it solves anything, so that whatever
 * ends it leaves no false verdict.
 */
record Generation(Settings settings, Log log, SpecRun.Solver solver) {

    RunResult run() {
        Batch batch = new Batch(settings, log);
        if (batch.outputsHoldSpecs()) {
            Goals.withdraw(settings.outputDirectory, settings.execution(), log);
        }
        List<Outcome> outcomes = new ArrayList<>();
        return batch.runIntoOutputs((lineup, earlier) -> design(lineup, earlier, outcomes))
                .with(outcomes, settings);
    }

    /** Adds to the outcomes, and gives the reasons for failing. */
    private List<String> design(Lineup lineup, EarlierOutputs earlier, List<Outcome> outcomes) {
        List<String> failures = new ArrayList<>();
        try {
            earlier.removeStale(lineup.selected(), settings, log);
        } catch (IOException e) {
            failures.add(failure("cannot remove stale outputs: " + Outputs.describe(e)));
        }
        OutcomeCache cache = new OutcomeCache(settings, log);
        OutputFolders folders = new OutputFolders(lineup.specs(), earlier.claims(lineup.specs()));
        List<SpecRun> runs = lineup.selected().stream()
                .map(file -> new SpecRun(file, folders, settings, cache, log))
                .toList();
        runs.forEach(SpecRun::checkFolder);
        new SolverThreads(settings.threads).forEach(runs, SpecRun::lookUp);
        if (!runs.stream().allMatch(SpecRun::isCurrent)) {
            change(OutputSet::clear).ifPresent(failures::add);
        }
        runs.forEach(SpecRun::withdraw);
        // All are read before any is solved, so that a slip shows at once and not after a long solve.
        runs.forEach(SpecRun::read);
        runs.forEach(run -> run.design(solver));
        runs.forEach(run -> outcomes.add(run.outcome()));
        failures.addAll(failures(outcomes));

        Roster own = lineup.roster(outcomes, settings.failOnViolation);
        settings.execution().tell(settings.outputDirectory, own);
        list(earlier.with(own), cache).ifPresent(failures::add);
        return failures;
    }

    private static List<String> names(List<Outcome> outcomes, Outcome.Status status) {
        return outcomes.stream()
                .filter(outcome -> outcome.status() == status)
                .map(Outcome::name)
                .toList();
    }

    private List<String> failures(List<Outcome> outcomes) {
        List<String> invalid = names(outcomes, Outcome.Status.INVALID);
        List<String> violating = names(outcomes, Outcome.Status.FAIL);
        List<String> failures = new ArrayList<>();
        if (!invalid.isEmpty()) {
            failures.add(
                    Batch.listed(invalid, "is invalid or cannot be designed", "are invalid or cannot be designed"));
        }
        if (!violating.isEmpty()) {
            String violation = Batch.listed(violating, "breaks its limits", "break their limits");
            if (settings.failOnViolation) {
                failures.add(violation);
            } else {
                log.warning(violation + "; going on because failOnViolation is false");
            }
        }
        return failures;
    }

    private Optional<String> list(Roster roster, OutcomeCache cache) {
        Map<String, byte[]> files =
                roster.outcomes().isEmpty() && roster.omissions().isEmpty()
                        ? Map.of()
                        : cache.runFiles(roster, () -> render(roster));
        Optional<String> failure = change(set -> set.replace(files));
        if (failure.isEmpty() && !files.isEmpty()) {
            log.info("all specs are listed in " + new Outputs(settings.outputDirectory).index());
        }
        return failure;
    }

    /** Whatever they depend on beside the roster must be among the parameters that {@link OutcomeCache} compares. */
    private Map<String, byte[]> render(Roster roster) {
        Map<String, byte[]> files = new TreeMap<>(CiFiles.render(roster, settings.repositoryDirectory));
        files.put(IndexPage.NAME, IndexPage.render(roster));
        return files;
    }

    @FunctionalInterface
    private interface Change {
        void of(OutputSet runFiles) throws IOException;
    }

    private Optional<String> change(Change change) {
        try {
            change.of(new Outputs(settings.outputDirectory).run(settings.specDirectory));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(failure("cannot replace the files about the run in " + settings.outputDirectory + ": "
                    + Outputs.describe(e) + "; check the output directory"));
        }
    }

    private String failure(String line) {
        return new Batch(settings, log).failure(line);
    }
}
