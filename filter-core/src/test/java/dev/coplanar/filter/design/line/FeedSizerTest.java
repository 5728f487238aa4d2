package dev.coplanar.filter.design.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedSizerTest {

    /** The same metal is solved against its own line, and its feeds are added by ABCD matrices (Pozar, table 4.2). */
    @Test
    void aFilterIsMatchedThroughTheFeedsThatItsMaskHas() {
        String yaml = Specs.fault("gate/mismatched-feeds");
        Verdict verdict = Judge.judge(Specs.design(yaml));
        FilterDesign design = verdict.design();
        ChainModel model = ((ChainResponse) design.response()).model();
        Response bare = new ChainResponse(model, Ports.OF_THE_LINE);
        Band passband = design.spec().ideal().orElseThrow().passband();

        double worstDb = IntStream.rangeClosed(0, 400)
                .mapToDouble(step -> passband.atFraction(step / 400.0))
                .map(hz -> returnLossDb(
                        bare.at(hz),
                        model.at(hz).impedanceOhm().getReal(),
                        model.at(hz).wavenumberPerM().getReal()
                                * verdict.mask().feed().lengthM()))
                .min()
                .orElseThrow();

        assertThat(design.line().impedanceOhm()).isCloseTo(41.8, within(0.1));
        assertThat(worstDb)
                .isCloseTo(verdict.responseChecks().get(1).value(), within(0.4))
                .isGreaterThan(17);
        assertThat(verdict.passes()).isTrue();
    }

    @Test
    void aMatchedFeedChangesNothing() {
        FilterDesign design = Specs.design(
                "accuracy: draft\nsweep: {from: 9 GHz, to: 11 GHz}\ngeometry: {gaps: [{type: simple, length: 0.1 mm}]}\n"
                        + Specs.PAPER.replace(" mm", " um"));
        ChainModel model = ((ChainResponse) design.response()).model();
        OptionalDouble lineOhm = OptionalDouble.of(model.at(10e9).impedanceOhm().getReal());

        TwoPort change = new ChainResponse(model, new Ports(lineOhm, 7e-3))
                .at(10e9)
                .plus(new ChainResponse(model, Ports.OF_THE_LINE).at(10e9), -1);

        assertThat(change.s11().abs() + change.s21().abs() + change.s22().abs()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"order: 2, bandwidth: 15 %", "order: 3, bandwidth: 10 %", "order: 5, bandwidth: 6 %"})
    void feedsThatAreLeftOpenKeepTheSlotLineResonanceOutOfThePassband(String response) {
        Verdict verdict =
                Judge.judge(Specs.design("accuracy: draft\nrefine: false\nresponse: {ripple: 0.2 dB, center: 10 GHz, "
                        + response + "}\n" + Specs.ALUMINA));

        assertThat(verdict.warnings()).isEmpty();
        assertThat(verdict.mask().feed().uniformM()).isEqualTo(verdict.design().feedM());
    }

    private static double returnLossDb(TwoPort s, double lineOhm, double feedRad) {
        Complex one = Complex.ONE;
        Complex through = s.s21().multiply(s.s21());
        Complex twice = s.s21().multiply(2);
        FieldMatrix<Complex> filter = MatrixUtils.createFieldMatrix(new Complex[][] {
            {
                one.add(s.s11()).multiply(one.subtract(s.s22())).add(through).divide(twice),
                one.add(s.s11())
                        .multiply(one.add(s.s22()))
                        .subtract(through)
                        .divide(twice)
                        .multiply(lineOhm)
            },
            {
                one.subtract(s.s11())
                        .multiply(one.subtract(s.s22()))
                        .subtract(through)
                        .divide(twice)
                        .divide(lineOhm),
                one.subtract(s.s11()).multiply(one.add(s.s22())).add(through).divide(twice)
            }
        });
        Complex cosine = new Complex(Math.cos(feedRad));
        Complex sine = new Complex(0, Math.sin(feedRad));
        FieldMatrix<Complex> feed = MatrixUtils.createFieldMatrix(
                new Complex[][] {{cosine, sine.multiply(lineOhm)}, {sine.divide(lineOhm), cosine}});
        Complex[][] whole = feed.multiply(filter).multiply(feed).getData();
        Complex inputOhm = whole[0][0]
                .multiply(50)
                .add(whole[0][1])
                .divide(whole[1][0].multiply(50).add(whole[1][1]));
        return TwoPort.lossDb(inputOhm.subtract(50).divide(inputOhm.add(50)));
    }
}
