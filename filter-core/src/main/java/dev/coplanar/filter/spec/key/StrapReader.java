package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Strap;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.List;
import java.util.Optional;

/** An item of {@code geometry.gaps} with {@code type: strap}. */
final class StrapReader implements ElementReader {

    @Override
    public List<String> keys() {
        return List.of("width", "spacing", "depth");
    }

    @Override
    public Optional<Element> read(Section strap, List<String> foreignKeys) {
        boolean mistyped = strap.forbid(
                foreignKeys,
                "does not belong to a strap",
                "remove it; a strap has `width`, and its cuts `spacing` and `depth`");
        strap.forbid(List.of("overlay"), "does not belong to a strap, which joins the grounds itself", "remove it");
        Optional<Double> widthM =
                (mistyped ? strap.optional("width") : strap.required("width", "0.1 mm")).flatMap(GeometryReader::sizeM);
        if (!strap.has("spacing") && !strap.has("depth")) {
            return widthM.map(Strap::new);
        }
        Optional<Double> spacingM = strap.requiredPositive("spacing", Dimension.LENGTH, "0.1 mm");
        Optional<Double> depthM = strap.requiredPositive("depth", Dimension.LENGTH, "0.5 mm");
        return widthM.flatMap(
                width -> Optionals.both(spacingM, depthM, (spacing, depth) -> new Strap(width, spacing, depth)));
    }
}
