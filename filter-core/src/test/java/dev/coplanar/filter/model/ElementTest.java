package dev.coplanar.filter.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.em.Stackups;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of element must keep to, since nothing else asks for its kind. */
class ElementTest {
    private static final Line LINE = new Line(500e-6, 200e-6);
    private static final double ETCH_M = 3e-6;
    private static final double ROUNDING_M = 1e-12;

    static List<Element> samples() {
        return List.of(
                new SimpleGap(80e-6),
                new FingerGap(5, 30e-6, 400e-6, Side.LEFT),
                new FingerGap(3, 40e-6, 900e-6, Side.RIGHT, OptionalDouble.of(60e-6), 25e-6, 300e-6, Optional.empty()));
    }

    static List<Element> straps() {
        return List.of(new Strap(100e-6), new Strap(40e-6, 100e-6, 500e-6));
    }

    /** A narrow section is drawn as part of a strip. */
    @Test
    void everyKindHasASample() {
        assertThat(Stream.of(samples(), straps(), List.of(new Neck(1, 1)))
                        .flatMap(List::stream)
                        .<Class<?>>map(Element::getClass))
                .contains(Element.class.getPermittedSubclasses());
    }

    @ParameterizedTest
    @MethodSource({"samples", "straps"})
    void itsKeysDrawItAgain(Element element) {
        String keys = Specs.drawn(element);

        assertThat(Specs.read(Specs.ALUMINA + "sweep: {from: 1 GHz, to: 2 GHz}\ngeometry: {gaps: [" + keys + "]}")
                        .drawn())
                .contains(Pattern.of(element));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itsNarrowestTraceIsThatOfItsMetal(Element element) {
        double narrowestM = element.metal(LINE).stream()
                .mapToDouble(piece -> piece.topM() - piece.bottomM())
                .min()
                .orElse(0);

        assertThat(element.narrowestTrace(LINE).map(Element.Trace::widthM).orElse(0.0))
                .isCloseTo(narrowestM, within(ROUNDING_M));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anEtchMovesEveryEdgeOfItsMetalBack(Element element) {
        Element etched = element.etched(ETCH_M);
        List<Rectangle> before = element.metal(LINE);
        List<Rectangle> after = etched.metal(new Line(LINE.stripM() - 2 * ETCH_M, LINE.slotM() + 2 * ETCH_M));

        assertThat(etched.lengthM()).isCloseTo(element.lengthM() + 2 * ETCH_M, within(ROUNDING_M));
        assertThat(etched.narrowestSpace().orElseThrow().widthM())
                .isCloseTo(element.narrowestSpace().orElseThrow().widthM() + 2 * ETCH_M, within(ROUNDING_M));
        assertThat(after).hasSameSizeAs(before);
        for (int piece = 0; piece < before.size(); piece++) {
            assertThat(after.get(piece).bottomM()).isCloseTo(before.get(piece).bottomM() + ETCH_M, within(ROUNDING_M));
            assertThat(after.get(piece).topM()).isCloseTo(before.get(piece).topM() - ETCH_M, within(ROUNDING_M));
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyDimensionRunsFromEdgeToEdge(Element element) {
        for (Callout callout : element.callouts(LINE)) {
            List<Double> edgesM = element.metal(LINE).stream()
                    .flatMap(piece -> callout.direction() == Callout.Direction.ACROSS
                            ? Stream.of(piece.bottomM(), piece.topM())
                            : Stream.of(piece.leftM(), piece.rightM()))
                    .toList();

            assertThat(List.of(callout.fromM(), callout.toM()))
                    .as(callout.label())
                    .allMatch(endM -> edgesM.stream().anyMatch(edgeM -> Math.abs(edgeM - endM) < ROUNDING_M));
        }
        assertThat(element.callouts(LINE)).extracting(Callout::label).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource({"samples", "straps"})
    void onlyOneOfTwoMirrorImagesIsReversed(Element element) {
        Element image = element.mirrored();

        assertThat(image.mirrored()).isEqualTo(element);
        assertThat(Stream.of(element, image).filter(Element::isReversed)).hasSize(image.equals(element) ? 0 : 1);
    }

    @ParameterizedTest
    @MethodSource("straps")
    void anEtchNarrowsAStrapAndANarrowSectionAboutTheirPlaces(Element strap) {
        Optional<Neck> neck = Optional.of(new Neck(1e-3, 60e-6));
        Coupling gap = Coupling.of(new SimpleGap(80e-6));
        Pattern drawn = Coupling.inARow(List.of(gap, new Coupling(neck, strap, neck), gap), List.of(2e-3, 2e-3));

        Circuit etched = new Circuit(Stackups.alumina(Stackups.GOLD), LINE, drawn).etched(ETCH_M);

        // The first gap's edge, from which x is counted, moves back too.
        Rectangle before = drawn.ties(LINE).get(0).shifted(ETCH_M);
        Rectangle after = etched.pattern().ties(etched.line()).get(0);
        assertThat(after.leftM()).isCloseTo(before.leftM() + ETCH_M, within(ROUNDING_M));
        assertThat(after.rightM()).isCloseTo(before.rightM() - ETCH_M, within(ROUNDING_M));
        assertThat(after.topM()).isCloseTo(before.topM() + ETCH_M, within(ROUNDING_M));
        assertThat(etched.pattern().lengthM()).isCloseTo(drawn.lengthM() + 2 * ETCH_M, within(ROUNDING_M));
        assertThat(etched.pattern().coupling(1).after()).contains(new Neck(1e-3 + 2 * ETCH_M, 60e-6 - 2 * ETCH_M));
    }
}
