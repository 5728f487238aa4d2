package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.Doubt;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Pad;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.stream.Stream;

/** Doubts the prediction where the feeds and grounds that are drawn depart from the endless, unbounded line. */
public final class FeedReview {

    /** In distances from ground to ground. By conformal mapping, this raises the impedance by about 0.5 %. */
    private static final double LEAST_GROUND_WIDTHS = 2;

    /**
     * Beside grounds of one such distance, openEMS finds a resonator on alumina 0.5 % lower and radiating 9.5 times as
     * much. Beside three it finds 0.03 % and 2.7 times, which is less than falling as the square and in proportion gives.
     */
    private static final double DETUNING_AT_ONE_WIDTH = 0.005;

    private static final double ECHO_AT_ONE_WIDTH = (9.5 - 1) / 2;

    /** Such a step reflects -26 dB. */
    private static final double LARGEST_PAD_MISMATCH = 0.1;

    private FeedReview() {}

    public static List<Fault> warnings(Mask mask, FilterSpec spec) {
        return doubts(mask, spec).stream().map(Doubt::warning).distinct().toList();
    }

    static List<Doubt> doubts(Mask mask, FilterSpec spec) {
        Source source = spec.source();
        return Stream.of(grounds(mask, source), nearField(mask, source), pads(mask, spec))
                .flatMap(doubts -> doubts)
                .toList();
    }

    private static Stream<Doubt> grounds(Mask mask, Source source) {
        double widthM = mask.line().widthM();
        double groundM = mask.outline().topM() - widthM / 2;
        // The field ends at a fence, so the ground behind one does not matter.
        if (!mask.vias().isEmpty() || ProcessRules.reaches(groundM, LEAST_GROUND_WIDTHS * widthM)) {
            return Stream.empty();
        }
        Fault warning = source.fault(
                "feed.groundWidth",
                "the grounds are only " + Printed.length(groundM) + " wide, and the prediction takes them as unbounded",
                "make feed.groundWidth at least " + Printed.length(Printed.roundedUp(LEAST_GROUND_WIDTHS * widthM)));
        double widths = groundM / widthM;
        Stream<Doubt.Effect> effects = widths < 1
                ? Stream.of(new Doubt.Unbounded())
                : Stream.of(
                        new Doubt.Detuning(DETUNING_AT_ONE_WIDTH / (widths * widths)),
                        new Doubt.Echo(ECHO_AT_ONE_WIDTH / widths));
        return effects.map(effect -> new Doubt(warning, Doubt.EVERYWHERE, effect));
    }

    /** A field that is confined to a width W dies away as exp(-pi x / W), out to the feed's end and back again. */
    private static Stream<Doubt> nearField(Mask mask, Source source) {
        double widthM = mask.line().widthM();
        double nearFieldM = mask.feed().overhangM() + widthM;
        if (mask.pattern().gaps().isEmpty() || ProcessRules.reaches(mask.feed().uniformM(), nearFieldM)) {
            return Stream.empty();
        }
        double clearM = mask.feed().uniformM() - mask.feed().overhangM();
        return Stream.of(new Doubt(
                source.fault(
                        "feed.length",
                        "the feeds end within the outer gaps' near field, and the prediction takes them as endless",
                        "make feed.length at least " + Printed.length(Printed.roundedUp(nearFieldM))),
                Doubt.EVERYWHERE,
                new Doubt.PortReflection(Math.exp(-2 * Math.PI * clearM / widthM), 0)));
    }

    /** A length theta of line between two steps of reflection G reflects 2 G sin(theta). */
    private static Stream<Doubt> pads(Mask mask, FilterSpec spec) {
        double radianHz = spec.stackup().slowestSpeedMPerS()
                / (2 * Math.PI * (mask.feed().lengthM() - mask.feed().uniformM()));
        return mask.feed().pad().stream()
                .map(Pad::impedanceRatio)
                .filter(ratio -> !(Math.abs(ratio - 1) <= LARGEST_PAD_MISMATCH))
                .map(ratio -> new Doubt(
                        spec.source()
                                .fault(
                                        "feed.end",
                                        "the pads have about " + Printed.percent(ratio)
                                                + " of the line's impedance, and the prediction leaves out their reflection",
                                        "choose a probe or connector whose pad is nearer to the strip's width"),
                        Doubt.EVERYWHERE,
                        new Doubt.PortReflection(2 * Math.abs(ratio - 1) / (ratio + 1), radianHz)));
    }
}
