package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.spec.Feed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.SpecException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Sizes the pads of a probe or a connector, as near to the line's impedance as they and the process allow. */
final class PadSizer {
    private static final double PROBE_PITCH_M = 150e-6;

    // The land of Samtec's SMA-J-P-X-ST-EM1, as KiCad's footprint library draws it.
    private static final double PIN_PAD_WIDTH_M = 1.27e-3;
    private static final double PIN_PAD_LENGTH_M = 3.6e-3;
    private static final double LEG_PAD_FROM_M = 2.15e-3;
    private static final double LEG_PAD_WIDTH_M = 1.35e-3;

    private final FilterSpec spec;
    private final Feed feed;
    private final Line line;
    private final LineEstimate estimate;
    private final ProcessRules rules;

    PadSizer(FilterSpec spec, Line line) {
        this.spec = spec;
        this.line = line;
        feed = spec.feed();
        estimate = LineEstimate.on(spec.stackup());
        rules = spec.process().orElse(new ProcessRules(0, 0));
    }

    Optional<Pad> pad() {
        return switch (feed.end()) {
            case PLAIN -> Optional.empty();
            case PROBE -> Optional.of(probe());
            case CONNECTOR -> Optional.of(connector());
        };
    }

    /** Leaves room for contacts a third of the pitch wide. */
    private Pad probe() {
        double pitchM = feed.pitchM().orElse(PROBE_PITCH_M);
        double groundEdgeM = 2 * pitchM / 3;
        double widestSlotM = groundEdgeM - Math.max(pitchM / 3, rules.minWidthM()) / 2;
        if (widestSlotM <= 0 || widestSlotM < rules.minSpacingM()) {
            throw new SpecException(List.of(spec.source()
                    .fault(
                            "feed.pitch",
                            "the process cannot fit a signal pad and two slots between the probe's ground contacts",
                            "give a larger feed.pitch, or choose a finer process")));
        }
        return matched(
                slotM -> new Line(2 * (groundEdgeM - slotM), slotM),
                widestSlotM,
                feed.padLengthM().orElse(Math.max(2 * pitchM / 3, rules.minWidthM())),
                1.5 * pitchM);
    }

    private Pad connector() {
        double widthM = feed.padWidthM().orElse(PIN_PAD_WIDTH_M);
        double widestSlotM = Math.max(LEG_PAD_FROM_M - widthM / 2, Math.max(widthM / 4, rules.minSpacingM()));
        return matched(
                slotM -> new Line(widthM, slotM),
                widestSlotM,
                feed.padLengthM().orElse(PIN_PAD_LENGTH_M),
                widthM / 2 + widestSlotM + LEG_PAD_WIDTH_M);
    }

    /** @param withSlot lines whose impedance rises with their slot */
    private Pad matched(DoubleFunction<Line> withSlot, double widestSlotM, double lengthM, double reachM) {
        double finestSlotM =
                spec.process().isPresent() ? rules.minSpacingM() : Math.min(line.slotM(), widestSlotM / 10);
        DoubleUnaryOperator excess = slotM -> estimate.impedanceRatio(withSlot.apply(slotM), line) - 1;
        double slotM;
        if (excess.applyAsDouble(finestSlotM) >= 0) {
            slotM = finestSlotM;
        } else if (excess.applyAsDouble(widestSlotM) <= 0) {
            slotM = widestSlotM;
        } else {
            slotM = new BrentSolver(1e-10).solve(200, excess::applyAsDouble, finestSlotM, widestSlotM);
        }
        return new Pad(withSlot.apply(slotM), lengthM, reachM, 1 + excess.applyAsDouble(slotM));
    }
}
