package dev.coplanar.filter.analysis.rule;

import dev.coplanar.filter.mask.Bridge;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.support.text.Decimals;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** For a broken design rule: the part of the layout at its worst place, and the key that sizes that part. */
record RuleAdvice(Mask mask) {
    private static final String OR_FINER = ", or choose a finer process";
    private static final double GRID_M = 1e-9;
    private static final double NM_PER_UM = 1e3;

    static final String DRILL = "the vias are too small; enlarge substrate.viaFence.drill" + OR_FINER;

    String width(Spot worst) {
        OptionalInt gap = gapAt(worst);
        Optional<Element.Trace> trace = gap.isPresent() ? element(gap).narrowestTrace(mask.line()) : Optional.empty();
        String advice;
        double reachM = mask.line().widthM() / 2
                + (gap.isPresent() ? Pattern.of(element(gap)).cutDepthM(mask.line()) : 0);
        if (Math.abs(worst.yM()) > reachM && !isAtAPad(worst)) {
            advice = "a ground is too narrow; enlarge feed.groundWidth";
        } else if (isAtAPad(worst)) {
            advice = "the metal at a feed's end is too narrow; enlarge the sizes in feed";
        } else if (trace.isPresent()
                && (element(gap).ties(mask.line()).isEmpty()
                        || Math.abs(worst.yM()) >= mask.line().stripM() / 2 - GRID_M)) {
            advice = "the metal in " + name(gap) + " is too narrow; "
                    + trace.get().remedy();
        } else {
            advice = "a piece of the strip is too narrow or too short; enlarge line.strip, or its length or width";
        }
        return advice + OR_FINER;
    }

    String spacing(Spot worst) {
        OptionalInt gap = gapAt(worst);
        return (gap.isPresent() && element(gap).narrowestSpace().isPresent() && isInASpaceOf(element(gap), worst)
                        ? "the space in " + name(gap) + " is too narrow; enlarge geometry.gaps[" + gap.getAsInt() + "]."
                                + element(gap).narrowestSpace().orElseThrow().key()
                        : "the slots are too narrow; enlarge line.slot")
                + OR_FINER;
    }

    String bridgeWidth(Spot worst) {
        return "the bridge over " + nextBridgesGap(worst) + " is too narrow; enlarge its overlay's width" + OR_FINER;
    }

    String bridgeSpacing(Spot worst) {
        return "the bridge over " + nextBridgesGap(worst)
                + " is too near the one before it; give their overlays a smaller width" + OR_FINER;
    }

    String drillToEdge(Spot worst) {
        double heightM = Math.abs(worst.yM());
        boolean nearerTheSlot =
                heightM - mask.line().widthM() / 2 <= mask.outline().topM() - heightM + GRID_M;
        return (nearerTheSlot || isAtAPad(worst)
                        ? "the vias are too near the slots; enlarge substrate.viaFence.offset"
                        : "the vias are too near the grounds' outer edges; enlarge feed.groundWidth")
                + OR_FINER;
    }

    String drillToDrill(double leastM) {
        long pitchNm = mask.vias().get(0).drillNm() + Math.round(leastM * Mask.NM_PER_M);
        return "the vias are too near each other; enlarge substrate.viaFence.pitch to "
                + Decimals.roundedUp((double) pitchNm / NM_PER_UM, 0) + " um or more, or use a smaller drill"
                + OR_FINER;
    }

    /** A gap's spaces lie in the strip, and a strap's in the ground. */
    private boolean isInASpaceOf(Element element, Spot spot) {
        return element.cuts(mask.line()).isEmpty()
                ? Math.abs(spot.yM()) <= mask.line().stripM() / 2 + GRID_M
                : Math.abs(spot.yM()) >= mask.line().widthM() / 2 - GRID_M;
    }

    private Element element(OptionalInt gap) {
        return mask.pattern().gaps().get(gap.getAsInt());
    }

    /** That of the first bridge that lies at the spot or to its right. */
    private String nextBridgesGap(Spot spot) {
        return name(mask.bridges().stream()
                .filter(bridge -> bridge.patch().rightM() > spot.xM())
                .mapToInt(Bridge::gap)
                .findFirst());
    }

    private boolean isAtAPad(Spot spot) {
        double beyondPlaneM = Math.max(-spot.xM(), spot.xM() - mask.pattern().lengthM());
        return mask.feed().pad().isPresent() && beyondPlaneM > mask.feed().uniformM() + GRID_M;
    }

    private OptionalInt gapAt(Spot spot) {
        Pattern pattern = mask.pattern();
        return IntStream.range(0, pattern.gaps().size())
                .filter(gap -> spot.xM() >= pattern.gapStartM(gap) - GRID_M
                        && spot.xM()
                                <= pattern.gapStartM(gap)
                                        + pattern.gaps().get(gap).lengthM()
                                        + GRID_M)
                .findFirst();
    }

    private static String name(OptionalInt gap) {
        return "gap G" + (gap.getAsInt() + 1);
    }
}
