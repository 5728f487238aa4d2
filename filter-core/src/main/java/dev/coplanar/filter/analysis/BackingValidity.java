package dev.coplanar.filter.analysis;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.block.Extras;
import dev.coplanar.filter.em.kernel.FenceWall;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can go wrong between the top ground and a metal backing. */
final class BackingValidity {
    /** Up to this share of a wavelength in the layers, a row of vias reflects as a wall does. */
    private static final double WIDEST_PITCH_WAVELENGTHS = 1.0 / 8;

    private static final double LEAST_NOTED_DB = 0.005;

    private BackingValidity() {}

    static List<Doubt> doubts(FilterSpec spec, GalerkinSolver center, double leakShare) {
        Source source = spec.source();
        if (spec.stackup().hasUnfencedBacking()) {
            double errorDb = leakShare * ChainResponse.leakyPortErrorDb(center.wavenumberPerM());
            return List.of(new Doubt(
                    source.fault(
                            "substrate.backing",
                            "with no via fence the filter leaks into the parallel-plate wave at "
                                    + Printed.frequency(spec.centerHz())
                                    + " as at every frequency"
                                    + (errorDb < LEAST_NOTED_DB
                                            ? ""
                                            : ", which makes each loss uncertain by " + Printed.number(errorDb) + " dB")
                                    + "; the prediction lets the wave run off, but a real board's edges send it back",
                            "add substrate.viaFence"),
                    Doubt.EVERYWHERE,
                    Doubt.Echo.OF_EDGES));
        }
        if (spec.stackup().fence().isEmpty()) {
            return List.of();
        }
        ViaFence fence = spec.stackup().fence().get();
        double highestHz = spec.band().toHz();
        List<Doubt> doubts = new ArrayList<>();
        double sparseHz = WIDEST_PITCH_WAVELENGTHS * spec.stackup().slowestSpeedMPerS() / fence.pitchM();
        if (sparseHz < highestHz) {
            doubts.add(new Doubt(
                    source.fault(
                            "substrate.viaFence.pitch",
                            "the via fence is too sparse from " + Printed.frequency(sparseHz)
                                    + " up, where it leaks and the prediction takes it as a wall",
                            closerVias(spec, fence, Printed.roundedDown(fence.pitchM() * sparseHz / highestHz))),
                    Doubt.from(sparseHz),
                    new Doubt.OpenFence()));
        }
        double guidesHz = FenceWall.guidesFromHz(spec.stackup(), center.line());
        if (guidesHz < highestHz) {
            double nearerM = FenceWall.wallM(fence, center.line()) * (1 - guidesHz / highestHz);
            // Between walls the wave does not spread, so all of it comes back from the board's ends.
            doubts.add(new Doubt(
                    source.fault(
                            "substrate.viaFence.offset",
                            "the via fences are so far out that they guide a wave of their own from "
                                    + Printed.frequency(guidesHz / FenceWall.CUT_OFF_MARGIN)
                                    + " up, which passes under the filter",
                            "bring each row " + Printed.length(Printed.roundedUp(nearerM))
                                    + " nearer the centre line, by a smaller offset or a narrower line"),
                    Doubt.from(guidesHz),
                    new Doubt.Echo(1)));
        }
        return doubts;
    }

    /**
     * A fence that goes round cuts is solved as if it lay that much further out, which holds while that guides nothing.
     */
    static Optional<Doubt> ofDetour(FilterSpec spec, Line line, Pattern pattern) {
        double depthM = Extras.roundedM(pattern.cutDepthM(line));
        double guidesHz = FenceWall.guidesFromHz(spec.stackup().withFenceMoved(depthM), line);
        return depthM == 0 || guidesHz >= spec.band().toHz()
                ? Optional.empty()
                : Optional.of(new Doubt(
                        spec.source()
                                .fault(
                                        "substrate.viaFence",
                                        "the via fences go so far out round a strap's cuts that the space between them may resonate from "
                                                + Printed.frequency(guidesHz) + " up",
                                        "use shallower cuts, a narrower line or a smaller offset, or keep the sweep and the limits lower"),
                        Doubt.from(guidesHz),
                        new Doubt.Unbounded()));
    }

    /** The holes must keep their distance, so a finer pitch may need a finer drill. */
    private static String closerVias(FilterSpec spec, ViaFence fence, double pitchM) {
        double drillM = Printed.roundedDown(
                pitchM - spec.process().map(ProcessRules::minDrillToDrillM).orElse(pitchM / 4));
        String reduce = "reduce the pitch to " + Printed.length(pitchM);
        if (ProcessRules.reaches(drillM, fence.drillM())) {
            return reduce;
        }
        return drillM > 0
                        && ProcessRules.reaches(
                                drillM,
                                spec.process().map(ProcessRules::minDrillM).orElse(0.0))
                ? reduce + " and the drill to " + Printed.length(drillM)
                : "the process has no vias " + Printed.length(pitchM)
                        + " apart, so choose a finer one, or keep the sweep and the limits lower";
    }
}
