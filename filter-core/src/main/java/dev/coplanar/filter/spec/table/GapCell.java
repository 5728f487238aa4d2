package dev.coplanar.filter.spec.table;

import dev.coplanar.filter.support.input.Spreadsheet;
import dev.coplanar.filter.support.quantity.Numeral;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Typography;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell of a gap table that holds a number.
 *
 * @param unit folded; empty if the cell leaves it to the header
 */
record GapCell(Numeral numeral, String unit) {

    /** How people, R and NumPy leave a cell empty. */
    private static final Set<String> EMPTY = Set.of("", "-", "--", "–", "—", "na", "n/a", "nan", "null");

    /** A spreadsheet keeps a number as text behind an apostrophe, or as a formula. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("'(.*)|=\"(.*)\"");

    private static final Pattern WITH_UNIT =
            Pattern.compile("(.{0,200}?[\\d.,]) *+((?:[\\p{L}%°˚\"']++|(?i:lambda0|λ0)))");

    /** As in 05. Jan, Jan-50, 5/1/2024 and 01.05.2024, with any time after it. */
    private static final Pattern DATE = Pattern.compile("\\d{1,2}(?:-|\\. ?)\\p{L}{3,4}\\.?(?:[- ]\\d{2,4})?"
            + "|\\p{L}{3,4}\\.?[- ]\\d\\d|\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?");

    static boolean isEmpty(String text) {
        return EMPTY.contains(text.toLowerCase(Locale.ROOT));
    }

    static Optional<GapCell> of(String text) {
        String plain = Typography.plain(text);
        Matcher kept = KEPT_AS_TEXT.matcher(plain);
        String bare = kept.matches() ? kept.replaceFirst("$1$2") : plain;
        Matcher withUnit = WITH_UNIT.matcher(bare);
        return Numeral.of(bare)
                .map(numeral -> new GapCell(numeral, ""))
                .or(() -> withUnit.matches() && !DATE.matcher(bare).matches()
                        ? Numeral.of(withUnit.group(1))
                                .map(numeral -> new GapCell(numeral, GapColumn.fold(withUnit.group(2))))
                        : Optional.empty());
    }

    /** Whether a cell is, or once was, a number. */
    static boolean isFigure(String text) {
        return of(text).isPresent()
                || Spreadsheet.isError(text)
                || DATE.matcher(text).matches();
    }

    /** Says what a cell holds in place of a number. */
    static Refusal whyNoNumber(String text) {
        if (DATE.matcher(text).matches()) {
            return new Refusal(
                    "is a date, such as a spreadsheet makes of a number with another locale's decimal mark",
                    "type the number again, in a cell that is formatted as one");
        }
        if (Spreadsheet.isError(text)) {
            return new Refusal("is a spreadsheet's error", "mend the formula or widen the column, and save again");
        }
        if (text.startsWith("=")) {
            return new Refusal("is a formula", "save the table with its values");
        }
        return new Refusal("is not a plain number", "write it as in -12.5");
    }
}
