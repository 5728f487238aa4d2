package dev.coplanar.filter.spec;

import dev.coplanar.filter.geometry.FingerGap;
import dev.coplanar.filter.geometry.Gap;
import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Overlay;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.geometry.Side;
import dev.coplanar.filter.geometry.SimpleGap;
import dev.coplanar.filter.input.Dimension;
import dev.coplanar.filter.input.Numbers;
import dev.coplanar.filter.input.Optionals;
import dev.coplanar.filter.input.Refusal;
import dev.coplanar.filter.input.Section;
import dev.coplanar.filter.input.Value;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The key {@code geometry}.
 *
 * @param stripM the line's, if the spec gives it
 */
record GeometryReader(OptionalDouble stripM) {

    private static final int MOST_GAPS = Prototype.HIGHEST_ORDER + 1;
    private static final int MOST_FINGERS = 25;
    private static final List<String> FINGER_KEYS =
            List.of("fingers", "spacing", "overlap", "outerFingers", "innerWidth", "innerTip", "outerTip");

    private enum GapType {
        SIMPLE,
        INTERDIGITAL
    }

    Optional<Pattern> read(Value value) {
        return value.section("gaps", "strips").flatMap(geometry -> {
            Optional<List<Gap>> gaps = geometry.required("gaps", "[{type: simple, length: 0.1 mm}]")
                    .flatMap(list -> list.list(MOST_GAPS, this::gap));
            Optional<List<Double>> stripsM = geometry.orDefault(
                    "strips", list -> list.list(MOST_GAPS, GeometryReader::sizeM), Optional.of(List.of()));
            Value blamed = geometry.optional("strips").orElse(value);
            return gaps.flatMap(cuts -> stripsM.flatMap(lengthsM -> pattern(cuts, lengthsM, blamed)));
        });
    }

    private static Optional<Pattern> pattern(List<Gap> gaps, List<Double> stripsM, Value blamed) {
        int needed = gaps.isEmpty() ? 1 : gaps.size() - 1;
        if (stripsM.size() == needed) {
            return Optional.of(new Pattern(gaps, stripsM));
        }
        return blamed.refuse(
                "has " + count(stripsM.size(), "strip") + " for " + count(gaps.size(), "gap"),
                gaps.isEmpty()
                        ? "give `strips` exactly one length, that of the plain line"
                        : "give `strips` " + count(needed, "length") + ", one between each gap and the next");
    }

    private static Optional<Double> sizeM(Value value) {
        return value.positive(Dimension.LENGTH);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Optional<Gap> gap(Value item) {
        return item.section(
                        "type",
                        "length",
                        "fingers",
                        "spacing",
                        "overlap",
                        "outerFingers",
                        "innerWidth",
                        "innerTip",
                        "outerTip",
                        "overlay")
                .flatMap(gap -> {
                    Optional<Overlay> overlay = gap.optional("overlay").flatMap(CoversReader::overlay);
                    return gap.required("type", "simple")
                            .flatMap(type -> type.choice(GapType.class))
                            .flatMap(type -> type == GapType.SIMPLE ? simple(gap) : interdigital(gap))
                            .map(cut -> cut.under(overlay));
                });
    }

    private Optional<Gap> simple(Section gap) {
        boolean fingered =
                gap.forbid(FINGER_KEYS, "does not belong to a simple gap", "remove it, or write `type: interdigital`");
        return (fingered ? gap.optional("length") : gap.required("length", "0.1 mm"))
                .flatMap(GeometryReader::sizeM)
                .map(SimpleGap::new);
    }

    private Optional<Gap> interdigital(Section gap) {
        gap.forbid(
                List.of("length"),
                "does not belong to an interdigital gap",
                "remove it: the length is `overlap` plus the clearance beyond each tip");
        Optional<Integer> fingers =
                gap.required("fingers", "3").flatMap(value -> value.scalar(GeometryReader::fingers));
        Optional<Double> spacingM = gap.required("spacing", "40 um").flatMap(GeometryReader::sizeM);
        Optional<Double> overlapM =
                gap.required("overlap", "0.5 mm").flatMap(value -> value.positiveOrZero(Dimension.LENGTH));
        Optional<Side> outer = gap.orDefault("outerFingers", value -> value.choice(Side.class), Optional.of(Side.LEFT));
        OptionalDouble innerWidthM = Optionals.unboxed(gap.length("innerWidth"));
        Optional<Double> innerTipM = gap.orDefault("innerTip", GeometryReader::sizeM, spacingM);
        Optional<Double> outerTipM = gap.orDefault("outerTip", GeometryReader::sizeM, spacingM);
        if (innerTipM.isEmpty()
                || outerTipM.isEmpty()
                || fingers.isEmpty()
                || spacingM.isEmpty()
                || overlapM.isEmpty()
                || outer.isEmpty()) {
            return Optional.empty();
        }
        return fitted(
                new FingerGap(
                        fingers.get(),
                        spacingM.get(),
                        overlapM.get(),
                        outer.get(),
                        innerWidthM,
                        innerTipM.get(),
                        outerTipM.get(),
                        Optional.empty()),
                gap);
    }

    static int fingers(String text) throws Refusal {
        int fingers = Numbers.whole(text, 3, MOST_FINGERS);
        if (fingers % 2 == 0) {
            throw new Refusal("is even, which would excite the slot-line mode", "give an odd number");
        }
        return fingers;
    }

    private Optional<Gap> fitted(FingerGap fingers, Section gap) {
        if (stripM.isEmpty()) {
            return Optional.of(fingers);
        }
        // The slot plays no part in a finger's width.
        double widthM = fingers.fingerWidthM(new Line(stripM.getAsDouble(), 0));
        if (widthM >= 1e-9) {
            return Optional.of(fingers);
        }
        return fingers.innerWidthM().isPresent()
                ? gap.refuse(
                        "does not fit: `innerWidth` and the spaces leave no metal for the outer fingers",
                        "use less `innerWidth` or spacing, fewer fingers or a wider `line.strip`")
                : gap.refuse(
                        "does not fit: the spaces between its " + fingers.fingers()
                                + " fingers take up the whole strip",
                        "use fewer fingers, less spacing or a wider `line.strip`");
    }
}
