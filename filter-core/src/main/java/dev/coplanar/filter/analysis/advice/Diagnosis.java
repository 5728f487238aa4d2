package dev.coplanar.filter.analysis.advice;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.NextPassband;
import dev.coplanar.filter.analysis.check.Prediction;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The largest cause of a broken limit, in the figure that broke it and at its frequency. */
record Diagnosis(Kind kind, String words) {

    enum Kind {
        /** The ideal filter breaks the limit too, or real gaps take its margin. */
        RESPONSE,
        MISTUNING,
        PREDISTORTION,
        RADIATION,
        DISSIPATION,
        HARMONIC
    }

    private static final List<String> MULTIPLES = List.of("twice", "three times", "four times", "five times");

    static Diagnosis of(ResponseCheck check, FilterDesign design) {
        if (check.isDelay()) {
            return new Diagnosis(
                    Kind.RESPONSE, "the delay peaks towards a passband's edges, and is longest" + at(check));
        }
        if (design.spec().ideal().isEmpty() && design.spec().passband().equals(Optional.of(check.band()))) {
            TwoPort worst = design.response().at(check.worstHz());
            return new Diagnosis(
                    Kind.RESPONSE,
                    "reflection takes " + decibels(worst.mismatchLossDb()) + " of the "
                            + decibels(worst.insertionLossDb()) + " lost" + at(check));
        }
        return switch (check.name()) {
            case ResponseLimit.EXCESS_LOSS ->
                design.spec().givenQ().isPresent() ? estimate(design) : loss(check, design);
            case ResponseLimit.INSERTION_LOSS -> loss(check, design);
            case ResponseLimit.RETURN_LOSS ->
                returnLoss(check, design.spec().ideal().orElseThrow());
            default -> stopband(check, design);
        };
    }

    private static Diagnosis estimate(FilterDesign design) {
        double mistuningDb = design.mistuningDb(design.response());
        LossBudget budget = design.budget().orElseThrow();
        return mistuningDb > Prediction.ON_TUNE_DB
                ? new Diagnosis(
                        Kind.MISTUNING,
                        "the filter is off tune, which adds " + decibels(mistuningDb) + " to Cohn's "
                                + decibels(budget.excessLossDb()))
                : largest(budget, budget.excessLossDb(), "Cohn's " + decibels(budget.excessLossDb()));
    }

    private static Diagnosis loss(ResponseCheck check, FilterDesign design) {
        IdealFilter ideal = design.spec().ideal().orElseThrow();
        boolean excess = check.name().equals(ResponseLimit.EXCESS_LOSS);
        double rippleDb = ideal.worstLossDb(check.band());
        if (!excess && rippleDb >= check.limit()) {
            return new Diagnosis(
                    Kind.RESPONSE, "the ideal filter itself loses " + decibels(rippleDb) + " in the passband");
        }
        String whole = "the " + decibels(check.value()) + " lost" + at(check);
        // Predistortion reflects on purpose, and the budget has its price.
        double reflectedDb = ideal.predistort()
                ? 0
                : design.response().at(check.worstHz()).mismatchLossDb()
                        - (excess ? ideal.insertionLossDb(check.worstHz()) : 0);
        if (reflectedDb > check.value() / 2) {
            return new Diagnosis(
                    Kind.MISTUNING, "reflection is the largest cause, at " + decibels(reflectedDb) + " of " + whole);
        }
        double lostDb = check.value() - Math.max(0, reflectedDb);
        // A table's Q does not tell its causes apart.
        return design.budget()
                .filter(budget -> !budget.given() && budget.excessLossDb() > 0)
                .map(budget -> largest(budget, lostDb, whole))
                .orElseGet(() -> new Diagnosis(
                        Kind.DISSIPATION,
                        "radiation and dissipation are the largest cause, at " + decibels(lostDb) + " of " + whole));
    }

    /** A loss is shared among its causes as Cohn's estimate is. */
    private static Diagnosis largest(LossBudget budget, double lostDb, String whole) {
        record Cause(Kind kind, String name, double lossDb) {}
        Cause largest = Collections.max(
                List.of(
                        new Cause(Kind.RADIATION, "radiation", budget.sumDb(LossBudget.Resonator::radiationDb)),
                        new Cause(Kind.DISSIPATION, "conductor loss", budget.sumDb(LossBudget.Resonator::conductorDb)),
                        new Cause(
                                Kind.DISSIPATION, "dielectric loss", budget.sumDb(LossBudget.Resonator::dielectricDb)),
                        new Cause(Kind.PREDISTORTION, "predistortion", budget.predistortionDb())),
                Comparator.comparingDouble(Cause::lossDb));
        return new Diagnosis(
                largest.kind,
                largest.name + " is the largest cause, at " + decibels(lostDb * largest.lossDb / budget.excessLossDb())
                        + " of " + whole);
    }

    private static Diagnosis returnLoss(ResponseCheck check, IdealFilter ideal) {
        if (ideal.predistort()) {
            return new Diagnosis(Kind.PREDISTORTION, "predistortion flattens the passband by reflecting");
        }
        double idealDb = Prototype.complementDb(ideal.worstLossDb(check.band()));
        return idealDb < check.limit()
                ? new Diagnosis(Kind.RESPONSE, "the ideal filter itself has only " + decibels(idealDb))
                : new Diagnosis(Kind.MISTUNING, "the filter is mistuned" + at(check));
    }

    private static Diagnosis stopband(ResponseCheck check, FilterDesign design) {
        if (design.response().cascadeAt(check.worstHz()).insertionLossDb() >= check.limit() + 3) {
            return new Diagnosis(Kind.RADIATION, "radiation carries the signal past the resonators" + at(check));
        }
        if (design.spec().ideal().isEmpty()) {
            return new Diagnosis(Kind.RESPONSE, "the structure transmits" + at(check));
        }
        IdealFilter ideal = design.spec().ideal().get();
        double ratio = check.worstHz() / ideal.centerHz();
        if (ratio > ideal.topology().secondPassbandRatio()) {
            // Half waves pass at every multiple, and quarter waves at the odd ones.
            int harmonic = (int)
                    switch (ideal.topology()) {
                        case HALF_WAVE -> Math.round(ratio);
                        case QUARTER_WAVE -> Math.max(3, 2 * Math.round((ratio - 1) / 2) + 1);
                        case STEPPED ->
                            Math.max(
                                    2,
                                    Math.round(design.nextPassband()
                                                    .map(NextPassband::frequencyHz)
                                                    .orElse(check.worstHz())
                                            / ideal.centerHz()));
                    };
            String multiple = harmonic - 2 < MULTIPLES.size() ? MULTIPLES.get(harmonic - 2) : harmonic + " times";
            return new Diagnosis(
                    Kind.HARMONIC,
                    ideal.topology().adjective() + " resonators pass again near " + multiple
                            + " the centre frequency, and that shows" + at(check));
        }
        double idealDb = ideal.insertionLossDb(check.worstHz());
        return new Diagnosis(
                Kind.RESPONSE,
                idealDb < check.limit()
                        ? "the ideal filter itself has only " + decibels(idealDb) + at(check)
                        : "the gaps' coupling changes with frequency, which takes "
                                + decibels(idealDb - check.value()) + " from the ideal filter's attenuation"
                                + at(check));
    }

    private static String at(ResponseCheck check) {
        return " at " + Printed.frequency(check.worstHz());
    }

    private static String decibels(double valueDb) {
        return Printed.number(valueDb) + " dB";
    }
}
