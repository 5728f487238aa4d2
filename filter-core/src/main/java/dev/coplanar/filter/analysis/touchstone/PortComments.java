package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.analysis.trace.WaveDefinition;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** The ports' own impedances, which HFSS and scikit-rf write in a comment below each row. */
final class PortComments {
    private static final Pattern IMPEDANCE =
            Pattern.compile("(?i)[\\s;,]*+port[\\s;,]impedance[\\s;,!]*+([-+.\\d][^\"]*+).*");
    private static final Pattern CONTINUED = Pattern.compile("[\\s;]*+[-+.\\d][-+.,;\\deE\\s]*+");
    private static final Pattern DEFINITION = Pattern.compile("uses the (traveling|pseudo|power) definition");

    /** Those of a 2 x 2 matrix. */
    private static final int MOST_NUMBERS = 8;

    private final NumberLines numberLines;
    private final Map<Integer, double[]> byRow = new HashMap<>();
    private WaveDefinition definition = WaveDefinition.TRAVELING;
    private int lastLine = -1;

    PortComments(NumberLines numberLines) {
        this.numberLines = numberLines;
    }

    /** @param rows how many have been read */
    void read(TouchstoneLine line, int rows, Consumer<Fault> warnings) {
        String comment = line.comment();
        Place place = line.place();
        if (comment.isEmpty()) {
            return;
        }
        if (rows == 0) {
            Matcher named = DEFINITION.matcher(comment);
            if (named.find()) {
                definition = WaveDefinition.valueOf(named.group(1).toUpperCase(Locale.ROOT));
            }
            return;
        }
        Matcher first = IMPEDANCE.matcher(comment);
        boolean starts = first.matches();
        if (starts
                || (place.line() == lastLine + 1 && CONTINUED.matcher(comment).matches())) {
            double[] numbers = byRow.merge(
                    rows - 1,
                    numberLines.parse(starts ? first.group(1) : comment, place),
                    (earlier, more) -> DoubleStream.concat(Arrays.stream(earlier), Arrays.stream(more))
                            .toArray());
            if (numbers.length > MOST_NUMBERS) {
                throw notTwoPorts(place);
            }
            if (line.open()) {
                warnings.accept(LastColumn.mayBeCutOff(place));
            }
            lastLine = numbers.length < MOST_NUMBERS ? place.line() : -1;
        }
    }

    boolean isEmpty() {
        return byRow.isEmpty();
    }

    WaveDefinition definition() {
        return definition;
    }

    /** A terminal solution has a whole matrix in place of the two values. */
    List<Complex> impedancesOhm(int row, Place place) {
        double[] parts = byRow.getOrDefault(row, new double[0]);
        int last = parts.length - 2;
        boolean uncoupled = parts.length == 4
                || (parts.length == MOST_NUMBERS && Arrays.stream(parts, 2, 6).allMatch(part -> part == 0));
        if (!uncoupled || !(parts[0] > 0 && parts[last] > 0 && Double.isFinite(parts[1] + parts[last + 1]))) {
            throw notTwoPorts(place);
        }
        return List.of(new Complex(parts[0], parts[1]), new Complex(parts[last], parts[last + 1]));
    }

    private static SpecException notTwoPorts(Place place) {
        return place.refusal(
                "the row's `Port Impedance` comment does not give two separate ports with a resistance above zero",
                "export the file renormalised to 50 ohm, without those comments");
    }
}
