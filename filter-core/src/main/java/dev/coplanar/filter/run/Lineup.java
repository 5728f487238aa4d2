package dev.coplanar.filter.run;

import dev.coplanar.filter.output.outcome.Omission;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.run.folder.Selection;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.run.folder.SpecTree;
import dev.coplanar.filter.spec.file.Fragment;
import dev.coplanar.filter.spec.file.Fragments;
import dev.coplanar.filter.spec.file.LockFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Which files of a spec directory a run takes, and why it leaves out each of the others. */
final class Lineup {

    private final Selection selection;
    private final Log log;
    private final Map<Path, SpecFile> files = new LinkedHashMap<>();
    private final Set<Path> taken = new HashSet<>();
    private final Set<Path> deselected = new HashSet<>();
    private final List<Omission> omissions;
    private final List<String> idlePatterns;

    Lineup(SpecTree tree, Selection selection, Log log) {
        this.selection = selection;
        this.log = log;
        omissions = new ArrayList<>(tree.gaps());
        idlePatterns = selection.idle(tree.files());
        idlePatterns.forEach(clause -> log.warning(clause + "; correct it, or remove it"));
        tree.files().forEach(file -> files.put(file.path(), file));
        Map<Path, Fragment> fragments = Fragments.among(List.copyOf(files.keySet()));
        // What becomes of a file depends on what became of its heirs, each of which has fewer of its own.
        tree.files().stream()
                .sorted(Comparator.comparing(file -> fragments.containsKey(file.path())
                        ? fragments.get(file.path()).heirs().size()
                        : 0))
                .forEach(file -> place(
                        file, Optional.ofNullable(fragments.get(file.path())).filter(fragment -> !isLocked(file))));
    }

    /** In the order of their names. */
    List<SpecFile> selected() {
        return files.values().stream()
                .filter(file -> taken.contains(file.path()))
                .toList();
    }

    /** With those that only the patterns leave out, which keep their folders. */
    List<SpecFile> specs() {
        return files.values().stream()
                .filter(file -> taken.contains(file.path()) || deselected.contains(file.path()))
                .toList();
    }

    Roster roster(List<Outcome> outcomes, boolean failOnViolation) {
        return new Roster(
                outcomes,
                failOnViolation
                        ? List.of()
                        : outcomes.stream().map(Outcome::name).toList(),
                omissions,
                idlePatterns);
    }

    private void place(SpecFile file, Optional<Fragment> fragment) {
        Optional<String> unselected = selection.whyNot(file.nameWithExtension());
        Optional<String> reason = unselected.or(
                () -> fragment.filter(extended -> !selection.names(file)).flatMap(this::whyNoSpec));
        reason.ifPresentOrElse(
                clause -> omissions.add(new Omission(file.name(), file.path(), clause)), () -> taken.add(file.path()));
        if (unselected.isEmpty()) {
            // A spec can stop being judged on the day that another extends it, which must not go unsaid.
            reason.ifPresent(clause -> log.info(file.path() + " is not designed or checked on its own: " + clause));
        } else if (fragment.isEmpty()) {
            deselected.add(file.path());
        }
    }

    private Optional<String> whyNoSpec(Fragment fragment) {
        List<Path> specs = fragment.heirs().stream().filter(taken::contains).toList();
        try {
            Optional<String> lost = specs.isEmpty() ? Optional.empty() : fragment.limitLostOn(specs);
            if (!specs.isEmpty() && lost.isEmpty()) {
                return Optional.of(extendedBy(specs) + ", and has no limit that is not judged there");
            }
            if (fragment.isIncomplete()) {
                return Optional.of(extendedBy(fragment.heirs()) + ", and is no complete spec");
            }
            log.info(fragment.file() + " is checked though another file extends it, because "
                    + lost.map(key -> "no selected spec inherits its `" + key + "`")
                            .orElse("no selected spec does"));
        } catch (RuntimeException e) {
            // Taken for a spec, it meets the same failure where that is reported.
            log.debug(e);
        }
        return Optional.empty();
    }

    private String extendedBy(List<Path> heirs) {
        return "it is extended by `"
                + Objects.requireNonNull(files.get(heirs.get(0))).name() + "`"
                + (heirs.size() == 1 ? "" : " and " + (heirs.size() - 1) + " more");
    }

    /** A broken link counts too, to be reported. */
    private static boolean isLocked(SpecFile file) {
        return Files.exists(LockFile.beside(file.path()), LinkOption.NOFOLLOW_LINKS);
    }
}
