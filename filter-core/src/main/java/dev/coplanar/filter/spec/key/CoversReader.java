package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The keys {@code overlay} and {@code tuning}.
 *
 * @param gaps how many the filter has; empty after a fault elsewhere, as is the stack-up
 */
public record CoversReader(Section spec, Optional<Integer> gaps, Optional<Stackup> stackup) {

    private static final int MOST_ERRORS = 16;
    private static final double LARGEST_ERROR = 0.3;
    private static final String[] OVERLAY_KEYS = {"thickness", "permittivity", "lossTangent", "width"};

    public Covers read(Optional<Pattern> drawn) {
        Covers covers = new Covers(
                spec.optional("overlay").flatMap(this::overlays).orElse(Map.of()),
                spec.optional("tuning")
                        .flatMap(value -> value.section("over", "height", "length", "width", "correct"))
                        .flatMap(this::tuning));
        double lowestM = DoubleStream.concat(
                        Stream.concat(
                                        covers.overlays().values().stream(),
                                        drawn.stream().flatMap(pattern -> pattern.overlays().stream()))
                                .mapToDouble(Overlay::thicknessM),
                        covers.planesInPlace().stream().mapToDouble(TuningPlane::heightM))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        if (!ProcessRules.reaches(lowestM, stackup.map(Stackup::lowestCoverM).orElse(0.0))) {
            spec.forbid(
                    List.of("coating"),
                    "is more than a twentieth as thick as a bridge or a tuning plane is high, and is not modelled under one then",
                    "thin or remove it, or raise them");
        }
        return covers;
    }

    /** Whether the spec puts its overlay on some gaps only. */
    static boolean namesGaps(Section spec) {
        return spec.optional("overlay")
                .filter(overlay -> overlay.node() instanceof Node.Mapping keys
                        && Optional.ofNullable(keys.entries().get("gaps"))
                                .filter(gaps -> !isAll(gaps.node()))
                                .isPresent())
                .isPresent();
    }

    private static boolean isAll(Node node) {
        return node instanceof Node.Scalar word && Spelling.fold(word.text()).equals("all");
    }

    /** One drawn gap's own. */
    static Optional<Overlay> overlay(Value value) {
        return value.section(OVERLAY_KEYS).flatMap(CoversReader::overlay);
    }

    /** The pattern with the spec's overlay on each gap that has none of its own. */
    public static Pattern covered(Pattern drawn, Covers covers) {
        List<Element> gaps = IntStream.range(0, drawn.gaps().size())
                .mapToObj(index -> {
                    Element gap = drawn.gaps().get(index);
                    return gap.under(gap.overlay().or(() -> covers.overlayOn(index)));
                })
                .toList();
        return new Pattern(gaps, drawn.strips());
    }

    private static Optional<Overlay> overlay(Section keys) {
        Optional<Double> thicknessM = keys.requiredPositive("thickness", Dimension.LENGTH, "3 um");
        Optional<Double> widthM = keys.requiredPositive("width", Dimension.LENGTH, "20 um");
        Optional<Double> permittivity = keys.orDefault("permittivity", value -> value.number(1, 100), Optional.of(1.0));
        Optional<Double> lossTangent = keys.orDefault("lossTangent", value -> value.number(0, 1), Optional.of(0.0));
        return permittivity.flatMap(real -> lossTangent.flatMap(tangent -> Optionals.both(
                thicknessM, widthM, (thickness, width) -> new Overlay(thickness, real, tangent, width))));
    }

    private Optional<Map<Integer, Overlay>> overlays(Value value) {
        return value.section(Stream.concat(Stream.of(OVERLAY_KEYS), Stream.of("gaps"))
                        .toArray(String[]::new))
                .flatMap(keys -> Optionals.both(
                        overlay(keys),
                        gaps.flatMap(count ->
                                chosen(keys, "gaps", count, "gap").flatMap(places -> mirrored(keys, places, count))),
                        (overlay, places) ->
                                places.stream().collect(Collectors.toMap(place -> place, place -> overlay))));
    }

    private Optional<List<Integer>> mirrored(Section keys, List<Integer> places, int count) {
        return spec.has("geometry") || places.stream().allMatch(place -> places.contains(count - 1 - place))
                ? Optional.of(places)
                : keys.optional("gaps")
                        .orElseThrow()
                        .refuse(
                                "is not the same from both ends, as a designed filter is",
                                "name each gap with its mirror image, as in [1, " + count + "]");
    }

    private Optional<Covers.Tuning> tuning(Section keys) {
        Optional<List<Integer>> resonators = gaps.flatMap(count -> chosen(keys, "over", count - 1, "resonator"));
        Optional<Double> heightM = keys.length("height");
        if (heightM.orElse(0.0)
                >= stackup.map(Stackup::ceilingM).orElse(OptionalDouble.empty()).orElse(Double.POSITIVE_INFINITY)) {
            keys.forbid(
                    List.of("height"),
                    "is not below the lid",
                    "lower it, or raise `" + (spec.has("housing") ? "housing.above" : "lid.height") + "`");
        }
        OptionalDouble lengthM = Optionals.unboxed(keys.length("length"));
        OptionalDouble widthM = Optionals.unboxed(keys.length("width"));
        Optional<List<Double>> errors = keys.orDefault(
                "correct",
                value -> value.oneOrList(MOST_ERRORS, item -> item.scalar(CoversReader::error)),
                Optional.of(List.of()));
        return Optionals.both(
                resonators,
                errors,
                (places, wanted) -> new Covers.Tuning(
                        places.stream()
                                .map(place -> new TuningPlane(
                                        place, heightM.orElse(Double.POSITIVE_INFINITY), lengthM, widthM))
                                .toList(),
                        heightM.isPresent(),
                        wanted));
    }

    private static double error(String text) throws Refusal {
        double error = Quantity.parse(text, Dimension.FRACTION).si();
        if (error == 0 || Math.abs(error) > LARGEST_ERROR) {
            throw new Refusal(
                    "is out of range", "give how far the built filter lies off, as in -1 % for too low, up to 30 %");
        }
        return error;
    }

    /** A number, a list of them, or `all`, the default. They are written from 1 and returned from 0, rising. */
    private static Optional<List<Integer>> chosen(Section keys, String key, int count, String noun) {
        if (count < 1) {
            return keys.refuse("has no " + noun + " to stand over", "draw one, or remove it");
        }
        Optional<Value> given = keys.optional(key).filter(value -> !isAll(value.node()));
        if (given.isEmpty()) {
            return Optional.of(IntStream.range(0, count).boxed().toList());
        }
        return given.get()
                .oneOrList(Prototype.HIGHEST_ORDER + 1, item -> item.whole(1, count))
                .flatMap(numbers -> numbers.isEmpty() || Set.copyOf(numbers).size() < numbers.size()
                        ? given.get()
                                .refuse(
                                        "must name at least one " + noun + ", and none twice",
                                        "correct it, or write `all`")
                        : Optional.of(numbers.stream()
                                .map(number -> number - 1)
                                .sorted()
                                .toList()));
    }
}
