package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.design.line.SlotMode;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Warns where the slot-line wave, which the prediction leaves out, would resonate in the passband. */
public final class SlotModeReview {
    private SlotModeReview() {}

    public static Optional<Fault> warning(Mask mask, FilterDesign design) {
        Function<SlotMode, List<Double>> resonancesHz = mode ->
                mode.resonancesHz(mask.pattern(), mask.line(), mask.feed().lengthM());
        return design.covers()
                .slotMode()
                .filter(mode ->
                        mode.bridges().isEmpty() && !resonancesHz.apply(mode).isEmpty())
                .map(mode -> design.spec()
                        .source()
                        .fault(
                                "response",
                                "with no bridges, the slot-line mode resonates between the feeds' ends "
                                        + (mask.pattern().isGrounded() ? "or the straps " : "") + "near "
                                        + resonancesHz.apply(mode).stream()
                                                .map(Printed::frequency)
                                                .collect(Collectors.joining(" and "))
                                        + ", in the passband, where any asymmetry would cut a notch",
                                "join the grounds with an overlay or bond wires"
                                        + mode.quietFeedM(mask.pattern(), mask.feed(), mask.line()).stream()
                                                .filter(feedM ->
                                                        feedM != mask.feed().uniformM())
                                                .mapToObj(feedM -> ", or make feed.length " + Printed.length(feedM))
                                                .collect(Collectors.joining())));
    }
}
