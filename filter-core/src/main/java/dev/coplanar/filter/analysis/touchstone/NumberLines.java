package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.quantity.DecimalMarks;
import dev.coplanar.filter.support.quantity.Numeral;
import dev.coplanar.filter.support.quantity.Numeral.Mark;
import dev.coplanar.filter.support.quantity.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Reads the numbers of one file, line by line, and keeps track of what its commas and points mean. */
final class NumberLines {
    /** Zero in decibels, as C and as older Windows libraries print it. */
    private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)-(inf(inity)?|\u221e|1[.,]#inf0*(e\\+0+)?)");

    private static final String BLANKS = " \t\f;";
    private static final String BLANKS_OR_COMMAS = BLANKS + ",";

    /** Of a two-port's row with all four parameters. */
    private static final int FULL_ROW = 9;

    private record Doubt(Numeral numeral, Place place) {}

    private final DecimalMarks marks = new DecimalMarks();
    private final Map<Mark, Doubt> firstDoubts = new EnumMap<>(Mark.class);
    private boolean commasSeparate;

    static boolean holdsOnlyNumbers(String text) {
        return words(text, BLANKS_OR_COMMAS).stream().allMatch(NumberLines::isNumber)
                || words(text, BLANKS).stream().allMatch(NumberLines::isNumber);
    }

    static boolean startsWithNumber(String text) {
        return words(text, BLANKS_OR_COMMAS).stream().limit(1).anyMatch(NumberLines::isNumber);
    }

    /** Each is finite, or minus infinity. */
    double[] parse(String text, Place place) {
        List<String> words = words(text, BLANKS);
        if (text.indexOf(',') >= 0) {
            // Beside a point, a comma belongs to a number only if that makes a whole row.
            if (!words.stream().allMatch(NumberLines::isNumber)
                    || (words.size() != FULL_ROW && (commasSeparate || text.indexOf('.') >= 0))) {
                commasSeparate = true;
                words = words(text, BLANKS_OR_COMMAS);
            }
        }
        double[] numbers = new double[words.size()];
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] = number(words.get(index), place);
        }
        return numbers;
    }

    /** Programs that write decimal commas still write {@code R 50.0}, so an impedance shows no mark of the file's. */
    double impedanceOhm(Numeral numeral, Place place) {
        if (numeral.mark() == Mark.COMMA && numeral.ambiguous()) {
            firstDoubts.putIfAbsent(Mark.COMMA, new Doubt(numeral, place));
        }
        return positiveOhm(value(numeral, place), place);
    }

    static double positiveOhm(double ohm, Place place) {
        if (ohm <= 0) {
            throw place.refusal("a reference impedance is not above zero", "export the file for ports of 50 ohm");
        }
        return ohm;
    }

    /** Refuses a number whose mark the whole file has not settled. The format itself prescribes the point. */
    void finish() {
        firstDoubts.forEach((mark, doubt) -> {
            try {
                if (mark == Mark.COMMA || marks.shows(Mark.COMMA)) {
                    marks.confirm(doubt.numeral);
                }
            } catch (Refusal refusal) {
                throw doubt.place.refusal(
                        Findings.quote(doubt.numeral.text()) + " " + refusal.reason(), refusal.remedy());
            }
        });
    }

    private double number(String word, Place place) {
        Optional<Numeral> numeral = Numeral.of(word);
        if (numeral.isEmpty()) {
            if (MINUS_INFINITY.matcher(word).matches()) {
                return Double.NEGATIVE_INFINITY;
            }
            throw notFinite(word, place);
        }
        marks.note(numeral.get());
        if (numeral.get().ambiguous()) {
            firstDoubts.putIfAbsent(numeral.get().mark(), new Doubt(numeral.get(), place));
        }
        return value(numeral.get(), place);
    }

    private static double value(Numeral numeral, Place place) {
        double value = Double.parseDouble(numeral.plain());
        if (Double.isInfinite(value)) {
            throw notFinite(numeral.text(), place);
        }
        return value;
    }

    private static SpecException notFinite(String word, Place place) {
        return place.refusal(
                Findings.quote(word) + " is not a finite number",
                "start a comment with `!`; if this is a failed reading, measure again or remove its row");
    }

    private static boolean isNumber(String word) {
        return Numeral.of(word).isPresent() || MINUS_INFINITY.matcher(word).matches();
    }

    /** A comma that ends a word separates it from the next. */
    private static List<String> words(String text, String separators) {
        List<String> words = new ArrayList<>(FULL_ROW);
        StringTokenizer tokens = new StringTokenizer(text, separators);
        while (tokens.hasMoreTokens()) {
            String word = tokens.nextToken();
            if (!word.equals(",")) {
                words.add(word.endsWith(",") ? word.substring(0, word.length() - 1) : word);
            }
        }
        return words;
    }
}
