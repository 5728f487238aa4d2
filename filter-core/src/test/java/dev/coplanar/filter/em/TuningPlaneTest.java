package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class TuningPlaneTest {
    private static final Line LINE = Stackups.THIN_FILM;
    private static final Stackup ALUMINA = Stackups.alumina(Stackups.SHEET);
    private static final Element GAP = new SimpleGap(0.1e-3);
    private static final double HEIGHT_M = 0.3e-3;

    @Test
    void aLongAndWidePlateSpeedsTheLineAsALidDoes() {
        Stackup lidded = new Stackup(ALUMINA.layers(), ALUMINA.metal(), OptionalDouble.of(HEIGHT_M));
        double underLidPerM = new FieldSolver(lidded, LINE, Stackups.NORMAL)
                .at(10e9)
                .wavenumberPerM()
                .getReal();
        GalerkinSolver solver = new FieldSolver(ALUMINA, LINE, new Resolution(2)).at(10e9);
        // Two wavelengths more, which is one in the air under the plate, so that what its ends do stays the same.
        double addedM = 4 * Math.PI / underLidPerM;
        DoubleFunction<Complex> through = lengthM -> solver.chain(
                        Pattern.of(List.of(GAP, GAP), List.of(lengthM + 4e-3)),
                        List.of(new TuningPlane(0, HEIGHT_M, OptionalDouble.of(lengthM), OptionalDouble.of(14e-3))))
                .block(0)
                .s21();

        double gainedRad =
                through.apply(6e-3 + addedM).divide(through.apply(6e-3)).getArgument();

        assertThat(gainedRad / addedM).isCloseTo(solver.wavenumberPerM().getReal() - underLidPerM, withinPercentage(1));
    }

    @Test
    void mirroringThePlanesMirrorsTheResponseAndNoPowerIsGained() {
        GalerkinSolver solver = new FieldSolver(ALUMINA, LINE, new Resolution(2)).at(10.5e9);
        Pattern pattern = Pattern.of(List.of(GAP, GAP, GAP, GAP), List.of(5.9e-3, 6.1e-3, 5.9e-3));

        TwoPort first = twoPort(solver.chain(pattern, List.of(plane(0, HEIGHT_M), plane(1, 2 * HEIGHT_M))));
        TwoPort last = twoPort(solver.chain(pattern, List.of(plane(1, 2 * HEIGHT_M), plane(2, HEIGHT_M))));

        assertThat(first.s11().subtract(last.s22()).abs()).isLessThan(1e-6);
        assertThat(first.s21().subtract(last.s21()).abs()).isLessThan(1e-6);
        assertThat(first.s11().subtract(first.s22()).abs()).isGreaterThan(0.05);
        assertThat(first.largestGainDb()).isNegative();
    }

    @Test
    void aPlateThatReachesAGapIsRefused() {
        GalerkinSolver solver = new FieldSolver(ALUMINA, LINE, new Resolution(2)).at(10e9);
        TuningPlane whole = new TuningPlane(0, HEIGHT_M, OptionalDouble.of(6e-3), OptionalDouble.empty());

        assertThatThrownBy(() -> solver.chain(Pattern.of(List.of(GAP, GAP), List.of(6e-3)), List.of(whole)))
                .isInstanceOf(NumericalException.class)
                .hasMessageContaining("reaches a gap");
    }

    private static TuningPlane plane(int resonator, double heightM) {
        return new TuningPlane(resonator, heightM, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static TwoPort twoPort(Chain chain) {
        return chain.solve(Ports.OF_THE_LINE).twoPort();
    }
}
