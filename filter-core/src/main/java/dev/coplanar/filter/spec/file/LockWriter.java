package dev.coplanar.filter.spec.file;

import static dev.coplanar.filter.spec.file.YamlText.flow;
import static dev.coplanar.filter.spec.file.YamlText.frequency;
import static dev.coplanar.filter.spec.file.YamlText.length;
import static dev.coplanar.filter.spec.file.YamlText.list;
import static dev.coplanar.filter.spec.file.YamlText.number;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.PrintedKeys;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a lock file: YAML in the words of a spec, one gap or figure to a line so that it reads well in a diff. */
final class LockWriter {

    /**
     * Version 2 added {@code chosen}, 3 straps and narrow sections, and 4 revisions, calibrations and the etch bias.
     */
    static final int FORMAT_VERSION = 4;

    static final String CHECKSUM = "checksum";

    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
    private static final Pattern UNSUMMED = Pattern.compile("|---|\\.\\.\\.|" + CHECKSUM + ":.*");

    private final List<String> lines = new ArrayList<>();

    private LockWriter() {}

    static String text(Revisions revisions) {
        List<String> lines = new ArrayList<>(List.of(
                "# Written by `mvn filter:lock`. Commit it with its spec, and do not edit it.",
                FormatVersion.KEY + ": " + FORMAT_VERSION));
        lines.addAll(lines(revisions.current()));
        if (!revisions.earlier().isEmpty()) {
            lines.add("earlier:");
        }
        for (Revision earlier : revisions.earlier()) {
            List<String> own = lines(earlier);
            lines.add("  - " + own.get(0));
            own.stream().skip(1).forEach(line -> lines.add("    " + line));
        }
        String body = String.join("\n", lines) + "\n";
        return body + CHECKSUM + ": " + checksum(body) + "\n";
    }

    /** Without comments, empty lines, document markers and its own line. It finds accidents, and is no signature. */
    static String checksum(String text) {
        String content = text.lines()
                .map(line -> COMMENT.matcher(line).replaceFirst("").stripTrailing())
                .filter(line -> !UNSUMMED.matcher(line).matches())
                .collect(Collectors.joining("\n"));
        return Sha256.of(content.getBytes(StandardCharsets.UTF_8)).substring(0, 16);
    }

    private static List<String> lines(Revision revision) {
        Lock lock = revision.lock();
        LockWriter writer = new LockWriter();
        writer.lines.add("revision: " + lock.revision());
        writer.lines.add("inputs:");
        revision.inputs().entries().forEach((key, value) -> writer.put(key, flow(value.node())));
        lock.calibration().ifPresent(calibration -> {
            writer.lines.add("calibration:");
            CalibrationFile.lines(calibration).forEach(line -> writer.lines.add("  " + line));
        });
        writer.design(lock);
        writer.artwork(lock.sizes());
        if (lock.etchBiasM() != 0) {
            writer.put("etchBias", length(lock.etchBiasM()));
        }
        writer.put("sha256", lock.maskSha256());
        writer.lines.add(lock.figures().isEmpty() ? "figures: {}" : "figures:");
        lock.figures().forEach(figure -> writer.put(figure.name(), number(figure.value()) + " " + figure.unit()));
        if (!revision.measured().isEmpty()) {
            writer.lines.add("measured: " + list(revision.measured().stream()));
        }
        return writer.lines;
    }

    private void design(Lock lock) {
        lock.predistortedForQ().ifPresent(q -> lines.add("predistortedForQ: " + number(q)));
        lock.chosen().ifPresent(ideal -> lines.add("chosen: " + response(ideal)));
        lines.add("line: {" + widths(lock.line()) + "}");
        lines.add("geometry:");
        putRows("gaps", lock.pattern().gaps().stream().map(LockWriter::gap).toList());
        put("strips", list(lock.pattern().strips().stream().map(LockWriter::strip)));
        if (!lock.planes().isEmpty()) {
            lines.add("planes:");
            lock.planes().forEach(plane -> lines.add("  - " + plane(plane)));
        }
    }

    private void artwork(MaskSizes sizes) {
        lines.add("mask:");
        put("feedLength", length(sizes.feedM()));
        sizes.launch()
                .ifPresent(end -> put(
                        "pad",
                        "{%s, length: %s, reach: %s, taper: %s, mitre: %s}"
                                .formatted(
                                        widths(end.pad()),
                                        length(end.padM()),
                                        length(end.reachM()),
                                        length(end.taperM()),
                                        length(end.mitreM()))));
        put("halfWidth", length(sizes.halfWidthM()));
        put("endMargin", length(sizes.endMarginM()));
        put("sideMargin", length(sizes.sideMarginM()));
        put("landings", list(sizes.landingsM().stream().map(YamlText::length)));
        put("viasInARow", String.valueOf(sizes.viasInARow()));
        put("bareHalfWidth", length(sizes.bareHalfWidthM()));
        put("bareEnd", length(sizes.bareEndM()));
    }

    private void put(String key, String value) {
        lines.add("  " + key + ": " + value);
    }

    private void putRows(String key, List<String> rows) {
        lines.add("  " + key + (rows.isEmpty() ? ": []" : ":"));
        rows.forEach(row -> lines.add("    - " + row));
    }

    private static String response(IdealFilter ideal) {
        return "{type: %s, order: %s, from: %s, to: %s, ripple: %s dB%s}"
                .formatted(
                        ideal.prototype().type().word(),
                        ideal.order(),
                        frequency(ideal.passband().fromHz()),
                        frequency(ideal.passband().toHz()),
                        number(ideal.prototype().rippleDb()),
                        ideal.topology() == Topology.HALF_WAVE
                                ? ""
                                : ", resonators: " + ideal.topology().word());
    }

    private static String gap(Element gap) {
        StringJoiner keys = new StringJoiner(", ", "{", "}");
        PrintedKeys.of(gap, YamlText::length).forEach((key, text) -> keys.add(key + ": " + text));
        gap.overlay()
                .ifPresent(overlay -> keys.add("overlay: {thickness: %s, width: %s, permittivity: %s, lossTangent: %s}"
                        .formatted(
                                length(overlay.thicknessM()),
                                length(overlay.widthM()),
                                number(overlay.permittivity()),
                                number(overlay.lossTangent()))));
        return keys.toString();
    }

    private static String strip(Strip strip) {
        return strip.isPlain()
                ? length(strip.lengthM())
                : list(strip.sections().stream()
                        .map(section -> "{length: " + length(section.lengthM())
                                + section.neck()
                                        .map(neck -> ", width: " + length(neck.widthM()))
                                        .orElse("") + "}"));
    }

    private static String plane(TuningPlane plane) {
        return "{over: %s, height: %s, length: %s, width: %s}"
                .formatted(
                        plane.resonator() + 1,
                        length(plane.heightM()),
                        length(plane.lengthM().orElseThrow()),
                        length(plane.widthM().orElseThrow()));
    }

    private static String widths(Line line) {
        return "strip: " + length(line.stripM()) + ", slot: " + length(line.slotM());
    }
}
