package dev.coplanar.filter.spec.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.spec.file.SpecFixture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementReaderTest extends SpecFixture {
    private static final String LIMITS = "limits: {passband: [9.5 GHz, 10.5 GHz], returnLoss: 14 dB}";
    private static final String SEARCHED = changed(DESIGNED, "-response + " + LIMITS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        accuracy: draft                                                                  | true
        response: {order: 3}                                                             | true
        response: {ripple: 0.1 dB, center: 10 GHz}                                       | true
        response: {order: 3, ripple: 0.1 dB, center: 10 GHz, bandwidth: 12 %}                    | false
        response: {order: 3, type: butterworth, passband: [9 GHz, 11 GHz]}                       | false
        response: {order: 3, ripple: 0.1 dB, center: 10 GHz, bandwidth: 12 %} + optimize: Loss   | true
        line: {strip: 0.5 mm} + geometry: {gaps: [], strips: [6 mm]}                     | false
        """)
    void whatIsLeftOpenIsSearchedFor(String changes, boolean isSearched) {
        assertThat(read(changed(SEARCHED, changes)).requirement().isPresent()).isEqualTo(isSearched);
    }

    @Test
    void theAimFollowsTheLimitsUnlessItIsNamed() {
        String withYield = LIMITS.replace("dB}", "dB, yield: 90 %}");

        assertThat(Stream.of("accuracy: draft", withYield, withYield + " + optimize: length", "optimize: yield")
                        .map(changes -> read(changed(SEARCHED, changes))))
                .map(spec -> spec.requirement().orElseThrow().aim(spec.limits()).word() + " "
                        + spec.tolerances().isPresent())
                .containsExactly("margin false", "yield true", "length true", "yield true");
    }

    @Test
    void aHeldWidthInHertzFollowsTheFreeCentre() {
        Requirement held = read(changed(SEARCHED, "response: {bandwidth: 1.2 GHz}"))
                .requirement()
                .orElseThrow();

        assertThat(held.filter(4, 11e9, 0.5, 20).passband().widthHz()).isCloseTo(1.2e9, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        optimize: speed                                                     | one of margin, yield, loss, length
        optimize: loss + limits: {length: 20 mm}                            | has no passband to search for
        limits: {passband: [9 GHz, 10 GHz], delayVariation: 1 ns}           | any metal would do
        optimize: loss + line: {strip: 0.5 mm} + geometry: {gaps: [], strips: [6 mm]} | has no effect beside `geometry`
        refine: false                                                       | cannot be false in a spec that is searched for
        gapShapes: lowRadiation                                             | must be `plain` in a spec that is searched for
        givenQ: {gaps: [100, 100]}                                          | this spec is searched for
        response: {predistort: true}                                        | cannot be true in a spec that is searched for
        response: {bandwidth: 300 %}                                        | response.bandwidth
        tuning: {height: 1 mm}                                              | add `response.order`
        overlay: {thickness: 10 um, width: 50 um, gaps: [1]}                | add `response.order`
        """)
    void refuses(String changes, String words) {
        assertOneFault(changed(SEARCHED, changes), 1, words);
    }
}
