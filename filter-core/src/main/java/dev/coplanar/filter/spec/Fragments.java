package dev.coplanar.filter.spec;

import dev.coplanar.filter.input.Findings;
import dev.coplanar.filter.input.InputText;
import dev.coplanar.filter.input.Node;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.input.YamlTree;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the files that others extend from the specs. */
public final class Fragments {

    private final Map<Path, Set<Path>> namedByFile = new HashMap<>();

    private Fragments() {}

    /**
     * Those of the files that another of them extends, at any remove. One that lies on a cycle is not among them, so
     * that it is read as a spec and the cycle is reported.
     */
    public static Set<Path> among(List<Path> files) {
        Fragments fragments = new Fragments();
        Set<Path> extended = new HashSet<>();
        files.forEach(file -> extended.addAll(fragments.reachedFrom(file)));
        return files.stream()
                .filter(file -> extended.contains(Inheritance.identity(file))
                        && !fragments.reachedFrom(file).contains(Inheritance.identity(file)))
                .collect(Collectors.toUnmodifiableSet());
    }

    private Set<Path> reachedFrom(Path file) {
        Set<Path> reached = new HashSet<>();
        Deque<Path> open = new ArrayDeque<>(List.of(file));
        while (!open.isEmpty()) {
            for (Path fragment : namedByFile.computeIfAbsent(open.remove(), Fragments::namedBy)) {
                if (reached.add(Inheritance.identity(fragment))) {
                    open.add(fragment);
                }
            }
        }
        return reached;
    }

    /** Faults are dropped here: they come again when the spec is read. */
    private static Set<Path> namedBy(Path file) {
        Findings findings = new Findings(file);
        try {
            String text = InputText.read(file, findings);
            return text.contains(Inheritance.KEY) && YamlTree.parse(text, findings) instanceof Node.Mapping document
                    ? Inheritance.named(document, findings, () -> {}).keySet()
                    : Set.of();
        } catch (SpecException unreadable) {
            return Set.of();
        }
    }
}
