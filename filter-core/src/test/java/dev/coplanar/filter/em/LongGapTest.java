package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LongGapTest {
    private static final double CENTER_HZ = 0.78e9;
    private static final FieldSolver FIELD = new FieldSolver(
            Specs.read(Specs.PAPER + "response: {order: 1, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 5 %}")
                    .stackup(),
            new Line(8.725e-3, 5.154e-3),
            new Resolution(2));
    private static final GalerkinSolver DRAFT = FIELD.at(CENTER_HZ);
    private static final GalerkinSolver FINE = FIELD.with(new Resolution(4)).at(CENTER_HZ);

    @Property(tries = 5, seed = "1983")
    void anyShapeConvergesAndIsPassive(
            @ForAll @DoubleRange(min = 0, max = 55) double overlapMm,
            @ForAll @DoubleRange(min = 0.3, max = 10) double innerTipMm,
            @ForAll @DoubleRange(min = 0.3, max = 40) double outerTipMm) {
        Element gap = gap(overlapMm, innerTipMm, outerTipMm);
        TwoPort draft = DRAFT.scattering(gap);
        TwoPort fine = FINE.scattering(gap);

        assertThat(draft.s21().subtract(fine.s21()).abs()).isLessThan(0.01);
        assertThat(draft.s11().subtract(fine.s11()).abs()).isLessThan(0.01);
        assertThat(fine.largestGainDb()).isLessThan(1e-4);
    }

    @Test
    void besideALongGapTheFilterLosesWhatOneMeshOverAllOfItLoses() {
        Element outer = gap(47.35, 0.7, 0.7);
        Element inner = new SimpleGap(1.716e-3);
        Pattern filter =
                Pattern.of(List.of(outer, inner, inner, outer.mirrored()), List.of(14.44e-3, 67.27e-3, 14.44e-3));

        assertThat(lossDb(DRAFT.finalChain(filter, List.of())))
                .isCloseTo(lossDb(DRAFT.chain(Blocks.of(filter, strip -> true))), within(0.002));
    }

    @Test
    void underADistantTuningPlaneItStillDoes() {
        Element outer = gap(47.35, 0.7, 0.7);
        Pattern filter = Pattern.of(List.of(outer, outer.mirrored()), List.of(14.44e-3));
        List<TuningPlane> distant = List.of(new TuningPlane(0, 0.2, OptionalDouble.of(5e-3), OptionalDouble.empty()));
        TwoPort whole = DRAFT.chain(Blocks.of(filter, strip -> true))
                .solve(Ports.OF_THE_LINE)
                .twoPort();
        ToDoubleFunction<Chain> miss = chain -> chain.solve(Ports.OF_THE_LINE)
                .twoPort()
                .s11()
                .subtract(whole.s11())
                .abs();

        assertThat(miss.applyAsDouble(DRAFT.finalChain(filter, distant)))
                .isLessThan(0.05 * miss.applyAsDouble(DRAFT.chain(filter, distant)));
    }

    private static double lossDb(Chain chain) {
        return chain.solve(Ports.OF_THE_LINE).twoPort().insertionLossDb();
    }

    private static Element gap(double overlapMm, double innerTipMm, double outerTipMm) {
        return new FingerGap(
                3,
                3.312e-3,
                overlapMm * 1e-3,
                Side.LEFT,
                OptionalDouble.of(0.7e-3),
                innerTipMm * 1e-3,
                outerTipMm * 1e-3,
                Optional.empty());
    }
}
