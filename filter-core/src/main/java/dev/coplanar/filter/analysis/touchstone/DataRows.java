package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins a file's lines of numbers into one row for each frequency, and passes over its noise data. */
final class DataRows {
    static final int MOST_ROWS = 250_000;

    private static final int NOISE_NUMBERS = 5;

    /** The segments of a sweep may share their edges: this many, or a tenth of all points. */
    private static final int FEW_REPEATS = 4;

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[ ,]\\d{3}(?!\\d)");

    /** @param numbers the frequency, then pairs */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and there can be very many.
    record Row(Place place, double[] numbers) {}

    private final Keywords keywords;
    private final NumberLines numberLines;
    private final List<Row> rows = new ArrayList<>();
    private final LastColumn lastColumn = new LastColumn();
    private @Nullable Row unfinished;
    private boolean inUnlabelledNoise;
    private int noiseRows;

    DataRows(Keywords keywords, NumberLines numberLines) {
        this.keywords = keywords;
        this.numberLines = numberLines;
    }

    static SpecException tooMany(Place place) {
        return place.refusal(
                "the file has more than the " + MOST_ROWS + " frequencies that one may have", "export fewer");
    }

    void read(TouchstoneLine line, Consumer<Fault> warnings) {
        Place place = line.place();
        if (line.open() && LastColumn.endsInPartOfANumber(line.content())) {
            throw LastColumn.cutOff(place, "a number");
        }
        double[] numbers = numberLines.parse(line.content(), place);
        // In version 1, only a short row whose frequency does not rise tells that the noise data have begun.
        inUnlabelledNoise |= !keywords.isVersion2()
                && unfinished == null
                && numbers.length == NOISE_NUMBERS
                && !rows.isEmpty()
                && numbers[0] <= rows.get(rows.size() - 1).numbers[0];
        if (!inUnlabelledNoise && keywords.block() != Keywords.Block.NOISE) {
            extend(numbers, line, warnings);
        } else if (numbers.length == NOISE_NUMBERS) {
            noiseRows++;
        } else {
            throw place.refusal(
                    "a row of noise data has " + numbers.length + " numbers, not " + NOISE_NUMBERS,
                    "mend or remove the noise data, which start at the first row of five numbers");
        }
        if (rows.size() + noiseRows > MOST_ROWS) {
            throw tooMany(place);
        }
    }

    boolean hasBegun() {
        return !rows.isEmpty() || unfinished != null;
    }

    int size() {
        return rows.size();
    }

    int noiseRows() {
        return noiseRows;
    }

    /** In the file's order. */
    List<Row> finish() {
        if (unfinished != null) {
            throw rows.isEmpty() ? wrongLength(unfinished, "") : LastColumn.cutOff(unfinished.place, "a row");
        }
        return rows;
    }

    /** A sweep may run either way, and its segments may share an edge. One that turns back is two sweeps. */
    boolean falls() {
        double direction = 0;
        int repeats = 0;
        for (int index = 1; index < rows.size(); index++) {
            Place place = rows.get(index).place;
            double step = Math.signum(rows.get(index).numbers[0] - rows.get(index - 1).numbers[0]);
            if (step * direction < 0) {
                throw place.refusal("the frequency turns back", "keep one sweep in a file, with its rows in order");
            }
            if (step == 0 && ++repeats > Math.max(FEW_REPEATS, rows.size() / 10)) {
                throw place.refusal(
                        "more than a tenth of the rows repeat a frequency, as if it had been rounded",
                        "export a sweep over frequency with every digit; a spreadsheet saves only those that it shows");
            }
            direction = step == 0 ? direction : step;
        }
        return direction < 0;
    }

    /** With no stated number of ports, a row may break only between pairs: else three one-port rows were one. */
    private void extend(double[] numbers, TouchstoneLine line, Consumer<Fault> warnings) {
        Row row = new Row(line.place(), numbers);
        if (unfinished != null) {
            double[] joined = Arrays.copyOf(unfinished.numbers, unfinished.numbers.length + numbers.length);
            System.arraycopy(numbers, 0, joined, unfinished.numbers.length, numbers.length);
            row = new Row(unfinished.place, joined);
        }
        int length = row.numbers.length;
        if (length < rowLength() && line.unended() && !rows.isEmpty()) {
            throw LastColumn.cutOff(line.place(), "a row");
        }
        if (length > rowLength() || (!keywords.statesPorts() && length % 2 == 0)) {
            throw unfinished == null ? wrongLength(row, line.content()) : wrongLength(unfinished, "");
        }
        unfinished = length < rowLength() ? row : null;
        if (unfinished == null) {
            lastColumn.read(line, warnings);
            rows.add(row);
        }
    }

    private int rowLength() {
        return 3 + 2 * keywords.pairOrder().get(2);
    }

    private SpecException wrongLength(Row row, String text) {
        String cause = "the row has " + row.numbers.length + " numbers, where a two-port has " + rowLength();
        boolean tooLong = row.numbers.length > rowLength();
        if (tooLong && THOUSANDS.matcher(text).lookingAt()) {
            return row.place.refusal(
                    cause + ", as if its frequency had separators of thousands", "write the numbers without any");
        }
        if (tooLong && text.contains(",") && !text.contains(".")) {
            return row.place.refusal(
                    cause + ", as if commas both marked decimals and separated numbers",
                    "write decimal points, or spaces between the numbers");
        }
        return row.place.refusal(cause, "export all four parameters of two ports, and check that the file is whole");
    }
}
