package dev.coplanar.filter.extremes;

import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.RecordedLog;
import dev.coplanar.filter.run.Settings;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For each stated limit, a spec at it and one just past it. */
public final class StatedLimits {
    /** The first trial comes as near to the limit as a spec can, from below. */
    public record Limit(String figure, Trial at, Trial past) {}

    private static final int MOST_TEXT_BYTES = 256 << 10;
    private static final int MOST_TOUCHSTONE_BYTES = 48 << 20;

    private static final String STACK = """
            substrate: {permittivity: 9, lossTangent: 0.0001, thickness: 0.25 mm}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.25 mm}
            """;
    private static final String SWEEP = "sweep: {from: 9 GHz, to: 10 GHz}\n";
    private static final String LOSSLESS = STACK.replace("0.0001", "0").replace("gold", "perfect");
    private static final String NARROW = "sweep: {from: 9.99 GHz, to: 10 GHz}\n";
    private static final String SIMPLE = "{type: simple, length: 50 um}";
    private static final String ONE_GAP = "geometry: {gaps: [" + SIMPLE + "]}\n";
    private static final String SMALL = STACK + SWEEP + ONE_GAP;
    private static final String PROCESS = "process: {minWidth: 15 um, minSpacing: 15 um}\n";
    private static final String LONG_FEEDS = "feed: {length: 0.6 m}\n";
    private static final String MATCHED = "limits: {returnLoss: 10 dB}\n";
    private static final String MEASURED = "measurements: [{file: a.s2p, of: filter}]\n";

    private StatedLimits() {}

