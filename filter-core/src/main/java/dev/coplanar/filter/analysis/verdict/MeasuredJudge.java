package dev.coplanar.filter.analysis.verdict;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.check.Uncertainty;
import dev.coplanar.filter.analysis.measurement.MeasuredFilter;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.Optional;

/** Holds each measured filter to the limits of its prediction. */
public final class MeasuredJudge {
    private static final int LEAST_STEPS = 4;

    /** With no passband to go by, a peak is taken to be this share of its frequency wide. */
    private static final double USUAL_PEAK = 0.04;

    /** A slope between two points flattens the delay's peaks. */
    private static final int FINER_FOR_DELAY = 4;

    private MeasuredJudge() {}

    public static Verdict judge(Verdict predicted, Measurements measurements) {
        FilterSpec spec = predicted.design().spec();
        List<MeasuredCheck> checks = measurements.gatingFilters().stream()
                .flatMap(filter -> ResponseLimit.of(spec).stream()
                        .map(limit -> new MeasuredCheck(filter.reading().request(), check(limit, filter, spec))))
                .toList();
        return predicted.withMeasured(measurements, checks);
    }

    private static ResponseCheck check(ResponseLimit limit, MeasuredFilter filter, FilterSpec spec) {
        Trace trace = filter.reading().trace();
        Evidence evidence = filter.reading().evidence();
        String file = "the file `" + filter.reading().request().name() + "`";
        Optional<String> lack = shortfall(trace, limit, spec)
                .map(shortfall -> "does not cover " + range(limit.band()) + ": " + shortfall)
                .or(() -> limit.name().equals(ResponseLimit.RETURN_LOSS)
                        ? evidence.missingReflection(limit.band()).map(cause -> cause + "; measure S11 and S22")
                        : evidence.missingTransmission(limit.band()).map(cause -> cause + "; measure S21"))
                .or(() -> isDelay(limit)
                        ? evidence.missingPhase(limit.band()).map(cause -> cause + "; measure with a vector analyser")
                        : Optional.empty());
        if (lack.isPresent()) {
            return limit.judged(
                    new Extremes.Extreme(Double.NaN, Double.NaN), Uncertainty.unbounded(file + " " + lack.get()));
        }
        ResponseCheck check = limit.judged(
                limit.worst().apply(trace),
                evidence.excessGain(spec.band())
                        .map(gain -> Uncertainty.unbounded(file + " " + gain + "; calibrate, and measure again"))
                        .orElseGet(() -> hiddenLoss(limit, filter, file)));
        return check.passes()
                ? check
                : check.withCure(file + " breaks the limit at " + Printed.frequency(check.worstHz())
                        + filter.shift()
                                .map(shift -> "; its passband lies " + Printed.percent(Math.abs(shift.centerChange()))
                                        + (shift.centerChange() < 0 ? " below" : " above") + " the prediction")
                                .orElse(""));
    }

    /**
     * A slight gain shows that the calibration may hide as much loss. So may noise at one frequency; over a band it
     * only makes the worst point worse.
     */
    private static Uncertainty hiddenLoss(ResponseLimit limit, MeasuredFilter filter, String file) {
        if (limit.bound() == Check.Bound.AT_LEAST || isDelay(limit)) {
            return Uncertainty.NONE;
        }
        return Uncertainty.doubted(
                        filter.reading().evidence().gainDb(limit.band()),
                        file + " shows a slight gain, so it may hide as much loss; calibrate, and measure again")
                .plus(Uncertainty.doubted(
                        limit.band().widthHz() == 0
                                ? filter.noiseDb(limit.band().fromHz())
                                : 0,
                        file + " is too noisy for this margin; measure with more power or averaging"));
    }

    /** A band is covered if the file reaches both of its edges, in steps that no ripple or peak can hide in. */
    private static Optional<String> shortfall(Trace trace, ResponseLimit limit, FilterSpec spec) {
        Band band = limit.band();
        if (!trace.spans(band)) {
            return Optional.of("it holds " + range(trace.band()) + "; measure the whole band");
        }
        double peakHz = spec.passband().map(Band::widthHz).orElse(USUAL_PEAK * band.centerHz());
        int order = spec.ideal()
                .map(IdealFilter::order)
                .orElseGet(() -> spec.drawn().orElseThrow().stripsM().size());
        int steps = spec.passband()
                        .filter(passband -> passband.contains(band.centerHz()))
                        .isPresent()
                ? Math.max(LEAST_STEPS, 2 * order)
                : LEAST_STEPS;
        double widestHz = Math.max(band.widthHz(), peakHz) / steps / (isDelay(limit) ? FINER_FOR_DELAY : 1);
        return trace.widestStep(band)
                .filter(step -> step.widthHz() > widestHz * (1 + 1e-6))
                .map(step -> "it has no point within " + range(step) + "; measure in steps of at most "
                        + Printed.frequency(Printed.roundedDown(widestHz)));
    }

    /** To more digits than most messages, since a file may fall short by very little. */
    private static String range(Band band) {
        return (band.widthHz() > 0 ? Decimals.significant(band.fromHz() / 1e9, 6) + " to " : "")
                + Decimals.significant(band.toHz() / 1e9, 6) + " GHz";
    }

    private static boolean isDelay(ResponseLimit limit) {
        return limit.name().equals(ResponseLimit.DELAY_VARIATION);
    }
}
