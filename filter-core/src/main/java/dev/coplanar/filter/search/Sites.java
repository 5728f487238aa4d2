package dev.coplanar.filter.search;

import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The lines that a search may use, each solved when it is first asked for. Rung 0 is the line that any spec would get.
 */
final class Sites {
    /** The most lines that one spec's search solves. */
    static final int MOST = 8;

    /** Of a strip's width to that of the rung below. Two rungs are a factor of 1.5. */
    private static final double RATIO = Math.sqrt(1.5);

    private final FilterSpec spec;
    private final Site usual;
    private final Map<Integer, Optional<Site>> opened = new HashMap<>();

    /** Throws a {@link SpecException} if not even the usual line can be made. */
    Sites(FilterSpec spec) {
        this.spec = spec;
        usual = new Site(SolvedLine.of(spec));
        opened.put(0, Optional.of(usual));
    }

    /** Empty if the spec holds a width, the line cannot be made, or too many were solved. */
    Optional<Site> at(int rung) {
        boolean isFree = spec.line().stripM().isEmpty() && spec.line().slotM().isEmpty();
        if (isFree
                && !opened.containsKey(rung)
                && opened.values().stream().flatMap(Optional::stream).count() < MOST) {
            opened.put(rung, open(Printed.rounded(usual.host().line().stripM() * Math.pow(RATIO, rung))));
        }
        return opened.getOrDefault(rung, Optional.empty());
    }

    private Optional<Site> open(double stripM) {
        try {
            return SolvedLine.withStrip(spec, stripM).map(Site::new);
        } catch (SpecException | NumericalException outOfRange) {
            return Optional.empty();
        }
    }
}