    public static List<Limit> all() {
        return List.of(
                counted("Size of a spec", "256 KiB", MOST_TEXT_BYTES, 1, bytes -> spec(padded(SMALL, bytes))),
                counted(
                        "Size of a table",
                        "256 KiB",
                        MOST_TEXT_BYTES,
                        1,
                        bytes -> spec(STACK + response(1) + "gapTable: t.csv\n").and("t.csv", table(bytes))),
                counted(
                        "Size of a lock file",
                        "256 KiB",
                        MOST_TEXT_BYTES,
                        1,
                        bytes -> spec(STACK + response(1) + PROCESS + "refine: false\naccuracy: draft\n")
                                .then(directory -> lock(directory, bytes))),
                counted(
                        "Size of a Touchstone file",
                        "48 MiB",
                        MOST_TOUCHSTONE_BYTES,
                        1,
                        bytes -> spec(MEASURED).then(directory -> touchstone(directory, 250_000, bytes))),
                counted(
                        "Frequencies in a Touchstone file",
                        "250,?000",
                        250_000,
                        1,
                        rows -> spec(MEASURED).then(directory -> touchstone(directory, rows, 0))),
                counted(
                        "Measurements",
                        "64",
                        64,
                        1,
                        count -> spec("measurements: " + list(count, index -> "{file: a.s2p, of: filter}") + "\n")
                                .then(directory -> touchstone(directory, 401, 0))),
                counted(
                        "Nesting",
                        "16",
                        16,
                        1,
                        depth -> spec(STACK + ONE_GAP + "sweep: " + "{<<: ".repeat(depth - 2)
                                + "{from: 9 GHz, to: 10 GHz}" + "}".repeat(depth - 2) + "\n")),
                counted(
                        "Fragments",
                        "64",
                        64,
                        1,
                        count -> spec(SMALL + "extends: " + list(count, index -> "../" + index + ".yaml") + "\n")
                                .then(directory -> fragments(directory, count))),
                counted("Order", "15", 15, 1, order -> spec(STACK + PROCESS + response(order))),
                counted("Gaps", "16", 16, 1, gaps -> spec(STACK + SWEEP + row(gaps, "6.5 mm"))),
                counted("Fingers", "25", 25, 2, count -> spec(STACK + SWEEP + fingers(count, "10 um"))),
                counted(
                        "Layers",
                        "16",
                        16,
                        1,
                        count -> spec(SMALL.replaceFirst(
                                "\\{permittivity.*",
                                "{layers: "
                                        + list(
                                                count,
                                                index -> "{permittivity: " + (2 + index % 8)
                                                        + ", lossTangent: 0.001, thickness: 20 um}")
                                        + "}"))),
                counted(
                        "Stopbands",
                        "32",
                        32,
                        1,
                        count -> spec(STACK + ONE_GAP + "limits: {stopbands: " + stopbands(count) + "}\n")),
                counted("Sweep points", "100,?001", 100_001, 1, points -> spec(STACK + ONE_GAP + points(points))),
                counted(
                        "Samples",
                        "100,?000",
                        100_000,
                        1,
                        samples -> spec(STACK + PROCESS + response(1) + MATCHED + tolerances(samples))),
                counted(
                        "Corrections by tuning",
                        "16",
                        16,
                        1,
                        count -> spec(STACK + PROCESS + response(2) + "tuning: {correct: "
                                + list(count, index -> -(1 + index) / 10.0 + " %") + "}\n")),
                sized(
                        "Unknowns",
                        "2500",
                        LOSSLESS + NARROW + "accuracy: fine\n" + "%s",
                        fingers(23, "10 um"),
                        fingers(25, "10 um")),
                sized(
                        "Operations",
                        "12 billion",
                        LOSSLESS + NARROW + "accuracy: fine\ngeometry: %s\n",
                        distinctGaps(11, 13),
                        distinctGaps(12, 13)),
                sized(
                        "Working memory",
                        "160",
                        LOSSLESS + NARROW + "%s",
                        row(12, "0.4 mm").replace("50 um", "2 mm"),
                        row(13, "0.4 mm").replace("50 um", "2 mm")),
                sized(
                        "Wavelengths across the line",
                        "10",
                        STACK.replace("slot: 0.25 mm", "slot: %s") + SWEEP + "geometry: {gaps: [], strips: [1 mm]}\n",
                        "49 mm",
                        "50 mm"),
                sized(
                        "Wavelengths along a gap",
                        "10",
                        STACK + SWEEP + ONE_GAP.replace("50 um", "%s"),
                        "99 mm",
                        "101 mm"),
                sized("Wavelengths from gap to gap", "100", STACK + SWEEP + row(2, "%s"), "995 mm", "1005 mm"),
                sized(
                        "Wavelengths along a plain line",
                        "2000",
                        STACK + "sweep: {from: 1 GHz, to: 100 GHz}\ngeometry: {gaps: [], strips: [%s]}\n",
                        "1.99 m",
                        "2.01 m"),
                sized(
                        "Size over the finest feature",
                        "1000000",
                        STACK.replace("0.5 mm", "%s") + SWEEP + ONE_GAP.replace("50 um", "2 nm"),
                        "1.5 mm",
                        "1.51 mm"),
                sized(
                        "Line widths between fences",
                        "1000",
                        fenced("offset: %s, pitch: 5 mm, drill: 2 mm") + LONG_FEEDS
                                + "sweep: {from: 10 MHz, to: 20 MHz}\n" + ONE_GAP,
                        "0.49 m",
                        "0.51 m"),
                sized(
                        "Wavelengths between fences",
                        "100",
                        fenced("offset: %s, pitch: 1 mm, drill: 0.4 mm")
                                        .replace("0.0001", "0.1")
                                        .replace("0.5 mm", "1 mm")
                                + LONG_FEEDS
                                + NARROW
                                + ONE_GAP,
                        "0.49 m",
                        "0.51 m"),
                sized(
                        "Vias in a row",
                        "20,?000",
                        fenced("offset: 0.2 mm, pitch: 50 um, drill: 20 um") + SWEEP + PROCESS
                                + "geometry: {gaps: [], strips: [%s]}\n",
                        "0.99 m",
                        "1.01 m"));
    }

    /** Several limits reached in one spec. */
    public static List<Trial> together() {
        String order15 = STACK + PROCESS + response(15) + "limits: {returnLoss: 10 dB}\n";

        return List.of(
                new Trial("Order 15, 100001 points and 5000 samples", "", order15 + points(100_001) + tolerances(5000)),
                new Trial(
                        "16 different gaps of 25 fingers, and 100001 points",
                        "",
                        LOSSLESS + "geometry: " + distinctGaps(16, 25) + "\n" + points(100_001)),
                new Trial(
                        "A filter swept from 1 kHz to 100 GHz",
                        "",
                        STACK + PROCESS + response(3) + "sweep: {from: 1 kHz, to: 100 GHz}\n"),
                new Trial(
                        "Order 15 and 100000 samples",
                        "at most \\d+ samples",
                        STACK + row(16, "6.5 mm") + response(15) + MATCHED + "accuracy: draft\n"
                                + tolerances(100_000)));
    }

