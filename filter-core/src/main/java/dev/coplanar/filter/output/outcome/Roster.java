package dev.coplanar.filter.output.outcome;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that went through the gate into one output directory, and all that went past it. The files about a whole run are
 * made from this.
 *
 * @param excused the names of the specs whose broken limits do not fail the build
 * @param idlePatterns a clause for each pattern that matches no file
 */
public record Roster(
        List<Outcome> outcomes, List<String> excused, List<Omission> omissions, List<String> idlePatterns) {

    public static final Roster EMPTY = of(List.of());

    public Roster {
        outcomes = List.copyOf(outcomes);
        excused = List.copyOf(excused);
        omissions = List.copyOf(omissions);
        idlePatterns = List.copyOf(idlePatterns);
    }

    /** With nothing excused or left out. */
    public static Roster of(List<Outcome> outcomes) {
        return new Roster(outcomes, List.of(), List.of(), List.of());
    }

    public boolean failsOnViolation(Outcome outcome) {
        return !excused.contains(outcome.name());
    }

    /** Both as one. A spec that both judged counts once, and what either of them checked is not left out. */
    public Roster and(Roster later) {
        Map<String, Path> judgedAgain = new HashMap<>();
        later.outcomes.stream()
                .filter(outcome -> outcome.status() != Outcome.Status.INVALID)
                .forEach(outcome -> judgedAgain.put(outcome.name(), full(outcome.specFile())));
        List<Outcome> all = Stream.concat(
                        outcomes.stream()
                                .filter(outcome -> !full(outcome.specFile()).equals(judgedAgain.get(outcome.name()))),
                        later.outcomes.stream())
                .sorted(Comparator.comparing(Outcome::name))
                .toList();
        Set<Path> checked =
                all.stream().map(outcome -> full(outcome.specFile())).collect(Collectors.toSet());
        return new Roster(
                all,
                Stream.concat(excused.stream().filter(name -> !judgedAgain.containsKey(name)), later.excused.stream())
                        .toList(),
                Stream.concat(omissions.stream(), later.omissions.stream())
                        .filter(omission -> !checked.contains(full(omission.file())))
                        .distinct()
                        .sorted(Comparator.comparing(Omission::name))
                        .toList(),
                Stream.concat(idlePatterns.stream(), later.idlePatterns.stream())
                        .distinct()
                        .toList());
    }

    private static Path full(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
