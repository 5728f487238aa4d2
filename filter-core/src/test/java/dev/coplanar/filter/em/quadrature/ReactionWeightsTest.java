package dev.coplanar.filter.em.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.ImagePlane;
import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReactionWeightsTest {
    private static final double LENGTH_M = 1e-3;

    /** Two edge-singular charges differ by no more than their mean log distance: ln(L/4) alone, near ln d apart. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e4})
    void theStaticKernelGivesLogarithmicEnergiesAtAnyScale(double arcEndPerM) {
        double apartM = 100 * LENGTH_M;
        List<Segment> segments =
                List.of(new Segment(0, LENGTH_M, 8, 0, false), new Segment(apartM, apartM + LENGTH_M, 8, 0, false));
        Basis dipole = new Basis(
                segments, Segment::pulses, List.of(List.of(new Basis.Term(0, 0, 1), new Basis.Term(1, 0, -1))));
        SpectralQuadrature rule = SpectralQuadrature.open(arcEndPerM / 100, apartM, LENGTH_M);

        PackedMatrix energy = new ReactionWeights(dipole, rule, ImagePlane.NONE)
                .integrate(Spectrum.of(
                        rule.samplesPerM().stream().map(Complex::reciprocal).toList()));

        assertThat(energy.real(0, 0)).isCloseTo(2 / Math.PI * Math.log(4 * apartM / LENGTH_M), withinPercentage(0.01));
        assertThat(energy.imaginary(0, 0)).isCloseTo(0, within(1e-8));
    }

    /** The kernel of a lossless line is a pure pole; passing above it must give the outgoing wave. */
    @Test
    void aPoleOnTheRealAxisRadiatesOutwards() {
        double betaPerM = 900;
        double apartM = 5 * LENGTH_M;
        Basis points = new SegmentRow(
                        List.of(new Segment(0, 1e-6, 1, 0, false), new Segment(apartM, apartM + 1e-6, 1, 0, false)),
                        false)
                .slopes();
        SpectralQuadrature rule = SpectralQuadrature.open(2.5 * betaPerM, apartM, 1e-6);

        PackedMatrix green = new ReactionWeights(points, rule, ImagePlane.NONE)
                .integrate(Spectrum.of(rule.samplesPerM().stream()
                        .map(k -> k.multiply(k)
                                .subtract(betaPerM * betaPerM)
                                .reciprocal()
                                .multiply(2 * betaPerM))
                        .toList()));

        assertThat(green.real(1, 0)).isCloseTo(-Math.sin(betaPerM * apartM), within(1e-4));
        assertThat(green.imaginary(1, 0)).isCloseTo(-Math.cos(betaPerM * apartM), within(1e-6));
    }
}
