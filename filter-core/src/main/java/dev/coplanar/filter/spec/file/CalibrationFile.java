package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.input.YamlTree;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.text.InertText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A calibration as text: in a file of its own, which may be edited, and within a lock file. */
public final class CalibrationFile {
    public static final String EXTENSION = ".calibration";

    private static final int FORMAT_VERSION = 1;
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("madeOf", "frequency"),
                    Stream.of(Calibration.Cause.values()).map(Calibration.Cause::key))
            .toList();

    /** For people. Nothing is read from these. */
    private static final List<String> REMARKS = List.of("held", "spread", "tolerances", "boards");

    private CalibrationFile() {}

    /**
     * What a calibration rests on.
     *
     * @param held why each of these causes was not fitted
     * @param spreads the standard deviation among several boards
     * @param tolerances as the key of that name takes them; empty for one board
     * @param boards each one's name and figures, in words
     */
    public record Remarks(
            Map<Calibration.Cause, String> held,
            Map<Calibration.Cause, Double> spreads,
            Optional<String> tolerances,
            List<String> boards) {}

    public static Path beside(Path spec) {
        return LockFile.beside(spec, EXTENSION);
    }

    public static String text(Calibration calibration, Remarks remarks) {
        List<String> lines = new ArrayList<>(List.of(
                "# Written by `mvn filter:calibrate`, for the next `mvn filter:lock`. Commit it with its spec.",
                "# An uncertainty is one standard deviation, and `loss` is a factor on the spec's own.",
                FormatVersion.KEY + ": " + FORMAT_VERSION));
        lines.addAll(lines(calibration));
        block(lines, "held", remarks.held(), (cause, reason) -> YamlText.words(reason));
        block(lines, "spread", remarks.spreads(), CalibrationFile::amount);
        remarks.tolerances().ifPresent(offered -> lines.add("tolerances: " + offered));
        lines.add("boards:");
        remarks.boards().forEach(board -> lines.add("  - " + YamlText.words(board)));
        return String.join("\n", lines) + "\n";
    }

    /** Gives its figures, or throws a {@link SpecException} with every fault of the file. */
    public static Calibration read(Path file) {
        Findings findings = new Findings(file);
        Node document = YamlTree.parse(InputText.read(file, findings), findings);
        FormatVersion.refuseLater(document, FORMAT_VERSION, "calibration");
        Optional<Calibration> calibration = new Value("calibration", 1, document, findings)
                .section(Stream.of(List.of(FormatVersion.KEY), KEYS, REMARKS)
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .flatMap(keys -> {
                    keys.required(FormatVersion.KEY, "1").ifPresent(version -> version.whole(1, FORMAT_VERSION));
                    return read(keys);
                });
        findings.throwIfAny();
        return calibration.orElseThrow();
    }

    static List<String> lines(Calibration calibration) {
        Calibration.MadeOf madeOf = calibration.madeOf();
        List<String> lines = new ArrayList<>(List.of(
                "madeOf:",
                "  substrate: " + YamlText.words(madeOf.substrate()),
                "  metal: " + YamlText.words(madeOf.metal()),
                "  temperature: " + YamlText.words(madeOf.temperature()),
                "frequency: " + YamlText.frequency(calibration.frequencyHz())));
        for (Calibration.Figure figure : calibration.figures()) {
            lines.add("%s: {value: %s, uncertainty: %s}"
                    .formatted(
                            figure.cause().key(),
                            amount(figure.cause(), figure.value()),
                            amount(figure.cause(), figure.uncertainty())));
        }
        return lines;
    }

    /** Of those lines alone. */
    static Optional<Calibration> read(Value value) {
        return value.section(KEYS.toArray(String[]::new)).flatMap(CalibrationFile::read);
    }

    private static Optional<Calibration> read(Section keys) {
        Optional<Calibration.MadeOf> madeOf = keys.required("madeOf", "{substrate: ..., metal: ..., temperature: ...}")
                .flatMap(value -> value.section("substrate", "metal", "temperature"))
                .flatMap(CalibrationFile::madeOf);
        Optional<Double> frequencyHz = keys.required("frequency", "10 GHz")
                .flatMap(value -> value.scalar(text ->
                        Quantity.parse(text, Dimension.FREQUENCY).positive().si()));
        List<Calibration.Figure> figures = Stream.of(Calibration.Cause.values())
                .flatMap(cause -> keys
                        .optional(cause.key())
                        .flatMap(value -> value.section("value", "uncertainty"))
                        .flatMap(figure -> figure(cause, figure))
                        .stream())
                .toList();
        return Optionals.both(madeOf, frequencyHz, (materials, hz) -> new Calibration(materials, hz, figures));
    }

    private static Optional<Calibration.MadeOf> madeOf(Section keys) {
        List<String> parts = Stream.of("substrate", "metal", "temperature")
                .flatMap(key -> keys.required(key, "...").flatMap(value -> value.scalar(InertText::line)).stream())
                .toList();
        return Optional.of(parts)
                .filter(all -> all.size() == 3)
                .map(all -> new Calibration.MadeOf(all.get(0), all.get(1), all.get(2)));
    }

    private static Optional<Calibration.Figure> figure(Calibration.Cause cause, Section keys) {
        boolean isLength = cause == Calibration.Cause.ETCH_BIAS;
        return Optionals.both(
                keys.required("value", isLength ? "8 um" : "1.5").flatMap(value -> switch (cause) {
                    case PERMITTIVITY -> value.number(1, 1000);
                    case ETCH_BIAS -> value.signed(Dimension.LENGTH);
                    case LOSS -> value.number(Calibration.LEAST_LOSS, Calibration.MOST_LOSS);
                }),
                keys.required("uncertainty", isLength ? "1 um" : "0.01")
                        .flatMap(value -> isLength ? value.positiveOrZero(Dimension.LENGTH) : value.number(0, 1000)),
                (value, uncertainty) -> new Calibration.Figure(cause, value, uncertainty));
    }

    private static <T> void block(
            List<String> lines,
            String key,
            Map<Calibration.Cause, T> items,
            BiFunction<Calibration.Cause, T, String> text) {
        if (!items.isEmpty()) {
            lines.add(key + ":");
            new TreeMap<>(items)
                    .forEach((cause, item) -> lines.add("  " + cause.key() + ": " + text.apply(cause, item)));
        }
    }

    private static String amount(Calibration.Cause cause, double value) {
        return cause == Calibration.Cause.ETCH_BIAS ? YamlText.length(value) : YamlText.number(value);
    }
}
