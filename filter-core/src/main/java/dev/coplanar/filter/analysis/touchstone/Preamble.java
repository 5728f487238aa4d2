package dev.coplanar.filter.analysis.touchstone;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the option line among a file's titles and other lines that start with {@code #}. */
final class Preamble {
    static final int MOST_LINES = 1000;

    private static final Pattern CELLS = Pattern.compile(";|,.*,");

    private final NumberLines numbers;
    private @Nullable OptionLine options;
    private boolean bareMark;
    private boolean titled;
    private boolean columns;
    private int lines;

    Preamble(NumberLines numbers) {
        this.numbers = numbers;
    }

    /** The specification has later option lines ignored, but their rows could as well be meant as they say. */
    void marked(String text, Place place) {
        count(place);
        List<String> words = OptionLine.words(text);
        if (words.isEmpty()) {
            bareMark = true;
        } else if (!OptionLine.isMeant(words)) {
            titled = true;
        } else if (options == null) {
            options = OptionLine.parse(words, place, numbers);
        } else if (!options.equals(OptionLine.parse(words, place, numbers))) {
            throw place.refusal(
                    "a second option line differs from the first, so the rows have two meanings",
                    "remove the one that is wrong, and keep one network in a file");
        }
    }

    /** Whether a line stands above the option line and is no data, and so can be passed over. */
    boolean takesAsTitle(String text, Place place) {
        if (options != null || NumberLines.holdsOnlyNumbers(text)) {
            return false;
        }
        count(place);
        titled = true;
        columns = CELLS.matcher(text).find();
        return true;
    }

    /** A lone {@code #} stands for the defaults, unless it is a blank line among titles. */
    OptionLine optionsFor(Place row) {
        if (options == null && bareMark && !titled) {
            options = OptionLine.parse(List.of(), row, numbers);
        }
        if (options != null) {
            return options;
        }
        throw columns
                ? row.refusal(
                        "the file is a CSV table, with column titles in place of an option line", TouchstoneLine.EXPORT)
                : row.refusal(
                        "the data have no option line above them, so their unit and format would be a guess",
                        "add the one that is true of them, such as `# GHz S MA R 50` or `# Hz S RI R 50`");
    }

    private void count(Place place) {
        if (++lines > MOST_LINES) {
            throw place.refusal(
                    "more than " + MOST_LINES + " lines are neither rows of numbers nor comments",
                    TouchstoneLine.EXPORT + ", or start each comment with `!`");
        }
    }
}
