package dev.coplanar.filter.run;

import dev.coplanar.filter.ci.CiFiles;
import dev.coplanar.filter.outcome.Outcome;
import dev.coplanar.filter.report.IndexPage;
import dev.coplanar.filter.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One run over a directory of specs. */
record Generation(Settings settings, Log log, SpecRun.Solver solver) {

    RunResult run() {
        List<Outcome> outcomes = new ArrayList<>();
        return new Batch(settings, log)
                .runIntoOutputs((files, folders) -> design(files, folders, outcomes))
                .with(outcomes, settings);
    }

    /** Adds to the outcomes, and gives the reasons for failing. */
    private List<String> design(List<SpecFile> files, OutputFolders folders, List<Outcome> outcomes) {
        List<String> failures = new ArrayList<>();
        removeStale(files).ifPresent(failures::add);

        OutcomeCache cache = new OutcomeCache(settings, log);
        // All are read before any is solved, so that a slip shows at once and not after a long solve.
        List<SpecRun> runs = new ArrayList<>();
        for (SpecFile file : files) {
            SpecRun run = new SpecRun(file, settings, cache, log);
            run.read(folders);
            runs.add(run);
        }
        runs.forEach(run -> run.design(solver));
        runs.forEach(run -> outcomes.add(run.outcome()));

        failures.addAll(failures(outcomes));
        replaceRunFiles(outcomes, cache).ifPresent(failures::add);
        return failures;
    }

    /** A spec that this run merely leaves out keeps its outputs, as does one of another spec directory. */
    private Optional<String> removeStale(List<SpecFile> files) {
        Path directory = Outputs.full(settings.specDirectory);
        Set<Path> specs = files.stream().map(file -> Outputs.full(file.path())).collect(Collectors.toSet());
        Predicate<Path> dropped = source -> source.startsWith(directory)
                && !source.equals(directory)
                && !specs.contains(source)
                && settings.selection.test(PathText.slashed(directory.relativize(source)));
        try {
            new Outputs(settings.outputDirectory).removeStale(dropped, log);
            return Optional.empty();
        } catch (IOException e) {
            return failure("cannot remove stale outputs: " + Outputs.describe(e));
        }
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

    private Optional<String> replaceRunFiles(List<Outcome> outcomes, OutcomeCache cache) {
        Outputs outputs = new Outputs(settings.outputDirectory);
        try {
            if (!cache.hasRunFiles(outcomes)) {
                Map<String, byte[]> files = outcomes.isEmpty() ? Map.of() : runFiles(outcomes);
                cache.keepRunFiles(outcomes, outputs.run(settings.specDirectory).replace(files));
            }
        } catch (IOException e) {
            return failure("cannot replace the files about the run in " + settings.outputDirectory + ": "
                    + Outputs.describe(e));
        }
        if (!outcomes.isEmpty()) {
            log.info("all specs are listed in " + outputs.index());
        }
        return Optional.empty();
    }

    /** Whatever they depend on beside the outcomes must be among the parameters that {@link OutcomeCache} compares. */
    private Map<String, byte[]> runFiles(List<Outcome> outcomes) {
        Map<String, byte[]> files =
                new TreeMap<>(CiFiles.render(outcomes, settings.repositoryDirectory, settings.failOnViolation));
        files.put(IndexPage.NAME, IndexPage.render(outcomes));
        return files;
    }

    private Optional<String> failure(String line) {
        return Optional.of(new Batch(settings, log).failure(line));
    }
}
