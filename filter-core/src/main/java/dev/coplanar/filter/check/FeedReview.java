package dev.coplanar.filter.check;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.layout.Mask;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.ArrayList;
import java.util.List;

/** Warns where the feeds and grounds that are drawn depart from the endless, unbounded line that was solved. */
final class FeedReview {
    /** In distances from ground to ground. By conformal mapping, this raises the impedance by about 0.5 %. */
    private static final double LEAST_GROUND_WIDTHS = 2;

    /** Such a step reflects -26 dB. */
    private static final double LARGEST_PAD_MISMATCH = 0.1;

    private FeedReview() {}

    static List<Fault> warnings(Mask mask, FilterSpec spec) {
        List<Fault> warnings = new ArrayList<>();
        double widthM = mask.line().widthM();
        double groundM = mask.outline().topM() - widthM / 2;
        // The field ends at a fence, so the ground behind one does not matter.
        if (mask.vias().isEmpty() && !ProcessRules.reaches(groundM, LEAST_GROUND_WIDTHS * widthM)) {
            warnings.add(spec.source()
                    .fault(
                            "feed.groundWidth",
                            "the grounds are only " + Printed.length(groundM)
                                    + " wide, and the prediction takes them as unbounded",
                            "make feed.groundWidth at least " + Printed.length(1.005 * LEAST_GROUND_WIDTHS * widthM)));
        }
        double nearFieldM = mask.feed().overhangM() + widthM;
        if (!mask.pattern().gaps().isEmpty()
                && !ProcessRules.reaches(mask.feed().uniformM(), nearFieldM)) {
            warnings.add(spec.source()
                    .fault(
                            "feed.length",
                            "the feeds end within the outer gaps' near field, and the prediction takes them as endless",
                            "make feed.length at least " + Printed.length(1.005 * nearFieldM)));
        }
        mask.feed()
                .pad()
                .filter(pad -> !(Math.abs(pad.impedanceRatio() - 1) <= LARGEST_PAD_MISMATCH))
                .ifPresent(pad -> warnings.add(spec.source()
                        .fault(
                                "feed.end",
                                "the pads have about " + Printed.percent(pad.impedanceRatio())
                                        + " of the line's impedance, and the prediction leaves out their reflection",
                                "choose a probe or connector whose pad is nearer to the strip's width")));
        return warnings;
    }
}
