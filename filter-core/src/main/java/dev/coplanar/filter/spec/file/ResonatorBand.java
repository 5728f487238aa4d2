package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.material.StackupReader;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** Finds where a drawn resonator first resonates, for a spec that gives no frequency at all. */
final class ResonatorBand {
    private static final int ROUNDS = 3;

    /** Steps make the phase far from proportional to the frequency. */
    private static final int STEPPED_ROUNDS = 6;

    /** Of a line that is given by its impedance: one size over the other, as for 50 ohm on ceramic. */
    private static final double USUAL_SLOT_RATIO = 0.5;

    private static final double LEAST_WIDTH = 0.1;
    private static final double MOST_WIDTH = 0.6;

    private ResonatorBand() {}

    /** Empty after a fault. The stack-up is read anew in each round, since its figures may depend on the frequency. */
    static Optional<Band> of(Section spec, LineRequest request, Pattern resonator) {
        double stripM = request.stripM().orElse(request.slotM().orElse(resonator.lengthM() / 30) / USUAL_SLOT_RATIO);
        Line line = new Line(stripM, request.slotM().orElse(USUAL_SLOT_RATIO * stripM));
        boolean isQuarterWave =
                resonator.coupling(0).isShort() != resonator.coupling(1).isShort();
        double resonantRad = isQuarterWave ? Math.PI / 2 : Math.PI;
        double frequencyHz = Vacuum.LIGHT_M_PER_S / (4 * resonator.lengthM()) * resonantRad / Math.PI;
        double startRad = resonator.coupling(0).isShort() ? 0 : Math.PI / 2;
        double passed = 0;
        try {
            for (int round = 0; round < (resonator.strips().get(0).isPlain() ? ROUNDS : STEPPED_ROUNDS); round++) {
                Optional<Stackup> stackup = new StackupReader(Optional.of(frequencyHz)).read(spec);
                if (stackup.isEmpty()) {
                    return Optional.empty();
                }
                GalerkinSolver solver = new FieldSolver(stackup.get(), line, Resolution.ROUGH).at(frequencyHz);
                double lengthRad = solver.wavenumberPerM().getReal() * resonator.lengthM();
                // Until the line's speed is known, a gap may be far outside its range.
                if (round > 0) {
                    TwoPort left = solver.scattering(resonator.gaps().get(0));
                    TwoPort right = solver.scattering(resonator.gaps().get(1));
                    lengthRad = solver.standingWaveRad(resonator.strips().get(0))
                                    .applyAsDouble(startRad + lagRad(resonator, 0, left.s22()), 1)
                            - startRad
                            + lagRad(resonator, 1, right.s11());
                    passed =
                            Math.pow(left.s21().abs(), 2) + Math.pow(right.s21().abs(), 2);
                }
                frequencyHz *= resonantRad / Math.max(lengthRad, 0.1);
            }
        } catch (NumericalException refusal) {
            return spec.refuse(
                    "has no `sweep`, and its resonance was not found: " + refusal.cause(),
                    "add it, as in `sweep: {from: 6 GHz, to: 14 GHz}`");
        }
        // The gaps alone give a 3 dB width of passed / (2 pi).
        return Optional.of(Band.around(frequencyHz, Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, 2 * passed))));
    }

    private static double lagRad(Pattern resonator, int gap, Complex reflection) {
        return -(resonator.coupling(gap).isShort() ? reflection.negate() : reflection).getArgument() / 2;
    }
}
