package dev.coplanar.filter.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Valid files of nothing that anyone would measure, through the whole run. */
class OddMeasurementsTest {
    /** Set the property for a longer search. */
    private static final int DRAWS = Integer.getInteger("odd.draws", 240);

    private static final List<String> KINDS = List.of("resonator", "gap", "filter");
    private static final int[] POINTS = {1, 2, 3, 7, 8, 12, 41, 201};
    private static final double[] SCALES = {1, 1, 1, 0.5, 0, 1e-9, 1e-170, 1e-320, 30, 1e30};
    private static final double[] SPANS = {0.2, 0.2, 0.2, 2, 1e-6, 1e-13};
    private static final double[] CENTERS_HZ = {1e3, 1e10, 1e10, 4e12};

    /** The manual says when each of these is null. */
    private static final Set<String> MAY_BE_NULL = Set.of("unloadedQ", "unloadedQError", "centerLineMm");

    @TempDir
    Path root;

    @Test
    void eachEndsInFiniteFiguresOrALocatedRefusal() throws IOException {
        Path specs = Files.createDirectory(root.resolve("specs"));
        for (int seed = 0; seed < DRAWS; seed++) {
            Files.writeString(specs.resolve(seed + ".s2p"), file(new Random(seed * 7919L)));
            Files.writeString(
                    specs.resolve(seed + ".yaml"),
                    "measurements: [{file: " + seed + ".s2p, of: " + KINDS.get(seed % KINDS.size()) + "}]");
        }
        RecordedLog log = new RecordedLog();

        Goals.generate(Settings.of(specs, root.resolve("out")), log);

        assertThat(log.defects).isEmpty();
        assertThat(log.at("ERROR"))
                .filteredOn(line -> !line.matches(".*\\d\\.yaml:1: `\\d+\\.s2p` .+; .+"))
                .isEmpty();
        assertThat(log.lines)
                .filteredOn(line -> line.matches(".*(NaN|Infinity|undefined|∞|J 0,).*"))
                .isEmpty();
        List<Path> written = IntStream.range(0, DRAWS)
                .mapToObj(seed -> root.resolve("out/" + seed))
                .filter(folder -> Files.exists(folder.resolve("design.json")))
                .toList();
        assertThat(written).hasSize(DRAWS - log.at("ERROR").size()).hasSizeGreaterThan(DRAWS / 4);
        for (Path folder : written) {
            JsonNode figures = new JsonMapper()
                    .readTree(folder.resolve("design.json").toFile())
                    .at("/measurements/0");
            assertThat(figures.properties())
                    .as("%s", folder)
                    .filteredOn(figure -> !figure.getValue().isNumber() && !MAY_BE_NULL.contains(figure.getKey()))
                    .map(figure -> figure.getKey())
                    .containsExactly("file", "of");
            assertThat(folder.resolve("report.html")).content(UTF_8).doesNotContain("NaN", "Infinity", "undefined");
        }
    }

    private static String file(Random random) {
        int points = POINTS[random.nextInt(POINTS.length)];
        double centerHz = pick(CENTERS_HZ, random);
        double span = pick(SPANS, random);
        double transmission = pick(SCALES, random);
        double reflection = pick(SCALES, random);
        DoubleFunction<Complex> shape = shape(random);
        int repeated = random.nextInt(3 * points);
        StringBuilder text = new StringBuilder("# Hz S RI R " + (random.nextInt(8) == 0 ? 75 : 50) + "\n");
        for (int index = 0; index < points; index++) {
            double x = points == 1 ? 0 : 2.0 * index / (points - 1) - 1;
            for (int copy = 0; copy < (index == repeated ? 2 : 1); copy++) {
                Complex through = shape.apply(x);
                String s21 = pair(through.multiply(transmission));
                String s11 = pair(Complex.ONE.subtract(through).multiply(reflection));
                text.append(centerHz * (1 + x * span / 2) + s11 + s21 + s21 + s11 + "\n");
            }
        }
        return text.toString();
    }

    /** S21 from one end of the sweep, at -1, to the other. */
    private static DoubleFunction<Complex> shape(Random random) {
        double sharpness = Math.pow(10, 2 * random.nextDouble());
        return switch (random.nextInt(9)) {
            case 0 -> x -> new Complex(0.3, 0.4);
            case 1 -> x -> new Complex(random.nextGaussian(), random.nextGaussian());
            case 2 -> x -> Math.abs(x) < 1 / sharpness ? Complex.ONE : Complex.ZERO;
            case 3 -> x -> new Complex(Math.cos(sharpness * x));
            case 4 -> x -> new Complex(1 / Math.hypot(1, sharpness * x));
            case 5 -> x -> new Complex(x, 0);
            case 6 -> x -> new Complex(1, -sharpness * x).reciprocal();
            default -> x -> new Complex(1, sharpness * x).reciprocal();
        };
    }

    private static double pick(double[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    private static String pair(Complex value) {
        return " " + value.getReal() + " " + value.getImaginary();
    }
}
