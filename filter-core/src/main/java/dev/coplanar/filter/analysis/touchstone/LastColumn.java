package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Tells a file that is cut off within its last number from one that only lacks its last line end. What is left of
 * {@code 4.2e-05} is a number too, but most programs give every number of a column as many characters after its mark.
 */
final class LastColumn {
    /** Fewer rows may have equally long numbers by chance. */
    private static final int CONVINCING_ROWS = 20;

    private static final Pattern PART = Pattern.compile("(?:[\\s;,][+-]?\\.|[\\s;,][+-]|\\d[eEdD][+-]?|\uFFFD)$");

    private int rows;
    private int usualTail;
    private boolean uniform = true;

    static boolean endsInPartOfANumber(String content) {
        return PART.matcher(content).find();
    }

    static SpecException cutOff(Place place, String within) {
        return place.refusal("the file is cut off in the middle of " + within, "copy or export it again, whole");
    }

    static Fault mayBeCutOff(Place place) {
        return place.fault(
                "the last line has no line end, so its last number may be cut off",
                "check that the file is whole, and end the line");
    }

    /** Takes the line that ends a row. */
    void read(TouchstoneLine line, Consumer<Fault> warnings) {
        int tail = tailLength(line.content());
        if (line.open() && line.comment().isEmpty()) {
            if (uniform && rows >= CONVINCING_ROWS && tail < usualTail) {
                throw line.place()
                        .refusal(
                                "the file is cut off in the middle of a number: the last is shorter than all above it",
                                "copy or export it again; if it is whole, end its last line");
            }
            if (!uniform || usualTail == 0 || tail < usualTail) {
                warnings.accept(mayBeCutOff(line.place()));
            }
        }
        uniform &= rows++ == 0 || tail == usualTail;
        usualTail = tail;
    }

    /** The characters after the decimal mark of the last number. */
    private static int tailLength(String content) {
        int start = content.length();
        while (start > 0 && "0123456789eEdD+-".indexOf(content.charAt(start - 1)) >= 0) {
            start--;
        }
        boolean marked = start > 0 && content.charAt(start - 1) == (content.contains(".") ? '.' : ',');
        return marked ? content.length() - start : 0;
    }
}
