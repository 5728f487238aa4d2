package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.support.numerics.Waves;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;

/**
 * A gap's Q as the paper measures it: that of a half-wave resonator between the gap and its mirror image. The two ends
 * radiate together, so this is well below what one gap's own loss suggests.
 */
final class GapLoss {
    /** The solver's quadrature leaves about this much in a power balance; less is no loss. */
    private static final double NOISE = 1e-7;

    private GapLoss() {}

    /** The gap and its mirror image, with a resonant strip on the given side of the gap. */
    static Pattern resonator(GalerkinSolver solver, Element gap, Side side) {
        Element first = side == Side.RIGHT ? gap : gap.mirrored();
        Inverter inverter = Inverter.of(solver.scattering(first));
        double wavenumberPerM = solver.wavenumberPerM().getReal();
        double stripM = Inverter.resonantStripM(Topology.HALF_WAVE, inverter, inverter.mirrored(), wavenumberPerM);
        // A long gap may take up more than the whole half wave; the next resonance is then the first that can be drawn.
        stripM += Math.max(0, Math.ceil(-stripM * wavenumberPerM / Math.PI)) * Math.PI / wavenumberPerM;
        return new Pattern(
                List.of(first, first.mirrored()), List.of(Math.max(stripM, Blocks.shortestLinkM(solver.line()))));
    }

    /** One over the unloaded Q, for the half-wave line's reactance slope that eq. 5, 6 and 15 assume. */
    static double inverseQ(GalerkinSolver solver, Pattern resonator) {
        Chain chain = solver.chain(resonator);
        double stripM = resonator.stripsM().get(0);
        // A half wave meets its two ends with opposite voltages, and a full wave with equal ones.
        double parity = Math.copySign(
                1,
                chain.block(0)
                        .s22()
                        .multiply(Waves.travelled(chain.wavenumberPerM(), stripM))
                        .getReal());
        double leaving = 0;
        for (int port = 0; port < chain.ports(); port++) {
            leaving += Math.pow(
                            chain.scattering(port, 1)
                                    .add(chain.scattering(port, 2).multiply(parity))
                                    .abs(),
                            2)
                    / 2;
        }
        double alongStrip = -2 * chain.wavenumberPerM().getImaginary() * stripM;
        return (alongStrip - Math.log(leaving)) / Math.PI;
    }

    /** From one over Q with radiation alone, with the dielectric's loss added, and with the metal's too. */
    static QualityFactor split(double radiating, double withDielectric, double withAll) {
        return new QualityFactor(q(radiating), q(withAll - withDielectric), q(withDielectric - radiating));
    }

    private static double q(double inverseQ) {
        return inverseQ < NOISE ? Double.POSITIVE_INFINITY : 1 / inverseQ;
    }
}
