package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.support.input.Section;
import java.util.List;
import java.util.Optional;

/** An item of {@code geometry.gaps} with {@code type: simple}. */
final class SimpleGapReader implements ElementReader {
    @Override
    public List<String> keys() {
        return List.of("length");
    }

    @Override
    public Optional<Element> read(Section gap, List<String> foreignKeys) {
        boolean mistyped =
                gap.forbid(foreignKeys, "does not belong to a simple gap", "remove it, or write `type: interdigital`");
        return (mistyped ? gap.optional("length") : gap.required("length", "0.1 mm"))
                .flatMap(GeometryReader::sizeM)
                .map(SimpleGap::new);
    }
}
