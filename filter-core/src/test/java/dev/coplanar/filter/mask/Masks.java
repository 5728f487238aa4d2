package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Masks of drawn specs, which need no solve. */
public final class Masks {
    public static final String ANY_LINE = """
            geometry: {gaps: [], strips: [1 mm]}
            substrate: {material: alumina, thickness: 0.635 mm}
            metal: {material: gold, thickness: 5 um}
            sweep: {from: 9 GHz, to: 11 GHz}
            """;

    /** One resonator on a backed and fenced board. */
    public static final String BOARD = """
            geometry:
              gaps: [{type: interdigital, fingers: 3, spacing: 0.15 mm, overlap: 1 mm}, {type: simple, length: 0.2 mm}]
              strips: [14.0001 mm]
            substrate:
              permittivity: 3.66
              lossTangent: 0.004
              thickness: 30 mil
              backing: metal
              viaFence: {offset: 0.3 mm, pitch: 1 mm, drill: 0.3 mm}
            metal: {material: copper, thickness: 35 um}
            line: {strip: 0.8 mm, slot: 0.15 mm}
            sweep: {from: 5 GHz, to: 7 GHz}
            """;

    /** A dielectric bridge over the fingers, and an air bridge that overhangs the simple gap by 0.1 mm. */
    public static final String BRIDGED = """
            geometry:
              gaps:
                - {type: interdigital, fingers: 3, spacing: 0.05 mm, overlap: 0.9 mm}
                - {type: simple, length: 0.1 mm, overlay: {thickness: 20 um, width: 0.3 mm}}
              strips: [5 mm]
            overlay: {thickness: 10 um, permittivity: 7.3, width: 0.2 mm}
            substrate: {material: alumina, thickness: 0.635 mm}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.25 mm}
            sweep: {from: 9 GHz, to: 11 GHz}
            """;

    private Masks() {}

    public static FilterSpec spec(String yaml) {
        try {
            Path file = Files.createTempFile("mask", ".yaml");
            try {
                return SpecReader.read(Files.writeString(file, yaml));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The spec must give its line's strip and slot. */
    public static Mask of(FilterSpec spec) {
        Line line =
                new Line(spec.line().stripM().orElseThrow(), spec.line().slotM().orElseThrow());
        return Mask.of(
                new Circuit(
                        spec.stackup(),
                        line,
                        spec.drawn().orElseThrow(),
                        spec.covers().planesInPlace()),
                spec);
    }

    /** On alumina, with the default feeds. */
    public static Mask of(Line line, Pattern pattern) {
        FilterSpec spec = spec(ANY_LINE);
        return Mask.of(new Circuit(spec.stackup(), line, pattern), spec);
    }
}
