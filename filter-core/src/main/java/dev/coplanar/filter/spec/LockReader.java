package dev.coplanar.filter.spec;

import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.geometry.TuningPlane;
import dev.coplanar.filter.input.Dimension;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.Findings;
import dev.coplanar.filter.input.InputText;
import dev.coplanar.filter.input.Node;
import dev.coplanar.filter.input.Numbers;
import dev.coplanar.filter.input.Optionals;
import dev.coplanar.filter.input.Quantity;
import dev.coplanar.filter.input.Refusal;
import dev.coplanar.filter.input.Section;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.input.Value;
import dev.coplanar.filter.input.YamlTree;
import dev.coplanar.filter.synthesis.Prototype;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads a lock file, and stops at its first fault: it is restored or made again, and never mended. */
final class LockReader {

    record Contents(DesignInputs inputs, Lock lock) {}

    private static final int MOST_ITEMS = Prototype.HIGHEST_ORDER + 1;
    private static final String VERSION = "formatVersion";

    private final Findings findings;

    private LockReader(Path file) {
        findings = new Findings(file);
    }

    static Contents read(Path file) {
        return read(file, orDamaged(() -> InputText.read(file, new Findings(file))));
    }

    static Contents read(Path file, String text) {
        LockReader reader = new LockReader(file);
        Node document = orDamaged(() -> YamlTree.parse(text, reader.findings));
        refuseLaterVersion(document);
        return orDamaged(() -> reader.contents(document, text));
    }

    private static <T> T orDamaged(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (SpecException e) {
            Fault first = e.faults().get(0);
            throw new SpecException(List.of(new Fault(
                    first.file(),
                    first.line(),
                    "the lock file is damaged: " + first.cause().replaceFirst("^the spec ", "it "),
                    "restore it from version control, or design the filter again with " + LockFile.RELOCK)));
        }
    }

    /** Before any other key is looked at, since a later version may have other keys. */
    private static void refuseLaterVersion(Node document) {
        Node.Located version =
                document instanceof Node.Mapping root ? root.entries().get(VERSION) : null;
        if (version != null
                && version.node() instanceof Node.Scalar number
                && number.text().matches("\\d{1,9}")
                && Integer.parseInt(number.text()) > LockWriter.FORMAT_VERSION) {
            throw new Findings(version.file())
                    .fatal(
                            version.line(),
                            "the lock file has format version " + number.text() + ", and this plugin reads only up to "
                                    + LockWriter.FORMAT_VERSION,
                            "use the later version of the plugin that wrote it");
        }
    }

    private Contents contents(Node document, String text) {
        Section root = sound(new Value("", 1, document, findings)
                .section(
                        VERSION,
                        "inputs",
                        "predistortedForQ",
                        "line",
                        "geometry",
                        "planes",
                        "mask",
                        "figures",
                        LockWriter.CHECKSUM));
        sound(value(root, VERSION).whole(1, LockWriter.FORMAT_VERSION));
        DesignInputs inputs = new DesignInputs(entries(value(root, "inputs")));
        Line line = line(sound(value(root, "line").section("strip", "slot")));
        Pattern pattern = sound(new GeometryReader(OptionalDouble.of(line.stripM())).read(value(root, "geometry")));
        Section mask = sound(value(root, "mask")
                .section(
                        "feedLength",
                        "pad",
                        "halfWidth",
                        "endMargin",
                        "sideMargin",
                        "landings",
                        "viasInARow",
                        "bareHalfWidth",
                        "bareEnd",
                        "sha256"));
        Lock lock = new Lock(
                findings.file(),
                line,
                pattern,
                root.optional("planes").map(planes -> list(planes, this::plane)).orElse(List.of()),
                sizes(mask),
                text(value(mask, "sha256")),
                Optionals.unboxed(root.optional("predistortedForQ").map(q -> sound(q.number(0, Double.MAX_VALUE)))),
                figures(value(root, "figures")));
        Value checksum = value(root, LockWriter.CHECKSUM);
        if (!text(checksum).equals(LockWriter.checksum(text))) {
            sound(checksum.refuse("does not match the other lines, so one of them was edited or lost", ""));
        }
        return new Contents(inputs, lock);
    }

    private MaskSizes sizes(Section mask) {
        return new MaskSizes(
                lengthM(mask, "feedLength"),
                mask.optional("pad").map(this::launch),
                lengthM(mask, "halfWidth"),
                lengthM(mask, "endMargin"),
                lengthM(mask, "sideMargin"),
                list(value(mask, "landings"), this::lengthM),
                sound(value(mask, "viasInARow").whole(0, Integer.MAX_VALUE)),
                lengthM(mask, "bareHalfWidth"),
                lengthM(mask, "bareEnd"));
    }

    private MaskSizes.Launch launch(Value value) {
        Section pad = sound(value.section("strip", "slot", "length", "reach", "taper", "mitre"));
        return new MaskSizes.Launch(
                line(pad), lengthM(pad, "length"), lengthM(pad, "reach"), lengthM(pad, "taper"), lengthM(pad, "mitre"));
    }

    private TuningPlane plane(Value value) {
        Section plane = sound(value.section("over", "height", "length", "width"));
        return new TuningPlane(
                sound(value(plane, "over").whole(1, Prototype.HIGHEST_ORDER)) - 1,
                lengthM(plane, "height"),
                OptionalDouble.of(lengthM(plane, "length")),
                OptionalDouble.of(lengthM(plane, "width")));
    }

    private List<Lock.Figure> figures(Value value) {
        List<Lock.Figure> figures = new ArrayList<>();
        entries(value)
                .forEach((name, located) ->
                        figures.add(sound(value.child(name, located).scalar(text -> figure(name, text)))));
        return figures;
    }

    private static Lock.Figure figure(String name, String text) throws Refusal {
        String[] parts = text.split(" ", -1);
        if (parts.length != 2) {
            throw new Refusal("is not a number with a unit", "");
        }
        return new Lock.Figure(name, parts[1], Numbers.decimal(parts[0], -Double.MAX_VALUE, Double.MAX_VALUE));
    }

    private Line line(Section keys) {
        return new Line(lengthM(keys, "strip"), lengthM(keys, "slot"));
    }

    private double lengthM(Section keys, String key) {
        return lengthM(value(keys, key));
    }

    /** Of any size, since a mitre may be finer than a spec's least length. */
    private double lengthM(Value value) {
        return sound(value.scalar(text -> Quantity.parse(text, Dimension.LENGTH).si()));
    }

    private String text(Value value) {
        return sound(value.scalar(text -> text));
    }

    private <T> List<T> list(Value value, Function<Value, T> reader) {
        return sound(value.list(MOST_ITEMS, item -> Optional.of(reader.apply(item))));
    }

    private Map<String, Node.Located> entries(Value value) {
        return sound(
                value.node() instanceof Node.Mapping mapping
                        ? Optional.of(mapping.entries())
                        : value.refuse("holds no keys", ""));
    }

    private Value value(Section keys, String key) {
        return sound(keys.required(key, ""));
    }

    private <T> T sound(Optional<T> reading) {
        findings.throwIfAny();
        return reading.orElseThrow();
    }
}
