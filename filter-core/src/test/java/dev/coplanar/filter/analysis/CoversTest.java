package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overlays and tuning planes, from a spec. */
class CoversTest {
    private static final String RESONATOR = """
            substrate: {permittivity: 9.8, lossTangent: 0, thickness: 0.635 mm}
            metal: {material: perfect}
            line: {strip: 0.5 mm, slot: 0.21 mm}
            geometry: {gaps: [{type: simple, length: 0.1 mm}, {type: simple, length: 0.1 mm}], strips: [6 mm]}
            sweep: {from: 9 GHz, to: 12.5 GHz}
            accuracy: draft
            """;

    @Test
    void aCorrectingHeightMovesTheResonatorBackByTheError() {
        FilterDesign design = Specs.design(RESONATOR + "tuning: {correct: [-4 %, 2 %]}");
        TuningCurve curve = design.covers().tuning().orElseThrow();
        double heightM =
                curve.corrections().get(0).setting().orElseThrow().heightsM().get(0);

        FilterDesign tuned = Specs.design(RESONATOR + "tuning: {height: " + heightM + " m}");

        assertThat(peakGhz(tuned) * 0.96).isCloseTo(peakGhz(design), withinPercentage(0.05));
        assertThat(curve.points()).extracting(TuningCurve.Point::shift).isSorted();
        assertThat(curve.corrections().get(1).setting()).isEmpty();
        assertThat(design.warnings())
                .singleElement()
                .extracting(Fault::remedy)
                .asString()
                .contains("can only raise");
        assertThat(tuned.covers().tuning().orElseThrow().usable().highest().shift())
                .isCloseTo(-0.04, within(0.001));
    }

    @Test
    void theUsableRangeEndsWhereTheLossHasGrownByADecibel() {
        TuningCurve.Point nominal = new TuningCurve.Point(Double.POSITIVE_INFINITY, 10e9, 0, 2, 20);

        TuningCurve.Range usable = TuningCurve.usable(
                nominal,
                List.of(
                        new TuningCurve.Point(2e-3, 10.1e9, 0.01, 2.5, 15),
                        new TuningCurve.Point(1e-3, 10.5e9, 0.05, 4.5, 11),
                        new TuningCurve.Point(0.5e-3, 11e9, 0.1, 2, 20)));

        assertThat(usable.highest()).isEqualTo(nominal);
        assertThat(usable.lowest().shift()).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void aSweepWithoutAPassbandGivesNoCurveAndSaysSo() {
        FilterDesign design = Specs.design(RESONATOR.replace("12.5 GHz", "9.5 GHz") + "tuning: {over: 1}");

        assertThat(design.covers().tuning()).isEmpty();
        assertThat(design.warnings())
                .singleElement()
                .extracting(Fault::cause)
                .asString()
                .contains("no tuning curve");
    }

    @Test
    void overlaidGapsAreSizedToTheirInvertersAndStopTheSlotLineWave() {
        String plain =
                "response: {order: 2, ripple: 0.2 dB, center: 10 GHz, bandwidth: 3 %}\nrefine: false\naccuracy: draft\n"
                        + Specs.ALUMINA;
        FilterDesign bare = Specs.design(plain);
        FilterDesign bridged =
                Specs.design(plain + "overlay: {thickness: 30 um, permittivity: 4, width: 0.3 mm, gaps: 2}");

        assertThat(bridged.gaps().get(1).inverter())
                .isCloseTo(bare.gaps().get(1).inverter(), withinPercentage(0.5));
        assertThat(bridged.circuit().pattern().gaps().get(1).lengthM())
                .isLessThan(bare.circuit().pattern().gaps().get(1).lengthM());
        assertThat(bridged.covers().slotMode().orElseThrow().bridges())
                .singleElement()
                .satisfies(bridge -> {
                    assertThat(bridge.gap()).isEqualTo(1);
                    assertThat(bridge.withoutDb()).isLessThan(0.05);
                    assertThat(bridge.withDb()).isGreaterThan(6);
                });
    }

    @Test
    void theSlotLineModeWarnsOnlyWhereWholeHalfWavesFitBetweenTheFeedsEnds() {
        String spec =
                "response: {order: 1, ripple: 3 dB, center: 10 GHz, bandwidth: 4 %}\nrefine: false\naccuracy: draft\n"
                        + Specs.ALUMINA;
        FilterDesign design = Specs.design(spec);
        double halfWaveM = Vacuum.LIGHT_M_PER_S
                / (2 * 10e9 * Math.sqrt(design.covers().slotMode().orElseThrow().effectivePermittivity()));
        DoubleFunction<List<Fault>> warnings = halfWaves -> Judge.judge(Specs.design(spec + "feed: {length: "
                        + (halfWaves * halfWaveM - design.circuit().pattern().lengthM()) / 2 + " m}"))
                .warnings();

        Fault warning = warnings.apply(2).get(0);
        assertThat(warning.cause()).contains("slot-line mode resonates", "10 GHz");
        assertThat(warning.remedy())
                .endsWith("feed.length "
                        + Printed.length(
                                (2.5 * halfWaveM - design.circuit().pattern().lengthM()) / 2));
        assertThat(warnings.apply(2.5)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tuning: {over: 2} | from 1 to 1",
                "tuning: {over: [1, 1]} | none twice",
                "tuning: {correct: 50 %} | up to 30 %",
                "tuning: {height: 1 mm, length: 6 mm} | reaches a gap",
                "tuning: {height: 3 mm}\\nlid: {height: 2 mm} | not below the lid",
                "overlay: {thickness: 3 mm, width: 1 mm}\\nlid: {height: 2 mm} | not below the lid",
                "overlay: {thickness: 10 um, width: 7 mm} | reach across the strip",
                "overlay: {thickness: 10 um} | has no `width`",
                "overlay: {thickness: 10 um, width: 1 mm, gaps: 3} | from 1 to 2"
            })
    void whatCannotBeBuiltIsRefusedAtItsLine(String keys, String words) {
        SpecException refusal =
                catchThrowableOfType(SpecException.class, () -> Specs.design(RESONATOR + keys.replace("\\n", "\n")));

        assertThat(refusal.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.message()).contains(words);
            assertThat(fault.line()).isGreaterThan(6);
        });
    }

    @Test
    void aDesignedFiltersOverlaysMustBeSymmetric() {
        assertThatThrownBy(() -> Specs.read(
                        Specs.THREE_POLES + Specs.ALUMINA + "overlay: {thickness: 5 um, width: 50 um, gaps: [1, 2]}"))
                .hasMessageContaining("is not the same from both ends");
    }

    private static double peakGhz(FilterDesign design) {
        return new ReferenceFigures(design).value("centerGHz");
    }
}
