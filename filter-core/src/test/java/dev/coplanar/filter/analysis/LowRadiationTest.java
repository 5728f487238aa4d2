package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LowRadiationTest {
    private static final String LINE = Specs.PAPER + "accuracy: draft\nportImpedance: line\n";
    private static final String NARROW = "response: {order: 3, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 4.7 %}\n";

    @Test
    void longOuterGapsHalveTheNarrowFiltersLossWithinItsProcess() {
        FilterDesign design = Specs.design(LINE + NARROW + """
                gapShapes: lowRadiation
                process: {minWidth: 0.7 mm, minSpacing: 0.7 mm}
                limits:
                  excessLoss: 1.35 dB
                  returnLoss: 13 dB
                  stopbands: [{from: 0.45 GHz, to: 0.65 GHz, attenuation: 20 dB}]
                """);
        Pattern pattern = design.circuit().pattern();
        FingerGap outer = (FingerGap) pattern.gaps().get(0);

        assertThat(outer.isPlain()).isFalse();
        assertThat(outer.finestM(design.circuit().line())).isGreaterThanOrEqualTo(0.7e-3);
        assertThat(pattern.mirrored()).isEqualTo(pattern);
        assertThat(design.refinement().orElseThrow().converged()).isTrue();
        assertThat(Judge.judge(design).responseChecks()).hasSize(3).allMatch(Check::passes);
        assertThat(design.warnings()).extracting(Fault::cause).anyMatch(cause -> cause.contains("wavelengths long"));
    }

    @Test
    void aStripTooNarrowForFingersKeepsPlainGapsAndSaysSo() {
        FilterDesign design = Specs.design(LINE + """
                response: {order: 2, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 1.5 %}
                gapShapes: lowRadiation
                refine: false
                process: {minWidth: 4 mm, minSpacing: 2 mm}
                """);

        assertThat(design.circuit().pattern().gaps()).noneMatch(FingerGap.class::isInstance);
        assertThat(design.warnings()).extracting(Fault::cause).anyMatch(cause -> cause.endsWith("every gap is plain"));
    }

    /** The paper measured 110 at this J. Eq. 12 to 15 read the response alone, whatever shape gave it. */
    @Test
    void aResonatorBetweenLongGapsPassesThePapersQ() {
        String gap = "type: interdigital, fingers: 3, spacing: 3.312 mm, overlap: 51.965 mm, innerWidth: 0.7 mm,"
                + " innerTip: 0.7 mm, outerTip: 10.764 mm";
        FilterDesign design = Specs.design(LINE + "geometry: {gaps: [{" + gap + "}, {" + gap
                + ", outerFingers: right}], strips: [89.23 mm]}\nsweep: {from: 0.73 GHz, to: 0.83 GHz}");
        Band band = design.response().band();
        double leastDb = Extremes.least(design.response(), band, TwoPort::insertionLossDb)
                .value();
        int steps = 1000;
        long within = IntStream.range(0, steps)
                .filter(step -> design.response()
                                .at(band.atFraction((double) step / steps))
                                .insertionLossDb()
                        < leastDb + Extremes.HALF_POWER_DB)
                .count();
        double loadedQ = 0.78e9 / (band.widthHz() * (double) within / steps);
        double externalQ = 2 * loadedQ * Math.pow(10, leastDb / 20);

        assertThat(Math.sqrt(Math.PI / (2 * externalQ))).isCloseTo(0.172, withinPercentage(4));
        assertThat(1 / (1 / loadedQ - 2 / externalQ)).isGreaterThan(5 * 110);
    }

    @Test
    void longGapsAreRefusedWithPredistortion() {
        assertThatThrownBy(
                        () -> Specs.read(LINE + NARROW.replace("}", ", predistort: true}") + "gapShapes: lowRadiation"))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("must be `plain` with `response.predistort`");
    }

    @Test
    void gapShapesAreRefusedBesideADrawing() {
        assertThatThrownBy(() -> Specs.read(
                        LINE + NARROW + "gapShapes: plain\ngeometry: {gaps: [{type: simple, length: 1 mm}]}"))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("has no effect beside `geometry`");
    }
}
