package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Optional;
import java.util.stream.Collectors;

/** Warns where the slot-line wave, which the prediction leaves out, would resonate in the passband. */
public final class SlotModeReview {
    private SlotModeReview() {}

    public static Optional<Fault> warning(Mask mask, FilterDesign design) {
        double lengthM = mask.outline().rightM() - mask.outline().leftM();
        return design.covers()
                .slotMode()
                .filter(mode ->
                        mode.bridges().isEmpty() && !mode.resonancesHz(lengthM).isEmpty())
                .map(mode -> design.spec()
                        .source()
                        .fault(
                                "response",
                                "with no bridges, the slot-line mode resonates between the feeds' ends near "
                                        + mode.resonancesHz(lengthM).stream()
                                                .map(Printed::frequency)
                                                .collect(Collectors.joining(" and "))
                                        + ", in the passband, where any asymmetry would cut a notch",
                                "join the grounds with an overlay or bond wires"
                                        + mode.quietFeedM(mask.pattern(), mask.feed(), mask.line()).stream()
                                                .mapToObj(feedM -> ", or make feed.length " + Printed.length(feedM))
                                                .collect(Collectors.joining())));
    }
}
