package dev.coplanar.filter.analysis.advice;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Ladder;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What another response would give on the same line, with no field solve: the change in a ladder of the solved Q,
 * applied to the solved figure.
 */
final class Forecast {

    private static final int DELAY_STEPS = 8;

    private final FilterDesign design;
    private final IdealFilter solved;
    private final double unloadedQ;

    Forecast(FilterDesign design) {
        this.design = design;
        solved = design.spec().ideal().orElseThrow();
        unloadedQ = solved.uniformQ(design.budget().orElseThrow().sumDb(LossBudget.Resonator::totalDb));
    }

    /** For one of the design's own checks; not a number where the ladder says nothing. */
    ToDoubleFunction<IdealFilter> margin(ResponseCheck check) {
        ToDoubleFunction<IdealFilter> value = switch (check.name()) {
            case ResponseLimit.EXCESS_LOSS ->
                scaled(
                        check.value(),
                        ideal -> ladderDb(ideal, ideal.centerHz()) - ideal.insertionLossDb(ideal.centerHz()));
            case ResponseLimit.INSERTION_LOSS -> insertionLossDb(check);
            case ResponseLimit.RETURN_LOSS -> returnLossDb(check);
            case ResponseLimit.DELAY_VARIATION -> scaled(check.value(), this::delayVariationS);
            default -> attenuationDb(check);
        };
        return ideal -> check.bound().margin(value.applyAsDouble(ideal), check.limit());
    }

    private ToDoubleFunction<IdealFilter> insertionLossDb(ResponseCheck check) {
        ToDoubleFunction<IdealFilter> lostDb = scaled(
                check.value() - worstLossDb(solved),
                ideal -> ladderDb(ideal, judged(ideal).toHz())
                        - ideal.insertionLossDb(judged(ideal).toHz()));
        return ideal -> worstLossDb(ideal) + lostDb.applyAsDouble(ideal);
    }

    private Band judged(IdealFilter ideal) {
        return design.spec().limits().passband().orElse(ideal.passband());
    }

    private double worstLossDb(IdealFilter ideal) {
        return ideal.worstLossDb(judged(ideal));
    }

    /** Of the ladder, between evenly spaced frequencies. */
    private double delayVariationS(IdealFilter ideal) {
        Band band = judged(ideal);
        int steps = DELAY_STEPS * ideal.order();
        Ladder ladder = ideal.prototype().ladder();
        List<TwoPort> samples = IntStream.rangeClosed(0, steps)
                .mapToObj(
                        step -> ladder.scattering(ideal.lossyOmega(band.atFraction((double) step / steps), unloadedQ)))
                .toList();
        DoubleSummaryStatistics turnsRad = IntStream.range(0, steps)
                .mapToDouble(step -> samples.get(step + 1).turnRadFrom(samples.get(step)))
                .summaryStatistics();
        return (turnsRad.getMax() - turnsRad.getMin()) * steps / (2 * Math.PI * band.widthHz());
    }

    /** What radiation or predistortion reflects beyond the ripple goes as 1 / (w Q). */
    private ToDoubleFunction<IdealFilter> returnLossDb(ResponseCheck check) {
        double beyond = Math.max(0, amplitude(check.value()) - amplitude(Prototype.complementDb(worstLossDb(solved))));
        return ideal -> -20
                * Math.log10(amplitude(Prototype.complementDb(worstLossDb(ideal)))
                        + beyond
                                * solved.passband().widthHz()
                                / ideal.passband().widthHz());
    }

    private ToDoubleFunction<IdealFilter> attenuationDb(ResponseCheck check) {
        List<ToDoubleFunction<IdealFilter>> places = DoubleStream.of(
                        check.worstHz(), check.band().fromHz(), check.band().toHz())
                .mapToObj(hz -> scaled(design.response().at(hz).insertionLossDb(), ideal -> ladderDb(ideal, hz)))
                .toList();
        return ideal -> places.stream()
                .mapToDouble(place -> place.applyAsDouble(ideal))
                .min()
                .orElseThrow();
    }

    private ToDoubleFunction<IdealFilter> scaled(double solvedDb, ToDoubleFunction<IdealFilter> ladderDb) {
        double factor = solvedDb / ladderDb.applyAsDouble(solved);
        return ideal -> factor * ladderDb.applyAsDouble(ideal);
    }

    private double ladderDb(IdealFilter ideal, double frequencyHz) {
        return ideal.prototype()
                .ladder()
                .scattering(ideal.lossyOmega(frequencyHz, unloadedQ))
                .insertionLossDb();
    }

    private static double amplitude(double lossDb) {
        return Math.pow(10, -lossDb / 20);
    }
}
