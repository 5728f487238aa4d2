package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.spec.key.GeometryReader;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.input.YamlTree;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Numbers;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a lock file, and stops at its first fault: it is restored or made again, and never mended. */
final class LockReader {

    private static final int MOST_ITEMS = Prototype.HIGHEST_ORDER + 1;
    /** More than the sum of the longest lengths that a spec may give. */
    private static final double LONGEST_M = 1e4;

    private static final int MOST_MEASURED = 64;
    private static final List<String> OF_A_REVISION = List.of(
            "revision",
            "inputs",
            "calibration",
            "predistortedForQ",
            "chosen",
            "line",
            "geometry",
            "planes",
            "mask",
            "figures",
            "measured");

    private final Findings findings;

    private LockReader(Path file) {
        findings = new Findings(file);
    }

    static Revisions read(Path file) {
        return read(file, orDamaged(() -> InputText.read(file, new Findings(file))));
    }

    static Revisions read(Path file, String text) {
        LockReader reader = new LockReader(file);
        Node document = orDamaged(() -> YamlTree.parse(text, reader.findings));
        FormatVersion.refuseLater(document, LockWriter.FORMAT_VERSION, "lock file");
        return orDamaged(() -> reader.contents(document, text));
    }

    private static <T> T orDamaged(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (SpecException e) {
            Fault first = e.faults().get(0);
            throw damaged(
                    first.file(),
                    first.line(),
                    first.cause().replaceFirst("^the (spec|file) ", "it ").replace("a spec may have", "it may have"));
        }
    }

    static SpecException damaged(Path file, int line, String cause) {
        return new Findings(file)
                .fatal(
                        line,
                        "the lock file is damaged: " + cause,
                        "restore it from version control, or design the filter again with " + LockFile.RELOCK);
    }

    private Revisions contents(Node document, String text) {
        Section root = sound(new Value("", 1, document, findings)
                .section(Stream.of(List.of(FormatVersion.KEY), OF_A_REVISION, List.of("earlier", LockWriter.CHECKSUM))
                        .flatMap(List::stream)
                        .toArray(String[]::new)));
        sound(value(root, FormatVersion.KEY).whole(1, LockWriter.FORMAT_VERSION));
        Revisions revisions = new Revisions(
                revision(root),
                root.optional("earlier")
                        .map(earlier -> sound(earlier.list(
                                Revisions.MOST_EARLIER,
                                item -> item.section(OF_A_REVISION.toArray(String[]::new))
                                        .map(this::revision))))
                        .orElse(List.of()),
                root.optional("revision").isPresent());
        Value checksum = value(root, LockWriter.CHECKSUM);
        if (!text(checksum).equals(LockWriter.checksum(text))) {
            sound(checksum.refuse("does not match the other lines, so one of them was edited or lost", ""));
        }
        return revisions;
    }

