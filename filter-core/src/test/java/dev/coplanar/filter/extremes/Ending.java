package dev.coplanar.filter.extremes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.Filters;
import dev.coplanar.filter.Request;
import dev.coplanar.filter.Result;
import dev.coplanar.filter.network.TwoPort;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * How one spec ended when it was run through the exported entry point.
 *
 * @param errors empty if it was solved
 * @param defects whatever must never happen, whether it was solved or refused
 * @param seconds of processor time, with that of the compiler and the collector
 */
public record Ending(List<String> errors, List<String> warnings, List<String> defects, double seconds) {
    private static final Pattern LOCATED = Pattern.compile(".+:[1-9]\\d*: .+; .+");
    private static final Pattern INTERNAL = Pattern.compile("this is a defect|out of memory|Exception");
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\bNaN\\b|\\bInfinity\\b");
    private static final Pattern UNCONVERGED = Pattern.compile("did not converge between");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double SOLVER_ERROR = 1e-3;

    /** What twelve digits leave of a lossless network's balance. */
    private static final double ROUNDING_DB = 1e-9;

    /** Runs the one spec below a folder's {@code specs} into its {@code out}. */
    public static Ending of(Path folder) throws IOException {
        double startSeconds = cpuSeconds();
        Result.Spec spec = Filters.generate(Request.of(folder.resolve("specs"), folder.resolve("out")))
                .specs()
                .get(0);
        double seconds = cpuSeconds() - startSeconds;
        List<String> defects = new ArrayList<>();
        Stream.concat(spec.errors().stream(), spec.warnings().stream())
                .filter(message -> !LOCATED.matcher(message).matches()
                        || INTERNAL.matcher(message).find()
                        || NOT_A_NUMBER.matcher(message).find())
                .forEach(defects::add);
        spec.checks().stream()
                .filter(check -> check.passed() && !Double.isFinite(check.value()))
                .forEach(check -> defects.add(check.name() + " passes at " + check.value()));
        if (spec.directory().isPresent()) {
            inspect(spec.directory().get(), defects);
            inspectDesign(
                    JSON.readTree(spec.directory().get().resolve("design.json").toFile()), defects);
        }
        return new Ending(spec.errors(), spec.warnings(), defects, seconds);
    }

    public boolean solved() {
        return errors.isEmpty();
    }

    public boolean converged() {
        return warnings.stream().noneMatch(UNCONVERGED.asPredicate());
    }

    private static double cpuSeconds() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(time -> time.toMillis() / 1e3)
                .orElse(Double.NaN);
    }

    private static void inspect(Path directory, List<String> defects) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                Matcher found = NOT_A_NUMBER.matcher(text);
                if (found.find()) {
                    defects.add(file.getFileName() + " holds "
                            + text.substring(Math.max(0, found.start() - 80), found.end()));
                }
                if (file.endsWith("response.s2p")) {
                    inspectResponse(text, defects);
                }
            }
        }
    }

    private static void inspectDesign(JsonNode design, List<String> defects) {
        JsonNode line = design.path("line");
        if (!line.isMissingNode()
                && !(line.path("effectivePermittivity").asDouble() > 1 - SOLVER_ERROR
                        && line.path("impedanceOhm").asDouble() > 0
                        && line.path("attenuationDbPerMm").asDouble(-1) >= 0)) {
            defects.add("no line can be " + line);
        }
        for (JsonNode check : design.path("checks")) {
            // The error of a figure that did not converge is written as null.
            if (check.path("pass").asBoolean()
                    && (check.path("error").isNull() || !check.path("value").isNumber())) {
                defects.add("a figure that is not known passes: " + check);
            }
        }
    }

    private static void inspectResponse(String touchstone, List<String> defects) {
        double lastGhz = 0;
        for (String line : touchstone
                .lines()
                .filter(row -> Character.isDigit(row.charAt(0)))
                .toList()) {
            double[] row = Arrays.stream(line.split(" +"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            TwoPort s =
                    new TwoPort(new Complex(row[1], row[2]), new Complex(row[3], row[4]), new Complex(row[7], row[8]));
            if (!(row[0] > lastGhz && s.largestGainDb() <= ROUNDING_DB)) {
                defects.add("the response does not rise in frequency, or has gain that was not cut back, at " + line);
                return;
            }
            lastGhz = row[0];
        }
    }
}
