package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.input.YamlTree;
import dev.coplanar.filter.support.quantity.Spelling;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the files that others extend. */
public final class Fragments {

    private final Map<Path, Set<Path>> namedByFile = new HashMap<>();
    private final Map<Path, Path> identities = new HashMap<>();

    private Fragments() {}

    /**
     * Those of the files that another of them extends, at any remove. One that lies on a cycle, or draws on too many
     * files, is not among them, so that it is read as a spec and its fault is reported.
     */
    public static Map<Path, Fragment> among(List<Path> files) {
        Fragments fragments = new Fragments();
        Map<Path, List<Path>> heirs = new HashMap<>();
        List<Path> sound = new ArrayList<>();
        for (Path file : files) {
            Set<Path> reached = fragments.reachedFrom(file);
            reached.forEach(extended ->
                    heirs.computeIfAbsent(extended, first -> new ArrayList<>()).add(file));
            if (reached.size() <= Inheritance.MOST_FILES && !reached.contains(fragments.identity(file))) {
                sound.add(file);
            }
        }
        return sound.stream()
                .map(file -> new Fragment(file, heirs.getOrDefault(fragments.identity(file), List.of())))
                .filter(fragment -> !fragment.heirs().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Fragment::file, fragment -> fragment));
    }

    private Set<Path> reachedFrom(Path file) {
        Set<Path> reached = new HashSet<>();
        Deque<Path> open = new ArrayDeque<>(List.of(file));
        while (!open.isEmpty() && reached.size() <= Inheritance.MOST_FILES) {
            for (Path fragment : namedByFile.computeIfAbsent(open.remove(), Fragments::namedBy)) {
                if (reached.add(identity(fragment))) {
                    open.add(fragment);
                }
            }
        }
        return reached;
    }

    private Path identity(Path file) {
        return identities.computeIfAbsent(file, Inheritance::identity);
    }

    /** Faults are dropped here: they come again when the spec is read. */
    private static Set<Path> namedBy(Path file) {
        Findings findings = new Findings(file);
        try {
            String text = InputText.read(file, findings);
            return Spelling.fold(text).contains(Inheritance.KEY)
                            && YamlTree.parse(text, findings, SpecKeys::usual) instanceof Node.Mapping document
                    ? new LinkedHashSet<>(
                            Inheritance.named(document, findings, () -> {}).keySet())
                    : Set.of();
        } catch (SpecException unreadable) {
            return Set.of();
        }
    }
}
