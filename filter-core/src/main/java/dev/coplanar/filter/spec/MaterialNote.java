package dev.coplanar.filter.spec;

import java.util.List;
import java.util.Optional;

/**
 * A material that a spec names, and where its figures come from.
 *
 * @param layers those of the substrate that are made of it, from 0 at the top; none for the metal
 */
public record MaterialNote(String name, String source, List<Integer> layers) {
    public MaterialNote {
        layers = List.copyOf(layers);
    }

    public MaterialNote(String name, String source) {
        this(name, source, List.of());
    }

    /** The material's name, unless the spec gives only figures. */
    public static Optional<String> ofLayer(List<MaterialNote> notes, int layer) {
        return notes.stream()
                .filter(note -> note.layers.contains(layer))
                .map(MaterialNote::name)
                .findFirst();
    }

    /** The same for the metal. */
    public static Optional<String> ofMetal(List<MaterialNote> notes) {
        return notes.stream()
                .filter(note -> note.layers.isEmpty())
                .map(MaterialNote::name)
                .findFirst();
    }
}
