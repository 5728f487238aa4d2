package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.SpecException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file that others extend.
 *
 * @param heirs the files that do, at any remove
 */
public record Fragment(Path file, List<Path> heirs) {

    /** The key of one of its limits that each of these heirs replaces, and that none of them would therefore judge. */
    public Optional<String> limitLostOn(List<Path> specs) {
        Map<String, Place> lost = limits(file);
        for (Path spec : specs) {
            if (!lost.isEmpty()) {
                lost.entrySet().removeAll(limits(spec).entrySet());
            }
        }
        return lost.keySet().stream().findFirst().map(key -> "limits." + key);
    }

    /**
     * Whether it lacks something that an heir supplies. A fault that stays whatever the heirs add is a slip, which must
     * not hide a spec.
     */
    public boolean isIncomplete() {
        Node.Mapping own = document(file);
        List<Fault> faults = faults(own);
        return !faults.isEmpty()
                && heirs.stream()
                        .anyMatch(heir -> !faults(Merge.of(document(heir), own)).containsAll(faults));
    }

    private record Place(Path file, int line) {}

    private static Map<String, Place> limits(Path file) {
        Map<String, Place> places = new LinkedHashMap<>();
        Node.Located limits = document(file).entries().get("limits");
        if (limits != null && limits.node() instanceof Node.Mapping keys) {
            keys.entries()
                    .forEach((key, limit) ->
                            places.put(key, new Place(Inheritance.identity(limit.file()), limit.line())));
        }
        return places;
    }

    /** Empty if it cannot be read, which is reported when a spec draws on it. */
    private static Node.Mapping document(Path file) {
        Node.Mapping empty = new Node.Mapping(Map.of());
        try {
            return Inheritance.resolve(new Findings(file)) instanceof Node.Mapping keys ? keys : empty;
        } catch (SpecException unreadable) {
            return empty;
        }
    }

    private List<Fault> faults(Node document) {
        try {
            SpecReader.readDocument(document, new Findings(file));
            return List.of();
        } catch (SpecException e) {
            return e.faults();
        }
    }
}
