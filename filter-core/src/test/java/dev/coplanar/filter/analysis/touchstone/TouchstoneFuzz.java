package dev.coplanar.filter.analysis.touchstone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.input.Fuzzing;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.MethodSource;

class TouchstoneFuzz {

    static Stream<byte[]> seeds() {
        Stream<String> rarer = Stream.of(
                "# DB\n3 0 0 -inf 0 -1.#INF 0 0 0\n2 -1 5 -9 95\n-9 95 -1 5\n1 2.5 0.5 45 0.2\n",
                "! uses the power definition\n# RI R (50+0j)\n1 0 0 1 0 1 0 0 0\n! Port Impedance 30 40 0 0\n! 0 0 30 4\n",
                "# kHz H RI R 25 50\n1 2 0 -1 0 1 0 0.25 0\n",
                "[Version] 2.1\n# Z RI\n[Number of Ports] 2\n[Reference]\n10\n75\n[Matrix Format] Lower\n"
                        + "[Begin Information]\n[End Information]\n1\n150 0 100 0 100 0\n[Noise Data]\n4 1 1 1 1\n[End]");
        return Stream.of(
                        rarer.map(text -> text.getBytes(UTF_8)),
                        TouchstoneFormsTest.sameForms().map(Named::getPayload),
                        TouchstoneFormsTest.refusedForms().map(refused -> (byte[]) refused.get()[0]))
                .flatMap(forms -> forms);
    }

    @MethodSource("seeds")
    @FuzzTest
    void isSoundOrRefusedAtALine(byte[] bytes) {
        try {
            Network network = TouchstoneReader.read(Fuzzing.file("a.s2p", bytes));
            network.warnings().forEach(Fuzzing::assertLocated);
            assertSound(network.trace(OptionalDouble.empty()));
            assertSound(network.trace(OptionalDouble.of(50)));
        } catch (SpecException refusal) {
            Fuzzing.assertLocated(refusal);
        } catch (NumericalException notRenormalised) {
            Fuzzing.assertExplained(notRenormalised.cause(), notRenormalised.remedy());
        }
    }

    private static void assertSound(Trace trace) {
        assertThat(trace.points())
                .isNotEmpty()
                .allMatch(point -> isFinite(point.s()))
                .map(Trace.Point::frequencyHz)
                .isSorted()
                .allMatch(hz -> hz >= 0 && hz <= 1e13);
        assertThat(trace.at(trace.band().atFraction(0.4))).matches(TouchstoneFuzz::isFinite);
    }

    private static boolean isFinite(TwoPort s) {
        return Double.isFinite(s.s11().abs() + s.s21().abs() + s.s22().abs());
    }
}
