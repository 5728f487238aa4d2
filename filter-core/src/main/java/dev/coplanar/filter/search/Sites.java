package dev.coplanar.filter.search;

import dev.coplanar.filter.design.Refusals;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
    private final SolvedLine usual;
    private final Map<Integer, Optional<SolvedLine>> opened = new HashMap<>();
    private final Map<Key, Optional<Site>> sites = new HashMap<>();
    private final List<SpecException> refusals = new ArrayList<>();

    /** One kind of resonator on one line. */
    record Key(int rung, Topology topology) {
        Key moved(int rungs) {
            return new Key(rung + rungs, topology);
        }

        /**
         * Whether the other is likely to fare no better when it is solved. What the circuit model lacks is mostly
         * radiation, which grows with the line's width, and coupling past neighbours, which lie closer in a later kind.
         */
        boolean foreshadows(Key other) {
            return rung <= other.rung && topology.compareTo(other.topology) <= 0;
        }
    }

    /** Throws a {@link SpecException} if not even the usual line can be made. */
    Sites(FilterSpec spec) {
        this.spec = spec;
        usual = SolvedLine.of(spec);
        opened.put(0, Optional.of(usual));
    }

    /** Empty if the spec holds a width, the line or such resonators on it cannot be made, or too many were solved. */
    Optional<Site> at(Key key) {
        return sites.computeIfAbsent(key, absent -> line(key.rung).flatMap(host -> site(host, key)));
    }

    /** Why a kind cannot be made on the usual line. */
    List<SpecException> refusals() {
        return refusals;
    }

    private Optional<Site> site(SolvedLine host, Key key) {
        try {
            return Optional.of(Refusals.located(spec, () -> new Site(host, key.topology)));
        } catch (SpecException refusal) {
            if (key.rung == 0) {
                refusals.add(refusal);
            }
            return Optional.empty();
        }
    }

    private Optional<SolvedLine> line(int rung) {
        boolean isFree = spec.line().stripM().isEmpty() && spec.line().slotM().isEmpty();
        if (isFree
                && !opened.containsKey(rung)
                && opened.values().stream().flatMap(Optional::stream).count() < MOST) {
            opened.put(rung, open(Printed.rounded(usual.line().stripM() * Math.pow(RATIO, rung))));
        }
        return opened.getOrDefault(rung, Optional.empty());
    }

    private Optional<SolvedLine> open(double stripM) {
        try {
            return SolvedLine.withStrip(spec, stripM);
        } catch (SpecException | NumericalException outOfRange) {
            return Optional.empty();
        }
    }
}
