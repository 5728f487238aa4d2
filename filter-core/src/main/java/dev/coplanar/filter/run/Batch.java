package dev.coplanar.filter.run;

import dev.coplanar.filter.output.outcome.Omission;
import dev.coplanar.filter.run.folder.Confinement;
import dev.coplanar.filter.run.folder.Execution;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.run.folder.SpecTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What every run over a directory of specs does: find them, and sum up why it failed. */
record Batch(Settings settings, Log log) {

    @FunctionalInterface
    interface Writing {
        /** Gives the reasons for failing. */
        List<String> on(Lineup lineup, EarlierOutputs earlier);
    }

    boolean outputsHoldSpecs() {
        return new Confinement(settings.outputDirectory).holds(settings.specDirectory);
    }

    /** For work that writes to the output directory, and so must not find the specs and their data there. */
    RunResult runIntoOutputs(Writing work) {
        Path directory = settings.outputDirectory;
        if (outputsHoldSpecs()) {
            return new RunResult(Optional.of(failure("the output directory " + directory
                    + " is or holds the spec directory " + settings.specDirectory
                    + ", whose files could be overwritten; give outputDirectory a folder of its own")));
        }
        Execution execution = settings.execution();
        synchronized (execution.turnAt(directory)) {
            try {
                EarlierOutputs earlier = new EarlierOutputs(new Outputs(directory), execution);
                return run(lineup -> work.on(lineup, earlier));
            } catch (IOException e) {
                return new RunResult(Optional.of(failure("cannot use the output directory " + directory + ": "
                        + Outputs.describe(e) + "; give outputDirectory a folder of its own")));
            }
        }
    }

    /** @param work gives the reasons for failing */
    RunResult run(Function<Lineup, List<String>> work) {
        SpecTree tree = SpecTree.below(settings.specDirectory);
        Lineup lineup = new Lineup(tree, settings.selection, log);
        List<SpecFile> files = lineup.specs();
        List<SpecFile> selected = lineup.selected();
        List<String> failures = new ArrayList<>();
        for (Path loop : tree.loops()) {
            log.warning(loop + " leads back to a folder that holds it, and so is not searched; remove the link");
        }
        for (Omission gap : tree.gaps()) {
            failures.add(
                    failure(gap.file() + " may hold specs, but " + gap.reason() + "; make it readable, or move it"));
        }
        failures.addAll(StrayLocks.report(tree, log));
        if (files.isEmpty()) {
            nothingFound().ifPresent(failures::add);
        } else if (selected.isEmpty()) {
            // A mistyped pattern must not pass for a build that checked something.
            failures.add(failure("includes and excludes leave none of the specs below " + settings.specDirectory
                    + "; write paths below that directory, such as "
                    + files.get(0).nameWithExtension()));
        } else if (selected.size() < files.size()) {
            log.info("includes and excludes leave " + selected.size() + " of " + files.size() + " specs");
        }
        failures.addAll(work.apply(lineup));
        return new RunResult(failures.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", failures)));
    }

    static String listed(List<String> names, String ofOne, String ofSeveral) {
        return names.size() + (names.size() == 1 ? " spec " + ofOne : " specs " + ofSeveral) + ": "
                + String.join(", ", names);
    }

    /** Logs a reason for failing, and gives it back. */
    String failure(String line) {
        log.error(line);
        return line;
    }

    private Optional<String> nothingFound() {
        String line = "no spec (*.yaml or *.yml) below " + settings.specDirectory
                + (Files.isDirectory(settings.specDirectory) ? "" : ", which is not a directory")
                + "; add one, or correct specDirectory";
        if (settings.specsRequired) {
            return Optional.of(failure(line));
        }
        log.warning(line);
        return Optional.empty();
    }
}
