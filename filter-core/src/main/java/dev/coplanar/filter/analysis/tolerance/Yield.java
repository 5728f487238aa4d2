package dev.coplanar.filter.analysis.tolerance;

import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.Uncertainty;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.spec.Tolerances.Cause;
import java.util.List;
import java.util.Optional;

/**
 * What its tolerances do to a design.
 *
 * @param estimate empty if the spec has no limit on the response
 * @param spreads one for each such limit
 * @param critical the limit that ranks corners and causes: the most often broken, or else the nearest to it
 * @param corners the worst first
 * @param causes the most harmful first
 * @param trials of the fast model against full solves: at the worst corner, then halfway to it
 * @param converged whether every solve behind the model did, wherever a limit holds
 * @param solves of the whole structure, beyond the design's own
 * @param tightening empty if the yield needs none, or none that was tried would do
 */
public record Yield(
        Variants variants,
        Optional<Estimate> estimate,
        List<Spread> spreads,
        Optional<Spread> critical,
        List<Figures> corners,
        List<Effect> causes,
        List<Trial> trials,
        boolean converged,
        int solves,
        List<Slice> envelope,
        Optional<Tightening> tightening) {

    public static final double CONFIDENCE = 0.95;

    public Yield {
        spreads = List.copyOf(spreads);
        corners = List.copyOf(corners);
        causes = List.copyOf(causes);
        trials = List.copyOf(trials);
        envelope = List.copyOf(envelope);
    }

    public record Range(double least, double most) {

        public boolean contains(double value) {
            return least < value && value <= most;
        }

        double width() {
            return most - least;
        }
    }

    /**
     * The share of the samples that meet every limit.
     *
     * @param interval its confidence interval, which covers the sampling alone
     * @param widened the same, with the samples whose margin is within the solver's error counted either way
     * @param doubt the share that passes by less than the doubts about the model, and the largest of those
     */
    public record Estimate(int passed, double share, Range interval, Range widened, Uncertainty doubt) {

        /** In per cent, on the side that faces a limit. */
        Uncertainty uncertainty(double leastShare) {
            double doubted = share >= leastShare ? doubt.doubted() : 0;
            double reach = Math.abs((share >= leastShare ? widened.least : widened.most) - share);
            return new Uncertainty(100 * (reach - doubted), 100 * doubted, doubt.reason());
        }

        boolean isMarginal(double leastShare) {
            return widened.contains(leastShare)
                    && uncertainty(leastShare)
                            .distrust(100 * (share - leastShare))
                            .isEmpty();
        }
    }

    /**
     * Tolerances with which the model gives a yield that meets its limit: these causes', at this share of their size.
     */
    public record Tightening(List<Cause> causes, double share) {}

    /**
     * One limit over the tolerances.
     *
     * @param broken by this many samples
     */
    public record Spread(ResponseCheck nominal, int broken, double worstSample, double worstCorner) {}

    /**
     * One variant's response.
     *
     * @param centerShift of its 3 dB band, as a share of the design's centre; not a number if either has no such band
     * @param centerLossDb at the spec's centre frequency
     * @param values of each limit's figure
     */
    public record Figures(Deviation deviation, double centerShift, double centerLossDb, List<Double> values) {}

    /**
     * One cause alone, at both ends of its tolerance.
     *
     * @param marginLost on the critical limit, at the worse end; not a number if there is none
     */
    public record Effect(Cause cause, Figures lower, Figures upper, double marginLost) {}

    /** One variant, by the fast model and solved in full. */
    public record Trial(Figures fast, Figures solved, boolean agrees) {}

    /**
     * The magnitudes at one frequency, in decibels.
     *
     * @param sampled the middle 90 % of the samples
     * @param extreme all of those and every corner
     */
    public record Slice(double frequencyHz, Magnitudes sampled, Magnitudes extreme) {}

    /** The reflection is that of the worse port. */
    public record Magnitudes(Range transmissionDb, Range reflectionDb) {}

    public Tolerances tolerances() {
        return variants.tolerances();
    }

    public boolean trusted() {
        return converged && trials.stream().allMatch(Trial::agrees);
    }

    /** The critical limit's figure for one variant, if there is such a limit. */
    public double criticalValue(Figures figures) {
        return critical.map(limit -> figures.values().get(spreads.indexOf(limit)))
                .orElse(Double.NaN);
    }
}
