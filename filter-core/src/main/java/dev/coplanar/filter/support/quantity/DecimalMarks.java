package dev.coplanar.filter.support.quantity;

import dev.coplanar.filter.support.quantity.Numeral.Mark;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The decimal marks that a file's unambiguous numbers show. They alone can tell what {@code 1,500} means in it. */
public final class DecimalMarks {

    private final Set<Mark> shown = EnumSet.noneOf(Mark.class);
    private boolean thousandsShown;

    /** Takes one more number of the file into account. */
    public void note(Numeral numeral) {
        if (!numeral.ambiguous()) {
            shown.add(numeral.mark());
            thousandsShown |= numeral.showsThousands();
        }
    }

    public boolean shows(Mark mark) {
        return shown.contains(mark);
    }

    /** A number as the file means it, which may be with a separator of thousands if others prove that. */
    public Numeral settled(Numeral numeral) throws Refusal {
        if (numeral.ambiguous() && thousandsShown && !shows(numeral.mark())) {
            return numeral.asThousands();
        }
        confirm(numeral);
        return numeral;
    }

    /** Refuses an ambiguous number, unless the file shows its mark, and no other, to be decimal. */
    public void confirm(Numeral numeral) throws Refusal {
        Mark other = numeral.mark().other();
        if (numeral.ambiguous() && (shows(other) || !shows(numeral.mark()))) {
            throw new Refusal(
                    "could mark decimals or thousands, as "
                            + (shows(other)
                                    ? "other numbers have a decimal "
                                            + other.name().toLowerCase(Locale.ROOT)
                                    : "no other number shows the file's decimal mark"),
                    "use one decimal mark throughout, and no separator of thousands");
        }
    }
}
