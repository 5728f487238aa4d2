package dev.coplanar.filter.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What every run over a directory of specs does: find them, and sum up why it failed. */
record Batch(Settings settings, Log log) {

    @FunctionalInterface
    interface Work {
        /** Gives the reasons for failing. */
        List<String> on(List<SpecFile> selected, OutputFolders folders);
    }

    /** For work that writes to the output directory, and so must not find the specs and their data there. */
    RunResult runIntoOutputs(Work work) {
        if (new Confinement(settings.outputDirectory).holds(settings.specDirectory)) {
            return new RunResult(Optional.of(failure("the output directory " + settings.outputDirectory
                    + " is or holds the spec directory " + settings.specDirectory
                    + ", whose files could be overwritten; give outputDirectory a folder of its own")));
        }
        return run(work);
    }

    RunResult run(Work work) {
        SpecTree tree = SpecTree.below(settings.specDirectory);
        List<SpecFile> files = tree.specs();
        List<String> failures = new ArrayList<>();
        // A spec stops being judged on the day that another extends it, which must not go unsaid.
        for (Path fragment : tree.fragments()) {
            log.info(fragment + " is extended by another file, so it is not designed or checked on its own");
        }
        for (Path loop : tree.loops()) {
            log.warning(loop + " leads back to a folder that holds it, and so is not searched; remove the link");
        }
        for (String gap : tree.gaps()) {
            failures.add(failure("cannot search all of " + settings.specDirectory + " for specs: " + gap));
        }
        failures.addAll(StrayLocks.report(tree, log));
        List<SpecFile> selected = files.stream()
                .filter(file -> settings.selection.test(file.nameWithExtension()))
                .toList();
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
        failures.addAll(work.on(selected, new OutputFolders(files)));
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
