package dev.coplanar.filter.spec;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a searched spec asks for beside its limits: an aim, and the parts of {@code response} that it holds.
 *
 * @param named the key {@code optimize}
 */
public record Requirement(
        Optional<Aim> named,
        OptionalInt order,
        Optional<Topology> topology,
        Optional<Prototype.Type> type,
        OptionalDouble centerHz,
        Optional<Width> width,
        OptionalDouble rippleDb) {
    private static final int USUAL_ORDER = 3;
    private static final double USUAL_RETURN_LOSS_DB = 20;

    /** A designed band is usually this much wider than the one that is judged. */
    private static final double USUAL_WIDENING = 1.15;

    /** What to improve once every limit is met. */
    public enum Aim {
        MARGIN,
        YIELD,
        LOSS,
        LENGTH;

        /** As a spec writes it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A bandwidth: a share of the centre frequency if {@code relative}, and otherwise in hertz. */
    public record Width(double size, boolean relative) {
        public double fractionOf(double centerHz) {
            return relative ? size : size / centerHz;
        }
    }

    public Aim aim(Limits limits) {
        return named.orElse(limits.leastYield().isPresent() ? Aim.YIELD : Aim.MARGIN);
    }

    /** The kinds of resonator that a search may try. */
    public List<Topology> topologies() {
        return topology.map(List::of).orElse(List.of(Topology.values()));
    }

    /** Whether the filter must keep to a prototype. If not, each gap and length is free. */
    public boolean holdsShape() {
        return type.isPresent() || centerHz.isPresent() || width.isPresent() || rippleDb.isPresent();
    }

    /** The held passband, if both its centre and its width are. */
    public Optional<Band> band() {
        return width.filter(held -> centerHz.isPresent())
                .map(held -> Band.around(centerHz.getAsDouble(), held.fractionOf(centerHz.getAsDouble())));
    }

    /** A filter of these figures, each of which gives way to a held one. */
    public IdealFilter filter(int freeOrder, double freeCenterHz, double freeWidth, double freeReturnLossDb) {
        double hz = centerHz.orElse(freeCenterHz);
        return new IdealFilter(
                new Prototype(
                        type.orElse(Prototype.Type.CHEBYSHEV),
                        order.orElse(freeOrder),
                        rippleDb.orElse(Prototype.complementDb(freeReturnLossDb))),
                Band.around(hz, width.map(held -> held.fractionOf(hz)).orElse(freeWidth)),
                false,
                topology.orElse(Topology.HALF_WAVE));
    }

    /**
     * Stands in for the design until one is found. No limit but the passband moves it, nor the line and sweep that
     * follow from it.
     */
    public IdealFilter provisional(Band passband) {
        return filter(
                USUAL_ORDER, passband.centerHz(), USUAL_WIDENING * passband.fractionalWidth(), USUAL_RETURN_LOSS_DB);
    }
}
