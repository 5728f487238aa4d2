package dev.coplanar.filter.analysis;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.PrintedKeys;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Specs for tests, from text or from the project's files. */
public final class Specs {
    /** The thin-film stack of the alumina example, with a process that reaches most inverters. */
    public static final String ALUMINA = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {impedance: 50 ohm, strip: 0.5 mm}
            process: {minWidth: 20 um, minSpacing: 20 um}
            """;

    /** The line of Williams and Schwarz, without loss in its materials. */
    public static final String PAPER = """
            substrate: {permittivity: 11.4, lossTangent: 0, thickness: 20.755 mm}
            metal: {material: perfect}
            line: {strip: 8.725 mm, slot: 5.154 mm}
            """;

    public static final String THREE_POLES = "response: {order: 3, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %}\n";

    private Specs() {}

    public static FilterSpec read(String yaml) {
        try {
            Path file = Files.writeString(Files.createTempFile("spec", ".yaml"), yaml);
            try {
                return SpecReader.read(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static FilterDesign design(String yaml) {
        return design(read(yaml));
    }

    public static FilterDesign design(FilterSpec spec) {
        return Designer.design(spec, progress -> {});
    }

    /** The keys {@code line} and {@code geometry} that draw a structure. */
    public static String drawn(Circuit circuit) {
        Pattern pattern = circuit.pattern();
        return "line: {strip: " + circuit.line().stripM() + " m, slot: "
                + circuit.line().slotM() + " m}\n"
                + "geometry: {gaps: "
                + pattern.gaps().stream().map(Specs::drawn).toList()
                + ", strips: "
                + pattern.strips().stream().map(Specs::drawn).toList() + "}\n";
    }

    private static String drawn(Strip strip) {
        return strip.isPlain()
                ? strip.lengthM() + " m"
                : strip.sections().stream()
                        .map(section ->
                                section.neck().map(Specs::drawn).orElse("{length: " + section.lengthM() + " m}"))
                        .toList()
                        .toString();
    }

    /** As an item of {@code geometry.gaps}. */
    public static String drawn(Element gap) {
        return PrintedKeys.of(gap, lengthM -> lengthM + " m").toString().replace("=", ": ");
    }

    public static FilterSpec example(String name) {
        return SpecReader.read(Path.of("../src/main/filters", name + ".yaml"));
    }

    public static Path reference(String file) {
        try {
            return Path.of(Specs.class.getResource("/reference/" + file).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The text of an input on which a release was wrong, such as {@code gate/sparse-fence}. */
    public static String fault(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/faults", name + ".yaml")) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
