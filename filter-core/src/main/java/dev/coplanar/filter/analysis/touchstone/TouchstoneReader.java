package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.analysis.touchstone.DataRows.Row;
import dev.coplanar.filter.analysis.trace.Matrix;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.analysis.trace.PackedList;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Reads a two-port in Touchstone 1.0 to 2.1 (IBIS Open Forum), and the departures from it that are not ambiguous. */
public final class TouchstoneReader {
    private final NumberLines numbers = new NumberLines();
    private final Preamble preamble = new Preamble(numbers);
    private final Keywords keywords = new Keywords(numbers);
    private final PortComments portComments = new PortComments(numbers);
    private final DataRows rows = new DataRows(keywords, numbers);
    private final List<Fault> warnings = new ArrayList<>();

    private TouchstoneReader() {}

    /** Throws a {@link SpecException} with the file's first fault, after which nothing in it can be trusted. */
    public static Network read(Path file) {
        Place start = new Place(file, 1);
        if (String.valueOf(file.getFileName()).matches("(?is).*\\.[syzgh](?!2p)\\d+p")) {
            throw start.refusal("the file's extension is not that of a two-port", "export two ports, as .s2p");
        }
        TouchstoneReader reader = new TouchstoneReader();
        TouchstoneLine.forEach(file, reader::line);
        return reader.network(start);
    }

    private void line(TouchstoneLine line) {
        String text = line.content();
        if (text.isEmpty()) {
            portComments.read(line, rows.size(), warnings::add);
        } else if (keywords.block() == Keywords.Block.END) {
            throw line.place().refusal("the file goes on after `[End]`", "keep one network in a file");
        } else if (keywords.block() == Keywords.Block.INFORMATION) {
            keywords.readInformation(text);
        } else if (text.startsWith("[")) {
            keywords.read(text, line.place(), rows.hasBegun());
        } else if (text.startsWith("#")) {
            preamble.marked(text, line.place());
        } else if (keywords.block() == Keywords.Block.REFERENCE) {
            keywords.readReferences(text, line.place());
        } else if (!preamble.takesAsTitle(text, line.place())) {
            data(line);
        }
    }

    /** Below the option line, text may be column titles that give another order, so it is not passed over. */
    private void data(TouchstoneLine line) {
        preamble.optionsFor(line.place());
        if (!line.open() && !NumberLines.startsWithNumber(line.content())) {
            throw line.place()
                    .refusal(
                            Findings.quote(line.content()) + " is neither a row of numbers nor a comment",
                            "put `!` before it, and check that any columns that it names are the option line's");
        }
        rows.read(line, warnings::add);
    }

    private Network network(Place start) {
        List<Row> read = rows.finish();
        keywords.finish(read.size(), warnings::add);
        if (read.isEmpty()) {
            throw start.refusal("the file holds no data", TouchstoneLine.EXPORT);
        }
        numbers.finish();
        OptionLine options = preamble.optionsFor(start);
        boolean falls = rows.falls();
        int last = read.size() - 1;
        checkUnit(read.get(falls ? 0 : last), options);
        List<Complex> statedOhm = statedOhm(options);
        PackedList<Network.Sample> samples = Network.samples(read.size(), place -> {
            int index = falls ? last - place : place;
            Row row = read.get(index);
            boolean ownPorts = !portComments.isEmpty() && options.parameter() == Parameter.S;
            return sample(row, options, ownPorts ? portComments.impedancesOhm(index, row.place()) : statedOhm);
        });
        if (!options.referencesOhm().isEmpty()
                && !portComments.isEmpty()
                && samples.stream().anyMatch(sample -> !sample.referencesOhm().equals(statedOhm))) {
            warnings.add(read.get(0)
                    .place()
                    .fault(
                            "the `Port Impedance` comments differ from the option line, and are taken in its place",
                            "remove them if the data are renormalised"));
        }
        return new Network(samples, rows.noiseRows(), portComments.definition(), warnings);
    }

    /** Hertz under a heading of gigahertz, or the reverse, would pass for a sweep like any other. */
    private static void checkUnit(Row highest, OptionLine options) {
        try {
            new Quantity(Dimension.FREQUENCY, highest.numbers()[0] * options.unitHz()).positive();
        } catch (Refusal refusal) {
            throw highest.place()
                    .refusal(
                            "the highest frequency " + refusal.reason(),
                            "check the option line's unit, which is GHz if it has none, and " + refusal.remedy());
        }
    }

    private Network.Sample sample(Row row, OptionLine options, List<Complex> ohm) {
        double[] parts = row.numbers();
        List<Complex> pairs = IntStream.range(0, parts.length / 2)
                .mapToObj(pair -> options.format().value(parts[1 + 2 * pair], parts[2 + 2 * pair]))
                .toList();
        if (options.format() == OptionLine.Format.MA
                && IntStream.range(0, pairs.size()).anyMatch(pair -> parts[1 + 2 * pair] < 0)) {
            throw row.place()
                    .refusal("a magnitude is negative", "write `DB` or `RI` in the option line if it is meant");
        }
        List<Integer> order = keywords.pairOrder();
        Matrix matrix =
                new Matrix(pairs.get(0), pairs.get(order.get(0)), pairs.get(order.get(1)), pairs.get(order.get(2)));
        if (keywords.isVersion2() && options.parameter() != Parameter.S) {
            matrix = options.parameter()
                    .normalized(matrix, ohm.get(0).getReal(), ohm.get(1).getReal());
        }
        Matrix s = options.parameter().scattering(matrix);
        if (!s.isFinite() || parts[0] < 0) {
            throw row.place()
                    .refusal(
                            "the row gives no finite S-parameters at a frequency of zero or more", "mend or remove it");
        }
        return new Network.Sample(Math.abs(parts[0]) * options.unitHz(), s, ohm);
    }

    private List<Complex> statedOhm(OptionLine options) {
        List<Double> ohm = keywords.referencesOhm().isEmpty() ? options.referencesOhm() : keywords.referencesOhm();
        return ohm.isEmpty()
                ? List.of(new Complex(OptionLine.DEFAULT_OHM), new Complex(OptionLine.DEFAULT_OHM))
                : List.of(new Complex(ohm.get(0)), new Complex(ohm.get(ohm.size() - 1)));
    }
}
