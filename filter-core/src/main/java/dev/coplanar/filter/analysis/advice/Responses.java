package dev.coplanar.filter.analysis.advice;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The responses that a spec could ask for in place of its own, each with values that print exactly. */
final class Responses {

    private static final double WIDTH_STEP = 1.03;
    private static final double NARROWEST_SHARE = 0.4;
    private static final double WIDEST = 0.2;
    private static final List<Double> USUAL_RETURN_LOSSES_DB = List.of(12.0, 15.0, 18.0, 21.0, 25.0);

    private Responses() {}

    /** The least change first. */
    static List<IdealFilter> near(FilterSpec spec) {
        record Priced(IdealFilter ideal, double price) {}
        List<Prototype> prototypes = prototypes(spec).toList();
        return passbands(spec)
                .flatMap(band -> prototypes.stream()
                        .map(prototype -> new IdealFilter(prototype, band)
                                .of(spec.ideal().orElseThrow().topology())))
                .map(ideal -> new Priced(ideal, price(spec, ideal)))
                .sorted(Comparator.comparingDouble(Priced::price))
                .map(Priced::ideal)
                .toList();
    }

    private static Stream<Band> passbands(FilterSpec spec) {
        Band own = spec.ideal().orElseThrow().passband();
        Stream<Band> others = DoubleStream.iterate(
                        NARROWEST_SHARE * own.fractionalWidth(),
                        width -> width <= Math.max(WIDEST, own.fractionalWidth()),
                        width -> WIDTH_STEP * width)
                .map(Printed::rounded)
                .mapToObj(width -> Band.around(own.centerHz(), width))
                .filter(band -> spec.limits().stopbands().stream()
                        .noneMatch(stopband -> stopband.band().overlaps(band)));
        return Stream.concat(Stream.of(own), others);
    }

    private static Stream<Prototype> prototypes(FilterSpec spec) {
        Prototype own = spec.ideal().orElseThrow().prototype();
        // Keys that count gaps or resonators hold the order.
        boolean held = !spec.covers().equals(Covers.NONE) || spec.givenQ().isPresent();
        Stream<Double> returnLossesDb = Stream.concat(
                USUAL_RETURN_LOSSES_DB.stream(),
                spec.limits().returnLossDb().stream()
                        .flatMap(limitDb -> DoubleStream.of(1, 2, 4).map(more -> Math.ceil(limitDb + more)))
                        .boxed());
        return Stream.concat(
                        Stream.of(own.rippleDb()),
                        returnLossesDb.filter(lossDb -> lossDb <= 100).map(Prototype::complementDb))
                .distinct()
                .flatMap(rippleDb -> IntStream.rangeClosed(1, Prototype.HIGHEST_ORDER)
                        .filter(order -> !held || order == own.order())
                        .mapToObj(order -> new Prototype(own.type(), order, rippleDb)))
                .filter(prototype -> prototype.equals(own) || prototype.worstLossDb() <= prototype.rippleDb());
    }

    /**
     * One for each key that is edited, and then its size. Giving up band, poles or match costs more than adding them.
     */
    private static double price(FilterSpec spec, IdealFilter ideal) {
        IdealFilter own = spec.ideal().orElseThrow();
        double widening = Math.log(ideal.passband().widthHz() / own.passband().widthHz());
        int poles = ideal.order() - own.order();
        double matchDb = Prototype.complementDb(ideal.prototype().rippleDb())
                - Prototype.complementDb(own.prototype().rippleDb());
        return (widening == 0 ? 0 : 1 + (widening > 0 ? widening / 2 : 0.5 - 2 * widening))
                + (Remedy.readsOrder(spec, ideal) ? 0 : poles < 0 ? 1.8 : 1)
                + 0.1 * Math.abs(poles)
                + (matchDb == 0 ? 0 : (matchDb > 0 ? 1.1 : 1.6) + 0.03 * Math.abs(matchDb));
    }
}
