package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.support.input.Section;
import java.util.List;
import java.util.Optional;

/** Reads one {@code type} of the items of {@code geometry.gaps}. */
interface ElementReader {
    /** In the order in which their keys are offered. */
    enum Type {
        SIMPLE(new SimpleGapReader()),
        INTERDIGITAL(new FingerGapReader()),
        STRAP(new StrapReader());

        @SuppressWarnings("ImmutableEnumChecker") // Readers have no state.
        final ElementReader reader;

        Type(ElementReader reader) {
            this.reader = reader;
        }
    }

    /** Beside {@code type} and {@code overlay}. */
    List<String> keys();

    /**
     * With no overlay. It refuses the keys of other types.
     *
     * @param foreignKeys those that only other types have
     */
    Optional<Element> read(Section item, List<String> foreignKeys);
}
