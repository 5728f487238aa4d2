package dev.coplanar.filter.analysis.advice;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What another response would give on the same line, with no field solve: the change in a ladder of the solved Q,
 * applied to the solved figure.
 */
final class Forecast {

    private final FilterDesign design;
    private final IdealFilter solved;
    private final double unloadedQ;

    Forecast(FilterDesign design) {
        this.design = design;
        solved = design.spec().ideal().orElseThrow();
        unloadedQ = solved.uniformQ(design.budget().orElseThrow().sumDb(LossBudget.Resonator::totalDb));
    }

    /** For one of the design's own checks; not a number where the ladder says nothing. */
    ToDoubleFunction<IdealFilter> marginDb(ResponseCheck check) {
        ToDoubleFunction<IdealFilter> valueDb = switch (check.name()) {
            case ResponseLimit.EXCESS_LOSS ->
                scaled(
                        check.valueDb(),
                        ideal -> ladderDb(ideal, ideal.centerHz()) - ideal.insertionLossDb(ideal.centerHz()));
            case ResponseLimit.INSERTION_LOSS -> insertionLossDb(check);
            case ResponseLimit.RETURN_LOSS -> returnLossDb(check);
            default -> attenuationDb(check);
        };
        return ideal -> check.bound().margin(valueDb.applyAsDouble(ideal), check.limitDb());
    }

    private ToDoubleFunction<IdealFilter> insertionLossDb(ResponseCheck check) {
        ToDoubleFunction<IdealFilter> lostDb = scaled(
                check.valueDb() - solved.prototype().worstLossDb(),
                ideal -> ladderDb(ideal, ideal.passband().toHz())
                        - ideal.prototype().rippleDb());
        return ideal -> ideal.prototype().worstLossDb() + lostDb.applyAsDouble(ideal);
    }

    /** What radiation or predistortion reflects beyond the ripple goes as 1 / (w Q). */
    private ToDoubleFunction<IdealFilter> returnLossDb(ResponseCheck check) {
        double beyond = Math.max(
                0, amplitude(check.valueDb()) - amplitude(solved.prototype().returnLossDb()));
        return ideal -> -20
                * Math.log10(amplitude(ideal.prototype().returnLossDb())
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
