package dev.coplanar.filter.design;

import dev.coplanar.filter.design.refinement.Refined;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.List;
import java.util.Optional;

/**
 * A filter's metal, and how it was found.
 *
 * @param table what the user's table says of these very gaps
 */
public record Sizing(
        Pattern pattern,
        Optional<Predistortion> predistortion,
        Optional<Refined> refined,
        Optional<TableDesign> table,
        List<Fault> warnings) {
    public Sizing {
        warnings = List.copyOf(warnings);
    }

    /** Of metal that was not sized. */
    public static Sizing of(Pattern pattern) {
        return new Sizing(pattern, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }
}
