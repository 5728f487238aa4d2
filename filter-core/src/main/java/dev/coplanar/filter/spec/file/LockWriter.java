package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.PrintedKeys;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a lock file: YAML in the words of a spec, one gap or figure to a line so that it reads well in a diff. */
final class LockWriter {

    /**
     * Version 2 adds {@code chosen}, and 3 straps and narrow sections. A lock has the lowest that holds it, so that
     * earlier releases read what they can.
     */
    static final int FORMAT_VERSION = 3;

    static final String CHECKSUM = "checksum";

    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
    private static final Pattern UNSUMMED = Pattern.compile("|---|\\.\\.\\.|" + CHECKSUM + ":.*");

    /** Beyond these, a number is written with an exponent. */
    private static final int MOST_PLACES = 40;

    private final List<String> lines = new ArrayList<>();

    private LockWriter() {}

    static String text(DesignInputs inputs, Lock lock) {
        LockWriter writer = new LockWriter();
        writer.lines.add("# Written by `mvn filter:lock`. Commit it with its spec, and do not edit it.");
        writer.lines.add("formatVersion: " + version(lock));
        writer.lines.add("inputs:");
        inputs.entries().forEach((key, value) -> writer.put(key, flow(value.node())));
        writer.design(lock);
        writer.artwork(lock.sizes());
        writer.put("sha256", lock.maskSha256());
        writer.lines.add(lock.figures().isEmpty() ? "figures: {}" : "figures:");
        lock.figures().forEach(figure -> writer.put(figure.name(), number(figure.value()) + " " + figure.unit()));
        String body = String.join("\n", writer.lines) + "\n";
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

    private static int version(Lock lock) {
        if (lock.pattern().isGrounded() || !lock.pattern().strips().stream().allMatch(Strip::isPlain)) {
            return FORMAT_VERSION;
        }
        return lock.chosen().isPresent() ? 2 : 1;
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
        put("landings", list(sizes.landingsM().stream().map(LockWriter::length)));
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

    private static String frequency(double frequencyHz) {
        return plain(shortest(frequencyHz).movePointLeft(9)) + " GHz";
    }

    private static String gap(Element gap) {
        StringJoiner keys = new StringJoiner(", ", "{", "}");
        PrintedKeys.of(gap, LockWriter::length).forEach((key, text) -> keys.add(key + ": " + text));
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

    private static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + flow(entry.getValue().node()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return list(sequence.items().stream().map(item -> flow(item.node())));
        }
        String text = ((Node.Scalar) node).text();
        return text.matches("[+-]?[\\p{L}\\d.][\\p{L}\\d .%/+_-]*")
                ? text
                : text.chars().mapToObj(LockWriter::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    /** Only ASCII is sure to be read back as it is written, which the checksum needs. */
    private static String escaped(int character) {
        if (character < ' ' || character > '~') {
            return String.format(Locale.ROOT, "\\u%04x", character);
        }
        return (character == '"' || character == '\\' ? "\\" : "") + (char) character;
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }

    private static String length(double lengthM) {
        boolean small = lengthM < 1e-3;
        return plain(shortest(lengthM).movePointRight(small ? 6 : 3)) + (small ? " um" : " mm");
    }

    private static String number(double value) {
        return plain(shortest(value));
    }

    private static String plain(BigDecimal value) {
        BigDecimal digits = value.stripTrailingZeros();
        return Math.abs(digits.scale()) > MOST_PLACES ? digits.toString() : digits.toPlainString();
    }

    /** The fewest digits that read back as the same double. Java's own choice differs between its versions. */
    private static BigDecimal shortest(double value) {
        for (int digits = 1; ; digits++) {
            BigDecimal decimal = new BigDecimal(value, new MathContext(digits));
            if (decimal.doubleValue() == value) {
                return decimal;
            }
        }
    }
}
