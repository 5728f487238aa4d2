package dev.coplanar.filter.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What every run over a directory of specs does: find them, and sum up why it failed. */
record Batch(Settings settings, Log log) {

    /** @param work gives its reasons for failing */
    RunResult run(Function<List<SpecFile>, List<String>> work) {
        List<SpecFile> files;
        List<String> failures = new ArrayList<>();
        try {
            files = SpecFile.below(settings.specDirectory);
            failures.addAll(StrayLocks.report(settings.specDirectory, files, log));
        } catch (IOException e) {
            return new RunResult(Optional.of(
                    failure("cannot search " + settings.specDirectory + " for specs: " + Outputs.describe(e))));
        }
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
        failures.addAll(work.apply(selected));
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