    /** Small files that would take far more than the heap. */
    public static List<Trial> bombs() {
        String doubling = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 45)
                        .mapToObj(level ->
                                "a" + level + ": &a" + level + " [*a" + (level - 1) + ", *a" + (level - 1) + "]\n")
                        .collect(Collectors.joining());
        return List.of(
                new Trial("Aliases that double 45 times", "10,?000|16", doubling),
                new Trial(
                        "Fifteen low tuning planes",
                        "tuning needs \\d+ unknowns",
                        STACK + SWEEP + row(16, "6.5 mm") + "tuning: {height: 30 um}\n"),
                new Trial(
                        "Lists nested 100000 deep",
                        "16",
                        "sweep: " + "[".repeat(100_000) + "]".repeat(100_000) + "\n"));
    }

    /** Specs past the limits that cost nothing to reach. */
    public static List<Trial> pastTheRest() {
        String tabled = STACK + response(1) + "gapTable: t.csv\n";
        String header = "length (um),J,phi (deg),l (um),Q";
        String row = "\n20,0.5,-30,10,200";
        String options = "# GHz S RI R 50\n";
        return List.of(
                new Trial("Description", "1,?000", SMALL + "description: " + "x".repeat(1001) + "\n"),
                new Trial(
                        "Values",
                        "10,?000",
                        SMALL + "a: &a " + list(100, index -> "x") + "\nb: " + list(100, index -> "*a")),
                new Trial("Key", "200", SMALL + "k".repeat(201) + ": 1\n"),
                new Trial("Value", "2,?000", SMALL + "accuracy: " + "x".repeat(2001) + "\n"),
                new Trial("Number", "100 characters", SMALL + "lid: {height: 1." + "0".repeat(96) + " mm}\n"),
                new Trial("Table rows", "2,?000", tabled).and("t.csv", header + row.repeat(2001)),
                new Trial("Table columns", "200", tabled).and("t.csv", header + ",note".repeat(196) + row),
                new Trial("Table titles", "100", tabled).and("t.csv", "title\n".repeat(101) + header + row),
                new Trial("Touchstone line", "65,?536", MEASURED).and("a.s2p", options + "1".repeat(65_537)),
                new Trial("Touchstone titles", "1,?000", MEASURED).and("a.s2p", "title\n".repeat(1001) + options),
                new Trial(
                                "All frequencies",
                                "500,?000",
                                "measurements: " + list(64, index -> "{file: a.s2p, of: filter}"))
                        .then(directory -> touchstone(directory, 7813, 0)),
                new Trial(
                                "All measured bytes",
                                "128 MiB",
                                "measurements: " + list(3, index -> "{file: " + index + ".s2p, of: filter}"))
                        .then(directory -> {
                            touchstone(directory, 401, 43 << 20);
                            for (int index = 0; index < 3; index++) {
                                Files.copy(directory.resolve("a.s2p"), directory.resolve(index + ".s2p"));
                            }
                        }),
                new Trial("Reach of the mask", "2\\.147 m", SMALL + "feed: {length: 2.2 m}\n"),
                new Trial(
                        "Phase across a gap",
                        "too small beside the wavelength",
                        STACK + ONE_GAP + "sweep: {from: 1 kHz, to: 2 kHz}\n"),
                new Trial("Step of a sweep", "step", STACK + ONE_GAP + "sweep: {from: 10 GHz, to: 10.000000001 GHz}\n"),
                new Trial(
                        "Operations with tolerances",
                        "1\\.5 billion",
                        LOSSLESS + NARROW + "accuracy: fine\ngeometry: " + distinctGaps(11, 13) + "\n"
                                + tolerances(20)));
    }

    private static Limit counted(String name, String figure, int most, int step, IntFunction<Trial> trial) {
        return new Limit(
                figure.replace(",?", ""),
                new Trial(name, "", directory -> trial.apply(most).writer().write(directory)),
                new Trial(
                        name,
                        "\\b" + figure + "\\b",
                        directory -> trial.apply(most + step).writer().write(directory)));
    }

    private static Limit sized(String name, String figure, String yaml, String within, String beyond) {
        return new Limit(
                figure.replace(",?", ""),
                new Trial(name, "", yaml.replace("%s", within)),
                new Trial(name, "(at most|more than) " + figure + "\\b", yaml.replace("%s", beyond)));
    }

    private static Trial spec(String yaml) {
        return new Trial("", "", yaml);
    }

    private static String response(int order) {
        return "response: {order: " + order + ", ripple: 0.1 dB, center: 9.5 GHz, bandwidth: 5 %}\n";
    }

    private static String points(int points) {
        return "sweep: {from: 9 GHz, to: 10 GHz, points: " + points + "}\n";
    }

    private static String tolerances(int samples) {
        return "tolerances: {permittivity: 0.1 %, etch: 0.2 um, samples: " + samples + "}\n";
    }

    private static String row(int gaps, String strip) {
        return "geometry: {gaps: " + list(gaps, index -> SIMPLE) + ", strips: " + list(gaps - 1, index -> strip)
                + "}\n";
    }

    private static String distinctGaps(int gaps, int fingers) {
        return "{gaps: " + list(gaps, index -> fingerGap(fingers, 10 + index / 20.0 + " um")) + ", strips: "
                + list(gaps - 1, index -> "5 mm") + "}";
    }

    private static String fingers(int count, String spacing) {
        return "geometry: {gaps: [" + fingerGap(count, spacing) + "]}\n";
    }

    private static String fingerGap(int count, String spacing) {
        return "{type: interdigital, fingers: " + count + ", spacing: " + spacing + ", overlap: 0.5 mm}";
    }

    private static String fenced(String fence) {
        return STACK.replaceFirst("}", ", backing: metal, viaFence: {" + fence + "}}");
    }

    private static String stopbands(int count) {
        return list(count, index -> "{from: " + (1 + index) + " GHz, to: " + (2 + index) + " GHz, attenuation: 1 dB}");
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String padded(String text, int bytes) {
        int missing = bytes - text.length();
        return text + ("# " + "x".repeat(61) + "\n").repeat(missing / 64) + "\n".repeat(missing % 64);
    }

    /** Of simple gaps, in as many rows as a table may have, and then comments. */
    private static String table(int bytes) {
        StringBuilder table = new StringBuilder("length (um),J,phi (deg),l (um),Q\n");
        for (int row = 0; row < 2000; row++) {
            table.append(String.format(
                    Locale.ROOT, "%.2f,%.5f,-30,%.3f,200\n", 20 + row / 20.0, 0.9 - row / 2400.0, 10 + row / 40.0));
        }
        return padded(table.toString(), bytes);
    }

    private static void lock(Path directory, int bytes) throws IOException {
        Goals.lock(Settings.of(directory, directory.resolveSibling("out")), new RecordedLog());
        Path lock = directory.resolve("spec.lock");
        Files.writeString(lock, padded(Files.readString(lock), bytes));
    }

    private static void fragments(Path directory, int count) throws IOException {
        for (int index = 0; index < count; index++) {
            Files.writeString(directory.resolveSibling(index + ".yaml"), padded("accuracy: normal\n", MOST_TEXT_BYTES));
        }
    }

    /** Of one resonator, with comments to fill it up to a size. */
    private static void touchstone(Path directory, int rows, int bytes) throws IOException {
        try (BufferedWriter file = Files.newBufferedWriter(directory.resolve("a.s2p"))) {
            String options = "# GHz S RI R 50\n";
            file.write(options);
            int missing = bytes - options.length();
            for (int row = 0; row < rows; row++) {
                double gigahertz = 9 + 2.0 * row / rows;
                double detuning = 10 * (gigahertz - 10);
                double re = 0.9 / (1 + detuning * detuning);
                String through = " " + (float) re + " " + (float) (-detuning * re);
                String back = " " + (float) (1 - re) + " " + (float) (detuning * re);
                String line = gigahertz + back + through + through + back + "\n";
                file.write(line);
                missing -= line.length();
            }
            String comment = "!".repeat(63) + "\n";
            for (; missing > 0; missing -= comment.length()) {
                file.write(comment, 0, Math.min(missing, comment.length()));
            }
        }
    }
}
