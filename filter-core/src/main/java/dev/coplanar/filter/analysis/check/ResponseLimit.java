package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One of a spec's limits, for any response: predicted or measured.
 *
 * @param worst reads the limited figure where it is worst
 */
public record ResponseLimit(
        String name, Check.Bound bound, Band band, double limit, Function<Response, Extremes.Extreme> worst) {
    public static final String EXCESS_LOSS = "excessLoss";
    public static final String INSERTION_LOSS = "insertionLoss";
    public static final String RETURN_LOSS = "returnLoss";
    public static final String DELAY_VARIATION = "delayVariation";

    /** Those of the passband first. */
    public static List<ResponseLimit> of(FilterSpec spec) {
        List<ResponseLimit> all = new ArrayList<>();
        spec.ideal().ifPresent(ideal -> addCenter(all, ideal, spec.limits()));
        spec.passband().ifPresent(passband -> addPassband(all, passband, spec.limits()));
        List<Limits.Stopband> stopbands = spec.limits().stopbands();
        for (int index = 0; index < stopbands.size(); index++) {
            Band band = stopbands.get(index).band();
            all.add(new ResponseLimit(
                    stopbandName(index),
                    Check.Bound.AT_LEAST,
                    band,
                    stopbands.get(index).attenuationDb(),
                    response -> response.leastLoss(band)));
        }
        return all;
    }

    /** One that the spec has. */
    public static ResponseLimit named(String name, FilterSpec spec) {
        return of(spec).stream()
                .filter(limit -> limit.name.equals(name))
                .findAny()
                .orElseThrow();
    }

    public static String stopbandName(int index) {
        return "stopbands[" + index + "]";
    }

    /** Whether a limit's prediction is Cohn's estimate from the spec's own Q. */
    public static boolean isEstimated(String name, FilterSpec spec) {
        return name.equals(EXCESS_LOSS) && spec.givenQ().isPresent();
    }

    public ResponseCheck judged(Extremes.Extreme found, Uncertainty uncertainty) {
        return new ResponseCheck(
                name, bound, band, limit, found.value(), uncertainty, found.frequencyHz(), Optional.empty());
    }

    private static void addCenter(List<ResponseLimit> all, IdealFilter ideal, Limits limits) {
        double centerHz = ideal.centerHz();
        limits.excessLossDb()
                .ifPresent(limitDb -> all.add(new ResponseLimit(
                        EXCESS_LOSS,
                        Check.Bound.AT_MOST,
                        new Band(centerHz, centerHz),
                        limitDb,
                        response -> new Extremes.Extreme(
                                centerHz, response.at(centerHz).insertionLossDb() - ideal.insertionLossDb(centerHz)))));
    }

    private static void addPassband(List<ResponseLimit> all, Band passband, Limits limits) {
        limits.insertionLossDb()
                .ifPresent(limitDb -> all.add(new ResponseLimit(
                        INSERTION_LOSS,
                        Check.Bound.AT_MOST,
                        passband,
                        limitDb,
                        response -> response.mostLoss(passband))));
        limits.returnLossDb()
                .ifPresent(limitDb -> all.add(new ResponseLimit(
                        RETURN_LOSS,
                        Check.Bound.AT_LEAST,
                        passband,
                        limitDb,
                        response -> response.worstReturnLoss(passband))));
        limits.delayVariationS()
                .ifPresent(limitS -> all.add(new ResponseLimit(
                        DELAY_VARIATION,
                        Check.Bound.AT_MOST,
                        passband,
                        1e9 * limitS,
                        response -> response.delayVariation(passband))));
    }
}
