package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two grounded lines on FR-4, 100 and 200 mm long, from scikit-rf's examples (BSD-3-Clause). Their source states no
 * size for the via fences, so two very different ones are tried.
 */
class MeasuredLinesTest {
    private static final Path FOLDER = Path.of("../../shared/measured/grounded-cpw-fr4");
    private static final double LENGTH_DIFFERENCE_M = 0.1;

    @ParameterizedTest
    @ValueSource(
            strings = {"offset: 0.3 mm, pitch: 1 mm, drill: 0.4 mm", "offset: 1.5 mm, pitch: 2.5 mm, drill: 0.8 mm"})
    void arePredictedFromTheirStatedGeometry(String fence) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the measurements are not part of the project, and are absent");
        List<String> shorter = Files.readAllLines(FOLDER.resolve("CPWG100.s2p"));
        List<String> longer = Files.readAllLines(FOLDER.resolve("CPWG200.s2p"));

        for (int gigahertz = 1; gigahertz <= 5; gigahertz++) {
            LineFigures line =
                    Specs.design("""
                    substrate: {permittivity: 4.421, lossTangent: 0.0167, thickness: 1.55 mm, backing: metal, viaFence: {%s}}
                    metal: {conductivity: 58.8 MS/m, thickness: 50 um}
                    line: {strip: 1.7 mm, slot: 0.5 mm}
                    geometry: {gaps: [], strips: [100 mm]}
                    sweep: {from: %d.9 GHz, to: %d.1 GHz}
                    """.formatted(fence, gigahertz - 1, gigahertz)).line();
            double vacuumPerM = Vacuum.wavenumberPerM(gigahertz * 1e9);
            Complex crossing = crossing(row(shorter, gigahertz), row(longer, gigahertz));
            // The measured phase is known up to whole turns; a permittivity of 2.8 is near enough to count them.
            double roughRad = Math.sqrt(2.8) * vacuumPerM * LENGTH_DIFFERENCE_M;
            double phaseRad = roughRad + Math.IEEEremainder(-crossing.getArgument() - roughRad, 2 * Math.PI);

            assertThat(line.effectivePermittivity())
                    .isCloseTo(Math.pow(phaseRad / (vacuumPerM * LENGTH_DIFFERENCE_M), 2), withinPercentage(2.5));
            assertThat(line.attenuationDbPerM())
                    .isCloseTo(TwoPort.lossDb(crossing) / LENGTH_DIFFERENCE_M, withinPercentage(15));
        }
    }

    /** The smaller eigenvalue of one line's wave matrix times the other's inverse, in which the launches cancel. */
    private static Complex crossing(Complex[] a, Complex[] b) {
        Complex determinantA = a[0].multiply(a[3]).subtract(a[1].multiply(a[2]));
        Complex determinantB = b[0].multiply(b[3]).subtract(b[1].multiply(b[2]));
        Complex trace = b[0].multiply(a[3])
                .add(b[3].multiply(a[0]))
                .subtract(determinantA)
                .subtract(determinantB);
        Complex cosh = trace.divide(a[1].add(a[2]).multiply(b[1].add(b[2]))).multiply(2);
        Complex root = cosh.add(cosh.multiply(cosh).subtract(1).sqrt());
        return root.abs() < 1 ? root : root.reciprocal();
    }

    /** S11, S21, S12 and S22. */
    private static Complex[] row(List<String> file, int gigahertz) {
        double[] numbers = file.stream()
                .map(String::strip)
                .filter(line -> line.startsWith(gigahertz + ".000000000"))
                .flatMap(line -> Arrays.stream(line.split("\\s+")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return IntStream.range(0, 4)
                .mapToObj(entry -> new Complex(numbers[2 * entry + 1], numbers[2 * entry + 2]))
                .toArray(Complex[]::new);
    }
}
