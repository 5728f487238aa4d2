package dev.coplanar.filter.run;

import dev.coplanar.filter.output.outcome.Omission;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.run.folder.Execution;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.OutputSet;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.support.store.WholeFiles;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other runs have left in an output directory: which of it must go, and which must not be touched. */
final class EarlierOutputs {

    private record Made(OutputSet set, SpecFile spec, Ledger.Origin origin) {}

    private final Outputs outputs;
    private final Execution execution;
    private final Roster ofThisBuild;
    private final List<Made> made = new ArrayList<>();

    EarlierOutputs(Outputs outputs, Execution execution) throws IOException {
        this.outputs = outputs;
        this.execution = execution;
        this.ofThisBuild = execution.others(outputs.directory());
        Ledger ledger = new Ledger(outputs.directory());
        for (String key : ledger.keys()) {
            ledger.entry(key).ifPresent(entry -> {
                Ledger.Page page = entry.page();
                made.add(new Made(
                        new OutputSet(outputs.directory(), key, page.source(), page.folder()),
                        new SpecFile(page.folder(), outputs.source(page)),
                        entry.origin()));
            });
        }
    }

    /** The folders of other executions, in this build or an earlier one. */
    List<OutputFolders.Claim> claims(List<SpecFile> own) {
        Set<SpecFile> specs = inFull(own);
        return Stream.concat(
                        ofThisBuild.outcomes().stream()
                                .filter(outcome -> !outcome.files().isEmpty())
                                .map(outcome -> new OutputFolders.Claim(
                                        new SpecFile(outcome.name(), outcome.specFile()).inFull(), outcome.files())),
                        made.stream()
                                .filter(each -> !specs.contains(each.spec)
                                        && each.origin.isOfAnother(execution)
                                        && each.set.exists())
                                .map(each -> new OutputFolders.Claim(each.spec, List.of())))
                .toList();
    }

    /**
     * Removes what was made from specs that are gone, or have changed and are not built now, and what a killed build
     * left half written.
     */
    void removeStale(List<SpecFile> selected, Settings settings, Log log) throws IOException {
        Set<SpecFile> specs = inFull(selected);
        for (Made each : notOfThisBuild()) {
            Optional<String> reason = specs.contains(each.spec) ? Optional.empty() : whyStale(each, settings);
            if (reason.isPresent()) {
                outputs.run(settings.specDirectory).clear();
                log.info("removing the outputs of " + each.spec.path() + ", " + reason.get());
                remove(each, log);
            }
        }
        WholeFiles.removePartials(outputs.directory().resolve(Ledger.FOLDER));
    }

    /** Removes every verdict and mask but those that this build has reached, and the files about the run. */
    void withdraw(Log log) throws IOException {
        for (Made each : notOfThisBuild()) {
            if (!Outputs.isCurves(each.set)) {
                remove(each, log);
            }
        }
    }

    /** All that the directory holds, given what this run has to tell. */
    Roster with(Roster own) {
        Roster build = ofThisBuild.and(own);
        Set<String> named = Stream.concat(
                        build.outcomes().stream().map(Outcome::name),
                        build.omissions().stream().map(Omission::name))
                .collect(Collectors.toSet());
        List<Omission> unchecked = made.stream()
                .filter(each -> Outputs.isDesign(each.set) && !named.contains(each.spec.name()) && each.set.exists())
                .map(each -> new Omission(
                        each.spec.name(),
                        each.spec.path(),
                        "it lies in another spec directory, which this build has not reached"))
                .toList();
        return build.and(new Roster(List.of(), List.of(), unchecked, List.of()));
    }

    /** With the files about the run first. */
    private List<Made> notOfThisBuild() {
        Set<String> names = ofThisBuild.outcomes().stream().map(Outcome::name).collect(Collectors.toSet());
        return made.stream()
                .filter(each -> !names.contains(each.spec.name()))
                .sorted(Comparator.comparing(each -> each.spec.name()))
                .toList();
    }

    private Optional<String> whyStale(Made each, Settings settings) {
        Path directory = Outputs.full(settings.specDirectory);
        Path source = each.spec.path();
        boolean dropped = source.startsWith(directory)
                && !source.equals(directory)
                && each.spec.equals(SpecFile.of(directory, source))
                && settings.selection.takes(PathText.slashed(directory.relativize(source)));
        if (dropped || !Files.exists(source)) {
            return Optional.of("which is no longer among the specs");
        }
        return outputs.inputs(each.origin).stream()
                .filter(input -> !input.unchanged())
                .findFirst()
                .map(input -> "because " + input.change());
    }

    private static void remove(Made each, Log log) throws IOException {
        for (Path altered : each.set.remove()) {
            log.warning(altered + " was altered and so is kept, though it is out of date; delete it or move it");
        }
    }

    private static Set<SpecFile> inFull(List<SpecFile> specs) {
        return specs.stream().map(SpecFile::inFull).collect(Collectors.toSet());
    }
}
