package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The specs that the solver is checked on, and the examples, read as their authors meant them. */
class ReferenceSpecsTest {

    private static final Path REFERENCE = Path.of("src/test/resources/reference/specs");
    private static final Path EXAMPLES = Path.of("../src/main/filters");

    static List<Path> specs() throws IOException {
        try (Stream<Path> reference = Files.list(REFERENCE);
                Stream<Path> examples = Files.list(EXAMPLES)) {
            return Stream.concat(reference, examples)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void isRead(Path file) throws IOException {
        String text = Files.readString(file);
        FilterSpec spec = SpecReader.read(file);

        assertThat(spec.drawn().isPresent()).isEqualTo(text.contains("geometry:"));
        assertThat(spec.ideal().isPresent() && spec.requirement().isEmpty()).isEqualTo(text.contains("response:"));
        assertThat(spec.stackup().backed()).isEqualTo(text.contains("backing: metal"));
        assertThat(spec.stackup().fence().isPresent()).isEqualTo(text.contains("viaFence"));
    }

    @Test
    void aDrawnFilterKeepsEveryDimension() {
        FilterSpec spec = SpecReader.read(REFERENCE.resolve("filter-paper-narrow.yaml"));

        assertThat(spec.drawn())
                .contains(Pattern.of(
                        List.of(
                                new FingerGap(3, 1.587e-3, 1.35e-3, Side.LEFT),
                                new SimpleGap(14.39e-3),
                                new SimpleGap(14.39e-3),
                                new FingerGap(3, 1.587e-3, 1.35e-3, Side.RIGHT)),
                        List.of(64.29e-3, 66.39e-3, 64.29e-3)));
        assertThat(spec.stackup())
                .isEqualTo(
                        new Stackup(List.of(new Layer(11.4, 0, 20.755e-3)), Metal.perfect(0), OptionalDouble.empty()));
        assertThat(spec.line())
                .isEqualTo(new LineRequest(
                        OptionalDouble.of(8.725e-3), OptionalDouble.of(5.154e-3), OptionalDouble.empty()));
        assertThat(spec.portImpedanceOhm()).isEmpty();
        assertThat(spec.refine()).isFalse();
        assertThat(spec.sweep()).isEqualTo(new Sweep(new Band(0.7176e9, 0.8424e9), 2001));
        assertThat(spec.source().lines()).containsEntry("geometry.gaps[1]", 8).containsEntry("geometry.strips[2]", 11);
    }

    @Test
    void layersStayInOrderAndALidKeepsItsHeight() {
        assertThat(SpecReader.read(REFERENCE.resolve("line-oxide-on-silicon.yaml"))
                        .stackup()
                        .layers())
                .containsExactly(new Layer(3.9, 0, 1e-6), new Layer(11.7, 0, 0.4e-3));
        assertThat(SpecReader.read(REFERENCE.resolve("resonator-paper-lid.yaml"))
                        .stackup()
                        .lidHeightM())
                .hasValue(0.01);
    }

    @Test
    void theAluminaExample() {
        FilterSpec spec = SpecReader.read(EXAMPLES.resolve("alumina-10ghz.yaml"));

        assertThat(spec.ideal())
                .contains(new IdealFilter(new Prototype(Prototype.Type.CHEBYSHEV, 3, 0.2), Band.around(10e9, 0.1)));
        assertThat(spec.stackup())
                .isEqualTo(new Stackup(
                        List.of(new Layer(9.8, 1e-4, 0.635e-3)), new Metal(4.1e7, 5e-6), OptionalDouble.empty()));
        assertThat(spec.materials()).extracting(MaterialNote::name).containsExactly("alumina", "gold");
        assertThat(spec.line())
                .isEqualTo(new LineRequest(OptionalDouble.of(0.5e-3), OptionalDouble.empty(), OptionalDouble.of(50)));
        assertThat(spec.process()).contains(new ProcessRules(40e-6, 40e-6));
        assertThat(spec.portImpedanceOhm()).hasValue(50);
        assertThat(spec.refine()).isTrue();
        assertThat(spec.accuracy()).isEqualTo(Accuracy.NORMAL);
        assertThat(spec.sweep()).isEqualTo(new Sweep(new Band(6e9, 14e9), 401));
        assertThat(spec.limits())
                .isEqualTo(new Limits(
                        OptionalDouble.of(1.4),
                        OptionalDouble.empty(),
                        OptionalDouble.of(12),
                        List.of(
                                new Limits.Stopband(new Band(6e9, 8.3e9), 22),
                                new Limits.Stopband(new Band(12e9, 14e9), 18))));
        assertThat(spec.source().lines())
                .containsEntry("response.bandwidth", 6)
                .containsEntry("limits.stopbands[1]", 16);
    }
}
