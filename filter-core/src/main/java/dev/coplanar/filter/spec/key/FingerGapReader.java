package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Numbers;
import dev.coplanar.filter.support.quantity.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An item of {@code geometry.gaps} with {@code type: interdigital}. */
public final class FingerGapReader implements ElementReader {
    private static final int MOST_FINGERS = 25;

    @Override
    public List<String> keys() {
        return List.of("fingers", "spacing", "overlap", "outerFingers", "innerWidth", "innerTip", "outerTip");
    }

    @Override
    public Optional<Element> read(Section gap, List<String> foreignKeys) {
        gap.forbid(
                foreignKeys,
                "does not belong to an interdigital gap",
                "remove it: the length is `overlap` plus the clearance beyond each tip");
        Optional<Integer> fingers =
                gap.required("fingers", "3").flatMap(value -> value.scalar(FingerGapReader::fingers));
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
        return Optional.of(new FingerGap(
                fingers.get(),
                spacingM.get(),
                overlapM.get(),
                outer.get(),
                innerWidthM,
                innerTipM.get(),
                outerTipM.get(),
                Optional.empty()));
    }

    public static int fingers(String text) throws Refusal {
        int fingers = Numbers.whole(text, 3, MOST_FINGERS);
        if (fingers % 2 == 0) {
            throw new Refusal("is even, which would excite the slot-line mode", "give an odd number");
        }
        return fingers;
    }
}
