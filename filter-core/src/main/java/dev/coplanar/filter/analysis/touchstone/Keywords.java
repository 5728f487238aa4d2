package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What the bracketed keywords of Touchstone 2 have said so far. With none, the rules of version 1 hold. */
final class Keywords {
    /** What the lines after a keyword hold. */
    enum Block {
        NETWORK,
        REFERENCE,
        INFORMATION,
        NOISE,
        END
    }

    private static final String VERSION = "version";
    private static final String PORTS = "number of ports";
    private static final String INFORMATION = "begin information";
    private static final String ORDER = "two port data order";
    private static final String COUNT = "number of frequencies";
    private static final String FORMAT = "matrix format";

    private static final Pattern END_OF_INFORMATION = Pattern.compile("(?i)\\[\\s*+end[\\s_-]++information\\s*+]");

    private record Entry(String value, Place place) {}

    private final Map<String, Entry> entries = new HashMap<>();
    private final List<Double> referencesOhm = new ArrayList<>();
    private final NumberLines numbers;
    private Block block = Block.NETWORK;

    Keywords(NumberLines numbers) {
        this.numbers = numbers;
    }

    /** @param afterData whether a row has been read, which no keyword may then explain differently */
    void read(String text, Place place, boolean afterData) {
        int close = text.indexOf(']');
        String written = Findings.quote(close < 0 ? text : text.substring(0, close + 1));
        String name = text.substring(1, Math.max(1, close))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_;,-]+", " ")
                .strip();
        String value = text.substring(close + 1).replaceFirst("^[\\s;,]+", "").toLowerCase(Locale.ROOT);
        refuseUnfinishedReference(place);
        if (entries.put(name, new Entry(value, place)) != null) {
            throw place.refusal(written + " is given twice", "keep one network in a file");
        }
        if (afterData && !name.matches("noise data|end|begin information")) {
            throw place.refusal(written + " comes after the data", "move it above the first row");
        }
        switch (name) {
            case VERSION -> expect(value, "[12]([.,][01])?", written, place, "export version 1, 2.0 or 2.1");
            case PORTS -> expect(value, "2", written, place, "export the two ports of the device alone");
            case ORDER -> expect(value, "12_21|21_12", written, place, "write `12_21` or `21_12`");
            case FORMAT -> expect(value, "full|lower|upper", written, place, "write `Full`, `Lower` or `Upper`");
            case COUNT, "number of noise frequencies" -> {
                expect(value, "\\d+", written, place, "write a whole number, in digits alone");
                if (Double.parseDouble(value) > DataRows.MOST_ROWS) {
                    throw DataRows.tooMany(place);
                }
            }
            case "reference" -> readReferences(value, place);
            case "network data" -> block = Block.NETWORK;
            case "noise data" -> block = Block.NOISE;
            case INFORMATION -> block = Block.INFORMATION;
            case "end" -> block = Block.END;
            case "mixed mode order" ->
                throw place.refusal("the file holds mixed-mode parameters", "export single-ended ones");
            default ->
                throw place.refusal(written + " is not a keyword of Touchstone 2", "remove it, or put `!` before it");
        }
    }

    void readInformation(String text) {
        if (END_OF_INFORMATION.matcher(text).lookingAt()) {
            block = Block.NETWORK;
        }
    }

    /** They may stand beside their keyword or on the lines below it. */
    void readReferences(String text, Place place) {
        for (double ohm : numbers.parse(text, place)) {
            referencesOhm.add(NumberLines.positiveOhm(ohm, place));
        }
        block = referencesOhm.size() == 2 ? Block.NETWORK : Block.REFERENCE;
        if (referencesOhm.size() > 2) {
            refuseUnfinishedReference(place);
        }
    }

    Block block() {
        return block;
    }

    boolean isVersion2() {
        return value(VERSION).startsWith("2");
    }

    boolean statesPorts() {
        return entries.containsKey(PORTS);
    }

    List<Double> referencesOhm() {
        return referencesOhm;
    }

    /** Where N12 and N21 stand among a row's pairs, then N22. A triangle has one pair for the two. */
    List<Integer> pairOrder() {
        if (value(FORMAT).equals("lower") || value(FORMAT).equals("upper")) {
            return List.of(1, 1, 2);
        }
        return value(ORDER).equals("12_21") ? List.of(1, 2, 3) : List.of(2, 1, 3);
    }

    /** Holds the rows that were read against what the keywords promised. */
    void finish(int rows, Consumer<Fault> warnings) {
        Entry information = entries.get(INFORMATION);
        if (information != null && block == Block.INFORMATION) {
            throw information.place.refusal("the information block never ends", "close it with `[End Information]`");
        }
        Entry count = entries.get(COUNT);
        if (count != null && Integer.parseInt(count.value) != rows) {
            throw count.place.refusal(
                    "the file announces " + count.value + " frequencies and holds " + rows,
                    "copy or export it again, whole");
        }
        Entry version = entries.get(VERSION);
        if (version != null && isVersion2() && pairOrder().get(0) == 2 && !entries.containsKey(ORDER)) {
            warnings.accept(version.place.fault(
                    "the file has no `[Two-Port Data Order]`, so S21 is taken to come before S12", "add the keyword"));
        }
    }

    private void refuseUnfinishedReference(Place place) {
        if (block == Block.REFERENCE) {
            throw place.refusal("`[Reference]` does not have two impedances", "give one for each port");
        }
    }

    private String value(String name) {
        Entry entry = entries.get(name);
        return entry == null ? "" : entry.value;
    }

    private static void expect(String value, String pattern, String written, Place place, String remedy) {
        if (!value.matches(pattern)) {
            throw place.refusal(written + " is " + Findings.quote(value), remedy);
        }
    }
}
