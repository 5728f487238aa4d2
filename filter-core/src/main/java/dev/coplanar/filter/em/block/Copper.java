package dev.coplanar.filter.em.block;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import java.util.List;
import java.util.stream.Stream;

/** Where a block has metal, above the centre line. */
record Copper(Line line, List<Rectangle> strip, List<Rectangle> ties, List<Rectangle> cuts) {

    static Copper of(Pattern block, Line line) {
        return new Copper(line, block.metal(line), block.ties(line), block.cuts(line));
    }

    boolean covers(double xM, double yM) {
        if (yM > line.widthM() / 2) {
            return !anyHolds(cuts, xM, yM);
        }
        return anyHolds(yM < line.stripM() / 2 ? strip : ties, xM, yM);
    }

    boolean isTiedAt(double xM) {
        return covers(xM, (line.stripM() + line.slotM()) / 2);
    }

    /** Every piece that has an edge across the line. */
    Stream<Rectangle> pieces() {
        return Stream.of(strip, ties, cuts).flatMap(List::stream);
    }

    private static boolean anyHolds(List<Rectangle> areas, double xM, double yM) {
        for (Rectangle area : areas) {
            if (area.contains(xM, yM)) {
                return true;
            }
        }
        return false;
    }
}