    /** Before format version 4, a file held one mask and did not count it. */
    private Revision revision(Section root) {
        DesignInputs inputs = inputs(value(root, "inputs"));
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
                        "etchBias",
                        "sha256"));
        Lock lock = new Lock(
                findings.file(),
                root.optional("revision")
                        .map(number -> sound(number.whole(1, Lock.HIGHEST_REVISION)))
                        .orElse(1),
                root.optional("calibration").map(figures -> sound(CalibrationFile.read(figures))),
                line,
                pattern,
                root.optional("planes")
                        .map(planes -> list(planes, plane -> plane(plane, pattern)))
                        .orElse(List.of()),
                sizes(mask, pattern),
                mask.optional("etchBias")
                        .map(bias -> sound(bias.signed(Dimension.LENGTH)))
                        .orElse(0.0),
                sound(value(mask, "sha256").scalar(LockReader::sha256)),
                Optionals.unboxed(root.optional("predistortedForQ")
                        .map(q -> sound(q.number(Double.MIN_NORMAL, Double.MAX_VALUE)))),
                root.optional("chosen").map(this::response),
                figures(value(root, "figures")));
        return new Revision(
                inputs,
                lock,
                root.optional("measured")
                        .map(files -> sound(files.list(MOST_MEASURED, item -> Optional.of(text(item)))))
                        .orElse(List.of()));
    }

    private DesignInputs inputs(Value value) {
        sound(value.section(
                DesignInputs.KEYS.stream().map(DesignInputs.Key::name).toArray(String[]::new)));
        return new DesignInputs(entries(value));
    }

    private IdealFilter response(Value value) {
        Section keys = sound(value.section("type", "order", "from", "to", "ripple", "resonators"));
        Band band = new Band(exact(keys, "from", Dimension.FREQUENCY), exact(keys, "to", Dimension.FREQUENCY));
        return new IdealFilter(
                new Prototype(
                        sound(value(keys, "type").choice(Prototype.Type.class)),
                        sound(value(keys, "order").whole(1, Prototype.HIGHEST_ORDER)),
                        exact(keys, "ripple", Dimension.LOSS)),
                band.widthHz() > 0 ? band : sound(value.refuse("has no band", "")),
                false,
                keys.optional("resonators")
                        .map(word -> sound(word.choice(Topology.class)))
                        .orElse(Topology.HALF_WAVE));
    }

    private double exact(Section keys, String key, Dimension dimension) {
        return sound(value(keys, key)
                .scalar(text -> Quantity.parse(text, dimension).positive().si()));
    }

    private static String sha256(String text) throws Refusal {
        if (!text.matches("[0-9a-f]{64}")) {
            throw new Refusal("is not a SHA-256", "");
        }
        return text;
    }

    private MaskSizes sizes(Section mask, Pattern pattern) {
        List<Double> landingsM = list(value(mask, "landings"), this::lengthM);
        if (landingsM.size()
                != pattern.gaps().stream()
                        .flatMap(gap -> gap.overlay().stream())
                        .count()) {
            sound(value(mask, "landings").refuse("does not have one length for each bridge", ""));
        }
        return new MaskSizes(
                lengthM(mask, "feedLength"),
                mask.optional("pad").map(this::launch),
                lengthM(mask, "halfWidth"),
                lengthM(mask, "endMargin"),
                lengthM(mask, "sideMargin"),
                landingsM,
                sound(value(mask, "viasInARow").whole(0, MaskSizes.MOST_VIAS_IN_A_ROW)),
                lengthM(mask, "bareHalfWidth"),
                lengthM(mask, "bareEnd"));
    }

    private MaskSizes.Launch launch(Value value) {
        Section pad = sound(value.section("strip", "slot", "length", "reach", "taper", "mitre"));
        return new MaskSizes.Launch(
                line(pad), lengthM(pad, "length"), lengthM(pad, "reach"), lengthM(pad, "taper"), lengthM(pad, "mitre"));
    }

    private TuningPlane plane(Value value, Pattern pattern) {
        Section plane = sound(value.section("over", "height", "length", "width"));
        return new TuningPlane(
                sound(value(plane, "over").whole(1, pattern.gaps().size() - 1)) - 1,
                sizeM(plane, "height"),
                OptionalDouble.of(sizeM(plane, "length")),
                OptionalDouble.of(sizeM(plane, "width")));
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
        return new Line(sizeM(keys, "strip"), sizeM(keys, "slot"));
    }

    private double sizeM(Section keys, String key) {
        double sizeM = lengthM(keys, key);
        return sizeM > 0 ? sizeM : sound(value(keys, key).refuse("is zero", ""));
    }

    private double lengthM(Section keys, String key) {
        return lengthM(value(keys, key));
    }

    /** From zero up, since a mitre may be finer than a spec's least length. */
    private double lengthM(Value value) {
        return sound(value.scalar(text -> {
            double lengthM = Quantity.parse(text, Dimension.LENGTH).si();
            if (lengthM < 0 || lengthM > LONGEST_M) {
                throw new Refusal("is out of range", "");
            }
            return lengthM;
        }));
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
