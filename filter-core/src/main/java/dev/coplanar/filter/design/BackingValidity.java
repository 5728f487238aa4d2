package dev.coplanar.filter.design;

import dev.coplanar.filter.field.FenceWall;
import dev.coplanar.filter.field.PlanarSolver;
import dev.coplanar.filter.geometry.ViaFence;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.Source;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.numerics.Vacuum;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What can go wrong between the top ground and a metal backing. */
final class BackingValidity {
    /** Up to this share of a wavelength in the layers, a row of vias reflects as a wall does. */
    private static final double WIDEST_PITCH_WAVELENGTHS = 1.0 / 8;

    /** Below its cut-off a waveguide's field still reaches from gap to gap. */
    private static final double CUT_OFF_MARGIN = 0.9;

    private static final double LEAST_NOTED_DB = 0.005;

    private BackingValidity() {}

    /** The parallel-plate wave's part in the line's attenuation at the centre. */
    static double leakShare(FilterSpec spec, PlanarSolver center, Supplier<LossAnalysis> losses) {
        if (!spec.stackup().backed() || spec.stackup().fence().isPresent() || center.attenuationDbPerM() == 0) {
            return 0;
        }
        return losses.get().line().leakageDbPerM() / center.attenuationDbPerM();
    }

    static List<Fault> faults(FilterSpec spec, PlanarSolver center, double leakShare) {
        Source source = spec.source();
        if (spec.stackup().fence().isEmpty()) {
            double errorDb = leakShare * ChainResponse.leakyPortErrorDb(center.wavenumberPerM());
            return List.of(source.fault(
                    "substrate.backing",
                    "with no via fence the filter leaks into the parallel-plate wave at "
                            + Printed.frequency(spec.centerHz())
                            + " as at every frequency"
                            + (errorDb < LEAST_NOTED_DB
                                    ? ""
                                    : ", which makes each loss uncertain by " + Printed.number(errorDb) + " dB")
                            + "; the prediction lets the wave run off, but a real board's edges send it back",
                    "add substrate.viaFence"));
        }
        ViaFence fence = spec.stackup().fence().get();
        double speedMPerS = Vacuum.LIGHT_M_PER_S / Math.sqrt(spec.stackup().highestPermittivity());
        double highestHz = spec.band().toHz();
        List<Fault> faults = new ArrayList<>();
        double sparseHz = WIDEST_PITCH_WAVELENGTHS * speedMPerS / fence.pitchM();
        if (sparseHz < highestHz) {
            faults.add(source.fault(
                    "substrate.viaFence.pitch",
                    "the via fence is too sparse from " + Printed.frequency(sparseHz)
                            + " up, where it leaks and the prediction takes it as a wall",
                    "reduce the pitch to " + Printed.length(fence.pitchM() * sparseHz / highestHz)));
        }
        double wallM = FenceWall.wallM(fence, center.line());
        double cutOffHz = speedMPerS / (4 * wallM);
        if (CUT_OFF_MARGIN * cutOffHz < highestHz) {
            faults.add(source.fault(
                    "substrate.viaFence.offset",
                    "the via fences are so far out that they guide a wave of their own from "
                            + Printed.frequency(cutOffHz) + " up, which passes under the filter",
                    "bring each row " + Printed.length(wallM * (1 - CUT_OFF_MARGIN * cutOffHz / highestHz))
                            + " nearer the centre line, by a smaller offset or a narrower line"));
        }
        return faults;
    }
}
