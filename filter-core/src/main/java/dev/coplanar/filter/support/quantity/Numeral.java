package dev.coplanar.filter.support.quantity;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a data file has it, in the notation of whatever locale saved the file.
 *
 * @param plain with a decimal point and no separator of thousands, as Java parses it
 * @param mark the decimal mark that it shows or implies
 * @param ambiguous whether that mark could as well separate thousands, which {@link DecimalMarks} decides
 */
public record Numeral(String text, String plain, Mark mark, boolean ambiguous) {

    /** Java's own parser also takes {@code 1f}, {@code 0x1p3} and {@code NaN}. Fortran writes its exponent with D. */
    private static final Pattern UNGROUPED =
            Pattern.compile("[+-]?(?=[.,]?\\d)\\d{0,100}+[.,]?\\d{0,100}+(?:[eEdD][+-]?\\d{1,4})?");

    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3}){0,4})((?!\\2)[.,]\\d{1,100})?");

    /** What sets off the decimals. */
    public enum Mark {
        NONE,
        POINT,
        COMMA;

        private static Mark in(String text) {
            return text.contains(".") ? POINT : text.contains(",") ? COMMA : NONE;
        }

        Mark other() {
            return this == NONE ? NONE : this == POINT ? COMMA : POINT;
        }
    }

    /** Empty unless the whole text is one number. */
    public static Optional<Numeral> of(String text) {
        if (UNGROUPED.matcher(text).matches()) {
            String plain = text.replace(',', '.').replace('d', 'e').replace('D', 'e');
            boolean ambiguous = plain.indexOf('.') == plain.length() - 4
                    && GROUPED.matcher(text).matches();
            return Optional.of(new Numeral(text, plain, Mark.in(text), ambiguous));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return Optional.empty();
        }
        String decimals = text.substring(grouped.end(1));
        String plain = grouped.group(1).replace(grouped.group(2), "") + decimals.replace(',', '.');
        Mark mark = decimals.isEmpty() ? Mark.in(grouped.group(2)).other() : Mark.in(decimals);
        return Optional.of(new Numeral(text, plain, mark, false));
    }

    /** Whether it proves that the other mark separates thousands, as 1,500.5 and 1,500,000 do. */
    boolean showsThousands() {
        return mark != Mark.NONE && text.indexOf(mark == Mark.POINT ? ',' : '.') >= 0;
    }

    /** An ambiguous number, with its mark taken to separate thousands. */
    Numeral asThousands() {
        return new Numeral(text, plain.replace(".", ""), mark.other(), false);
    }
}
