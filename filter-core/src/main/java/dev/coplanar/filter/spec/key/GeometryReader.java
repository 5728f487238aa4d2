package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The key {@code geometry}.
 *
 * @param stripM the line's, if the spec gives it
 */
public record GeometryReader(OptionalDouble stripM) {

    private static final int MOST_GAPS = Prototype.HIGHEST_ORDER + 1;
    private static final List<String> SHAPE_KEYS = Stream.of(ElementReader.Type.values())
            .flatMap(type -> type.reader.keys().stream())
            .distinct()
            .toList();

    public Optional<Pattern> read(Value value) {
        return value.section("gaps", "strips").flatMap(geometry -> {
            Optional<List<Element>> gaps = geometry.required("gaps", "[{type: simple, length: 0.1 mm}]")
                    .flatMap(list -> list.list(MOST_GAPS, this::gap));
            Optional<List<Strip>> strips = geometry.orDefault(
                    "strips", list -> list.list(MOST_GAPS, new StripReader(stripM)::read), Optional.of(List.of()));
            Value blamed = geometry.optional("strips").orElse(value);
            return gaps.flatMap(cuts -> strips.flatMap(between -> pattern(cuts, between, blamed)));
        });
    }

    private static Optional<Pattern> pattern(List<Element> gaps, List<Strip> strips, Value blamed) {
        int needed = gaps.isEmpty() ? 1 : gaps.size() - 1;
        if (strips.size() == needed) {
            return gaps.isEmpty() && !strips.get(0).isPlain()
                    ? blamed.refuse(
                            "narrows a line that has no gap",
                            "give `line.strip` that width, or draw a gap or a strap at each end")
                    : Optional.of(new Pattern(gaps, strips));
        }
        return blamed.refuse(
                "has " + count(strips.size(), "strip") + " for " + count(gaps.size(), "gap"),
                gaps.isEmpty()
                        ? "give `strips` exactly one length, that of the plain line"
                        : "give `strips` " + count(needed, "length") + ", one between each gap and the next");
    }

    static Optional<Double> sizeM(Value value) {
        return value.positive(Dimension.LENGTH);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Optional<Element> gap(Value item) {
        String[] keys = Stream.of(List.of("type"), SHAPE_KEYS, List.of("overlay"))
                .flatMap(List::stream)
                .toArray(String[]::new);
        return item.section(keys).flatMap(gap -> {
            Optional<Overlay> overlay = gap.optional("overlay").flatMap(CoversReader::overlay);
            return gap.required("type", "simple")
                    .flatMap(type -> type.choice(ElementReader.Type.class))
                    .flatMap(type -> type.reader.read(
                            gap,
                            SHAPE_KEYS.stream()
                                    .filter(key -> !type.reader.keys().contains(key))
                                    .toList()))
                    .flatMap(element -> fitted(element, gap))
                    .map(element -> element.under(overlay));
        });
    }

    private Optional<Element> fitted(Element element, Section gap) {
        if (stripM.isEmpty()) {
            return Optional.of(element);
        }
        // The slot plays no part in what fits the strip.
        Line line = new Line(stripM.getAsDouble(), 0);
        Optional<String> misfit = element.misfit(line);
        return misfit.isEmpty()
                ? Optional.of(element)
                : gap.refuse(
                        misfit.get(), element.narrowestTrace(line).orElseThrow().remedy());
    }
}
