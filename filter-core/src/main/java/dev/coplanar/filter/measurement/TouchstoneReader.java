package dev.coplanar.filter.measurement;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.SpecException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Reads a two-port in Touchstone 1.0 to 2.1 (IBIS Open Forum), and the departures from it that are not ambiguous. */
final class TouchstoneReader {
    private static final int MOST_ROWS = 250_000;
    private static final int NOISE_NUMBERS = 5;
    private static final double DEFAULT_OHM = 50;

    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and there can be very many.
    private record Row(Place place, double[] numbers) {}

    private final Keywords keywords = new Keywords();
    private final PortComments portComments = new PortComments();
    private final List<Row> rows = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();
    private @Nullable OptionLine options;
    private @Nullable Row unfinished;
    private boolean inUnlabelledNoise;

    private TouchstoneReader() {}

    /** @throws SpecException with the file's first fault, after which nothing in it can be trusted */
    static Network read(Path file) {
        Place place = new Place(file, 1);
        if (file.toString().matches("(?is).*\\.[syzgh](?!2p)\\d+p")) {
            throw place.refusal("the file's extension is not that of a two-port", "export two ports, as .s2p");
        }
        TouchstoneReader reader = new TouchstoneReader();
        Iterator<String> lines = TouchstoneText.read(file).lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            place = new Place(file, line);
            reader.line(lines.next(), place);
        }
        return reader.network(place);
    }

    private void line(String line, Place place) {
        int mark = line.indexOf('!');
        String text = (mark < 0 ? line : line.substring(0, mark)).strip();
        if (text.isEmpty()) {
            portComments.read(line.substring(mark + 1), place, rows.size());
        } else if (keywords.block() == Keywords.Block.END) {
            throw place.refusal("the file goes on after `[End]`", "keep one network in a file");
        } else if (text.startsWith("[")) {
            keywords.read(text, place, !rows.isEmpty() || unfinished != null);
        } else if (keywords.block() != Keywords.Block.INFORMATION) {
            content(text, place);
        }
    }

    private void content(String text, Place place) {
        if (text.startsWith("#")) {
            optionLine(text, place);
        } else if (keywords.block() == Keywords.Block.REFERENCE) {
            keywords.readReferences(text, place);
        } else if (options == null) {
            throw place.refusal(
                    Place.quote(text) + " comes before any option line",
                    "start a comment with `!`, and put a line such as `# GHz S MA R 50` above the data");
        } else {
            numbers(NumberLine.parse(text, place), place);
        }
    }

    /** The specification has later ones ignored, which must not change the meaning of their rows unnoticed. */
    private void optionLine(String text, Place place) {
        if (options == null) {
            options = OptionLine.parse(text, place);
        } else if (!repeats(options, text, place)) {
            warnings.add(place.fault("a second, different option line is ignored", "remove the one that is wrong"));
        }
    }

    private static boolean repeats(OptionLine first, String text, Place place) {
        try {
            return first.equals(OptionLine.parse(text, place));
        } catch (SpecException notOptions) {
            return false;
        }
    }

    private void numbers(double[] numbers, Place place) {
        // In version 1, only a short row whose frequency does not rise tells that the noise data have begun.
        inUnlabelledNoise |= !keywords.isVersion2()
                && unfinished == null
                && numbers.length == NOISE_NUMBERS
                && !rows.isEmpty()
                && numbers[0] <= rows.get(rows.size() - 1).numbers[0];
        if (numbers.length == 0) {
            return;
        }
        if (!inUnlabelledNoise && keywords.block() != Keywords.Block.NOISE) {
            extendRow(numbers, place);
        } else if (numbers.length != NOISE_NUMBERS) {
            throw place.refusal(
                    "a row of noise data has " + numbers.length + " numbers, not " + NOISE_NUMBERS,
                    "mend or remove the noise data, which start at the first row of five numbers");
        }
    }

    /** Version 1 states no number of ports, so a row may break only between pairs: else three one-port rows were one. */
    private void extendRow(double[] numbers, Place place) {
        Row row = new Row(place, numbers);
        if (unfinished != null) {
            double[] joined = Arrays.copyOf(unfinished.numbers, unfinished.numbers.length + numbers.length);
            System.arraycopy(numbers, 0, joined, unfinished.numbers.length, numbers.length);
            row = new Row(unfinished.place, joined);
        }
        if (row.numbers.length > rowLength() || (!keywords.isVersion2() && row.numbers.length % 2 == 0)) {
            throw wrongLength(unfinished == null ? row : unfinished);
        }
        unfinished = row.numbers.length < rowLength() ? row : null;
        if (unfinished == null) {
            rows.add(row);
        }
        if (rows.size() > MOST_ROWS) {
            throw place.refusal("the file has more than " + MOST_ROWS + " frequencies", "export fewer points");
        }
    }

    private int rowLength() {
        return 3 + 2 * keywords.pairOrder().get(2);
    }

    private SpecException wrongLength(Row row) {
        return row.place.refusal(
                "the row has " + row.numbers.length + " numbers, where a two-port has " + rowLength(),
                "export all four parameters of two ports, and check that the file is whole");
    }

    private Network network(Place end) {
        if (unfinished != null) {
            throw wrongLength(unfinished);
        }
        if (options == null || rows.isEmpty()) {
            throw end.refusal("the file holds no data", "export the measurement as Touchstone (.s2p)");
        }
        keywords.finish(rows.size(), warnings::add);
        OptionLine given = options;
        List<Network.Sample> samples = new ArrayList<>(IntStream.range(0, rows.size())
                .mapToObj(index -> sample(index, given))
                .toList());
        if (!given.referencesOhm().isEmpty() && !portComments.isEmpty()) {
            warnOfTwoReferences(samples, given);
        }
        if (falls()) {
            Collections.reverse(samples);
        }
        return new Network(samples, portComments.definition(), warnings);
    }

    private void warnOfTwoReferences(List<Network.Sample> samples, OptionLine given) {
        List<Complex> statedOhm = statedOhm(given);
        if (samples.stream().anyMatch(sample -> !sample.referencesOhm().equals(statedOhm))) {
            warnings.add(rows.get(0)
                    .place
                    .fault(
                            "the `Port Impedance` comments differ from the option line, and are taken in its place",
                            "remove them if the data are renormalised"));
        }
    }

    /** A sweep may run either way, and its segments may share an edge. One that turns back is two sweeps. */
    private boolean falls() {
        double direction = 0;
        for (int index = 1; index < rows.size(); index++) {
            double step = Math.signum(rows.get(index).numbers[0] - rows.get(index - 1).numbers[0]);
            if (step * direction < 0) {
                throw rows.get(index)
                        .place
                        .refusal("the frequency turns back", "keep one sweep in a file, with its rows in order");
            }
            direction = step == 0 ? direction : step;
        }
        return direction < 0;
    }

    private Network.Sample sample(int index, OptionLine given) {
        Row row = rows.get(index);
        List<Complex> pairs = IntStream.range(0, row.numbers.length / 2)
                .mapToObj(pair -> given.format().value(row.numbers[1 + 2 * pair], row.numbers[2 + 2 * pair]))
                .toList();
        if (given.format() == OptionLine.Format.MA
                && IntStream.range(0, pairs.size()).anyMatch(pair -> row.numbers[1 + 2 * pair] < 0)) {
            throw row.place.refusal("a magnitude is negative", "write `DB` or `RI` in the option line if it is meant");
        }
        List<Integer> order = keywords.pairOrder();
        Matrix matrix =
                new Matrix(pairs.get(0), pairs.get(order.get(0)), pairs.get(order.get(1)), pairs.get(order.get(2)));
        boolean ownPorts = !portComments.isEmpty() && given.parameter() == Parameter.S;
        List<Complex> ohm = ownPorts ? portComments.impedancesOhm(index, row.place) : statedOhm(given);
        if (keywords.isVersion2()) {
            matrix = given.parameter()
                    .normalized(matrix, ohm.get(0).getReal(), ohm.get(1).getReal());
        }
        Matrix s = given.parameter().scattering(matrix);
        double frequencyHz = row.numbers[0] * given.unitHz();
        if (!s.isFinite() || frequencyHz < 0 || Double.isInfinite(frequencyHz)) {
            throw row.place.refusal(
                    "the row gives no finite S-parameters at a frequency of zero or more", "mend or remove it");
        }
        return new Network.Sample(frequencyHz, s, ohm);
    }

    private List<Complex> statedOhm(OptionLine given) {
        List<Double> ohm = keywords.referencesOhm().isEmpty() ? given.referencesOhm() : keywords.referencesOhm();
        return ohm.isEmpty()
                ? List.of(new Complex(DEFAULT_OHM), new Complex(DEFAULT_OHM))
                : List.of(new Complex(ohm.get(0)), new Complex(ohm.get(ohm.size() - 1)));
    }
}
