package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A resonator on which a Q is taken. A gap's, as the paper measures it, is that of a half wave between the gap and its
 * mirror image. The two ends radiate together, so this is well below what one gap's own loss suggests.
 *
 * @param delayRad w dphi / dw of one pass, which is twice the slope parameter that the inverters are sized for
 */
record GapLoss(Pattern resonator, double delayRad) {
    /** The solver's quadrature leaves about this much in a power balance; less is no loss. */
    private static final double NOISE = 1e-7;

    /** With the resonant strip on the given side of the gap. */
    static GapLoss besideItsImage(GalerkinSolver solver, Element gap, Side side) {
        Coupling first = Coupling.of(side == Side.RIGHT ? gap : gap.mirrored());
        return between(solver, first, first.mirrored());
    }

    static GapLoss between(GalerkinSolver solver, Coupling left, Coupling right) {
        Inverter first = Inverter.of(solver, left);
        Inverter second = Inverter.of(solver, right);
        double wavenumberPerM = solver.wavenumberPerM().getReal();
        double stripM = Inverter.resonantStripM(first, second, wavenumberPerM);
        double delayRad = left.isShort() == right.isShort() ? Math.PI : Math.PI / 2;
        if (left.isShort() == right.isShort()) {
            // A long gap may take up more than the whole half wave; the next resonance is then the first that can be
            // drawn.
            stripM += Math.max(0, Math.ceil(-stripM * wavenumberPerM / Math.PI)) * Math.PI / wavenumberPerM;
        }
        return new GapLoss(
                Coupling.inARow(List.of(left, right), List.of(Math.max(stripM, Blocks.shortestLinkM(solver.line())))),
                delayRad
                        + beyondPlainRad(solver, left.after(), -first.rightRad() / 2)
                        + beyondPlainRad(solver, right.before(), -second.leftRad() / 2));
    }

    private static double beyondPlainRad(GalerkinSolver solver, Optional<Neck> neck, double lagRad) {
        return neck.map(narrow -> solver.narrowed(narrow.widthM()).delayRad(lagRad) - lagRad)
                .orElse(0.0);
    }

    /** One over the unloaded Q. */
    double inverseQ(GalerkinSolver solver) {
        Strip strip = resonator.strips().get(0);
        Chain chain = solver.chain(resonator);
        // The wave that meets the right end, over that at the left: opposite or equal between like ends.
        Complex onwards = chain.block(0).s22().multiply(Waves.travelled(chain.wavenumberPerM(), strip.mainM()));
        Complex turn = resonator.coupling(0).isShort() == resonator.coupling(1).isShort()
                ? new Complex(Math.copySign(1, onwards.getReal()))
                : new Complex(0, Math.copySign(1, onwards.getImaginary()));
        double leaving = 0;
        for (int port = 0; port < chain.ports(); port++) {
            leaving += Math.pow(
                            chain.scattering(port, 1)
                                    .add(chain.scattering(port, 2).multiply(turn))
                                    .abs(),
                            2)
                    / 2;
        }
        double alongStrip = -2 * chain.wavenumberPerM().getImaginary() * strip.mainM();
        return (alongStrip - Math.log(leaving)) / delayRad;
    }

    /** From one over Q with radiation alone, with the dielectric's loss added, and with the metal's too. */
    static QualityFactor split(double radiating, double withDielectric, double withAll) {
        return new QualityFactor(q(radiating), q(withAll - withDielectric), q(withDielectric - radiating));
    }

    private static double q(double inverseQ) {
        return inverseQ < NOISE ? Double.POSITIVE_INFINITY : 1 / inverseQ;
    }
}
