package dev.coplanar.filter.design;

import dev.coplanar.filter.geometry.FingerGap;
import dev.coplanar.filter.geometry.Gap;
import dev.coplanar.filter.numerics.Printed;

/** Names a gap's type: all of its shape but its length. */
public final class GapName {
    private GapName() {}

    public static String of(Gap gap) {
        return shape(gap) + (gap.overlay().isPresent() ? ", overlaid" : "");
    }

    private static String shape(Gap gap) {
        if (!(gap instanceof FingerGap fingers)) {
            return "simple";
        }
        return fingers.fingers() + " fingers " + Printed.length(fingers.spacingM()) + " apart"
                + (fingers.innerWidthM().isPresent()
                        ? ", inner " + Printed.length(fingers.innerWidthM().getAsDouble()) + " wide"
                        : "")
                + (fingers.innerTipM() != fingers.spacingM()
                        ? ", inner tip " + Printed.length(fingers.innerTipM())
                        : "")
                + (fingers.outerTipM() != fingers.spacingM()
                        ? ", outer tip " + Printed.length(fingers.outerTipM())
                        : "");
    }
}
