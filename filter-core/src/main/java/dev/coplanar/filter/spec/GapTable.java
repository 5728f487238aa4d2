package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** The key {@code gapTable}: the user's own counterpart of figures 7 to 10 of Williams and Schwarz (1983). */
public record GapTable(Path file, List<Type> types) {
    public GapTable {
        types = List.copyOf(types);
    }

    /**
     * One gap at the centre frequency.
     *
     * @param line of the file
     * @param gap with no overlay
     * @param centerLineM l: from the gap's left edge to its electrical centre line
     * @param stripM of the line on which it was measured, if the table says; likewise {@code slotM}
     */
    public record Row(
            int line,
            Element gap,
            double inverter,
            double phiRad,
            double centerLineM,
            double leftQ,
            double rightQ,
            OptionalDouble stripM,
            OptionalDouble slotM) {}

    /**
     * Gaps that differ only in length.
     *
     * @param overlaid whether they lie under the spec's overlay
     * @param rows at least two, by strictly rising J, along which the length only rises or only falls
     */
    public record Type(boolean overlaid, List<Row> rows) {
        public Type {
            rows = List.copyOf(rows);
        }

        public Row weakest() {
            return rows.get(0);
        }

        public Row strongest() {
            return rows.get(rows.size() - 1);
        }

        public Element gap(double lengthM) {
            return weakest().gap().stretched(lengthM);
        }
    }

    public String name() {
        return PathText.name(file);
    }
}
