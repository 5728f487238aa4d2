package dev.coplanar.filter.analysis.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.coplanar.filter.analysis.touchstone.TouchstoneReader;
import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Fillers;
import dev.coplanar.filter.analysis.trace.Matrix;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.analysis.trace.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from instruments and simulators, out of the test data of scikit-rf and touchstone-rs. */
class RealFilesTest {
    private static final Path FOLDER = Path.of("../../shared/touchstone");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/measurement/scikit-rf.csv")
    void giveWhatScikitRfReads(
            String name, int points, double sumGHz, double real, double imaginary, double real75, double imaginary75) {
        Network network = read(name);

        assertThat(network.samples()).hasSize(points);
        assertThat(network.warnings()).isEmpty();
        assertThat(network.samples().stream()
                                .mapToDouble(Network.Sample::frequencyHz)
                                .sum()
                        / 1e9)
                .isCloseTo(sumGHz, withinPercentage(1e-9));
        assertThat(digest(network, Network.Sample::s)
                        .subtract(new Complex(real, imaginary))
                        .abs())
                .isLessThan(1e-9);
        assertThat(digest(network, sample -> network.against(sample, 75))
                        .subtract(new Complex(real75, imaginary75))
                        .abs())
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1.96, 1.9602, 72.4", "3.9, 3.9274, 73.8"})
    void aMeasuredResonatorGivesItsKnownQ(double nearGHz, double centerGHz, double loadedQ) {
        Trace trace = read("keysight_n5242a_resonator.s2p").trace(OptionalDouble.of(50));

        Resonance found = ResonanceFit.of(trace, OptionalDouble.of(nearGHz * 1e9));

        assertThat(found.centerHz() / 1e9).isCloseTo(centerGHz, within(2e-4));
        assertThat(found.loadedQ()).isCloseTo(loadedQ, withinPercentage(0.5));
    }

    /** The slight gain of the last two is their calibration's. */
    @ParameterizedTest
    @CsvSource({
        "keysight_n5242a_resonator.s2p, 0",
        "rs_rsatoolbox.s2p, 0",
        "ansys_designer_bandpass.s2p, 0",
        "../measured/grounded-cpw-fr4/CPWG100.s2p, 0.043",
        "../measured/on-wafer-lines/line-0200um.s2p, 0.049"
    })
    void aPassiveNetworksReadingsAreAllTaken(String name, double gainDb) {
        Network network = read(name);
        Evidence evidence = network.evidence(OptionalDouble.empty());

        assertThat(Fillers.of(network.samples())).isEqualTo(new Fillers(Set.of(), List.of(), List.of(), List.of()));
        assertThat(evidence.gainDb(network.band())).isCloseTo(gainDb, within(1e-3));
        assertThat(evidence.excessGain(network.band())).isEmpty();
    }

    private static Network read(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "the files are not part of the project, and are absent");
        return TouchstoneReader.read(FOLDER.resolve(name));
    }

    private static Complex digest(Network network, Function<Network.Sample, Matrix> parameters) {
        List<Complex> values = network.samples().stream()
                .map(parameters)
                .flatMap(s -> Stream.of(s.m11(), s.m12(), s.m21(), s.m22()))
                .toList();
        return IntStream.range(0, values.size())
                .mapToObj(index -> values.get(index).multiply(Window.turn(index)))
                .reduce(Complex.ZERO, Complex::add);
    }
}
