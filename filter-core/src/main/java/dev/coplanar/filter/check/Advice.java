package dev.coplanar.filter.check;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.design.LossBudget;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** For a broken limit: the largest cause, and what would cure it. */
final class Advice {
    static final String UNTRUSTED =
            "the solve did not converge in this band, so its figure cannot be trusted; see the warnings";

    /** From this multiple of the centre frequency on, the resonators approach a full wavelength. */
    private static final double SECOND_PASSBAND_RATIO = 1.6;

    private final FilterDesign design;

    Advice(FilterDesign design) {
        this.design = design;
    }

    String excessLoss(IdealFilter ideal, ResponseCheck check) {
        if (design.spec().givenQ().isPresent() || ideal.predistort()) {
            return dissipation(ideal, check.valueDb(), check.limitDb());
        }
        double mismatchDb = mismatchDb(check) - ideal.insertionLossDb(check.worstHz());
        return mismatchDb > check.valueDb() / 2
                ? mismatch(mismatchDb)
                : dissipation(ideal, check.valueDb() - mismatchDb, check.limitDb() - mismatchDb);
    }

    String insertionLoss(IdealFilter ideal, ResponseCheck check) {
        double rippleDb = ideal.prototype().worstLossDb();
        if (rippleDb >= check.limitDb()) {
            return "the ideal filter itself loses " + Printed.number(rippleDb)
                    + " dB in the passband; ask for less ripple, or raise the limit";
        }
        if (ideal.predistort()) {
            return dissipation(ideal, check.valueDb() - rippleDb, check.limitDb() - rippleDb);
        }
        double mismatchDb = mismatchDb(check);
        return mismatchDb > check.valueDb() / 2
                ? mismatch(mismatchDb)
                : dissipation(ideal, check.valueDb() - mismatchDb, check.limitDb() - mismatchDb);
    }

    String returnLoss(IdealFilter ideal, ResponseCheck check) {
        double idealDb = ideal.prototype().returnLossDb();
        if (ideal.predistort()) {
            return "predistortion flattens the passband by reflecting; lower the limit and put isolators or pads beside the filter, widen the band, or remove response.predistort";
        }
        if (idealDb < check.limitDb()) {
            return "the ideal filter itself has only " + Printed.number(idealDb) + " dB; set response.returnLoss to "
                    + Printed.number(check.limitDb() + 1) + " dB, in place of any ripple";
        }
        return "the filter is mistuned at " + Printed.frequency(check.worstHz()) + "; " + tuning();
    }

    String stopband(ResponseCheck check) {
        double worstHz = check.worstHz();
        String where = " at " + Printed.frequency(worstHz);
        if (design.response().cascadeAt(worstHz).insertionLossDb() >= check.limitDb() + 3) {
            return "radiation carries the signal past the resonators" + where
                    + "; use a narrower line or a thinner substrate";
        }
        if (design.spec().ideal().isEmpty()) {
            return "the structure transmits" + where + "; move its resonances away, or draw more resonators";
        }
        IdealFilter ideal = design.spec().ideal().get();
        if (worstHz > SECOND_PASSBAND_RATIO * ideal.centerHz()) {
            return "half-wave resonators pass again near twice the centre frequency, and that shows" + where
                    + "; end the stopband lower, or add a low-pass filter";
        }
        double idealDb = ideal.insertionLossDb(worstHz);
        String cause = idealDb < check.limitDb()
                ? "the ideal filter itself has only " + Printed.number(idealDb) + " dB" + where
                : "the gaps' coupling changes with frequency, which takes " + Printed.number(idealDb - check.valueDb())
                        + " dB from the ideal filter's attenuation" + where;
        return cause + "; "
                + higherOrder(ideal, check)
                        .map(order -> "set response.order to " + order + ", or narrow the passband")
                        .orElse("narrow the passband, or move the stopband away");
    }

    /** The least order whose ideal response gains what is missing. */
    private static Optional<Integer> higherOrder(IdealFilter ideal, ResponseCheck check) {
        Prototype prototype = ideal.prototype();
        double neededDb = ideal.insertionLossDb(check.worstHz()) - check.margin();
        return IntStream.rangeClosed(ideal.order() + 1, Prototype.HIGHEST_ORDER)
                .mapToObj(order -> new Prototype(prototype.type(), order, prototype.rippleDb()))
                .filter(higher -> higher.worstLossDb() <= prototype.worstLossDb()
                        && higher.lossDb(ideal.omega(check.worstHz())) >= neededDb)
                .map(Prototype::order)
                .findFirst();
    }

    private double mismatchDb(ResponseCheck check) {
        return Prototype.complementDb(
                Math.max(1e-9, design.response().at(check.worstHz()).returnLossDb()));
    }

    private String mismatch(double mismatchDb) {
        return "reflection is the largest cause, at " + Printed.number(mismatchDb) + " dB; " + tuning();
    }

    private String tuning() {
        if (design.spec().lock().isPresent() && design.spec().drawn().isEmpty()) {
            return "the geometry is locked, so change the response and lock it again";
        }
        if (design.spec().drawn().isPresent()) {
            return "the geometry is analysed as drawn, so change it, or remove it to have the filter sized";
        }
        if (design.spec().gapTable().isPresent()) {
            return "it was sized gap by gap from a table, so remove gapTable to have it corrected as a whole";
        }
        if (design.refinement().isEmpty()) {
            return "it was sized gap by gap, so set refine: true to correct it as a whole";
        }
        return design.refinement().get().converged()
                ? "refinement came as near as it can, so ask for less ripple in response"
                : "refinement did not converge, and its warning says what would help";
    }

    /** Dissipation falls in proportion to the bandwidth (eq. 11). */
    private String dissipation(IdealFilter ideal, double lossDb, double allowedDb) {
        String widen = allowedDb > 0 && lossDb > allowedDb
                ? ", or widen the band to about "
                        + Printed.percent(1.02 * ideal.passband().fractionalWidth() * lossDb / allowedDb)
                : "";
        if (design.budget().isEmpty()) {
            return "radiation and dissipation are the largest cause, at " + Printed.number(lossDb)
                    + " dB; draw fewer resonators" + widen;
        }
        LossBudget budget = design.budget().get();
        if (design.spec().gapTable().isPresent() && design.spec().givenQ().isEmpty()) {
            return "radiation and dissipation are the largest cause, at " + Printed.number(lossDb)
                    + " dB by the solver and " + Printed.number(budget.excessLossDb())
                    + " dB by the table's Q; use gaps of higher Q" + widen;
        }
        Cause largest = Collections.max(causes(budget), Comparator.comparingDouble(Cause::lossDb));
        return largest.name + " is the largest cause, at " + Printed.number(largest.lossDb) + " dB of Cohn's "
                + Printed.number(budget.excessLossDb()) + " dB; " + largest.cure + widen;
    }

    private record Cause(String name, double lossDb, String cure) {}

    private static List<Cause> causes(LossBudget budget) {
        return List.of(
                new Cause(
                        "radiation",
                        budget.sumDb(LossBudget.Resonator::radiationDb),
                        budget.given() ? "use gaps of higher Q" : "use a narrower line or a thinner substrate"),
                new Cause(
                        "conductor loss",
                        budget.sumDb(LossBudget.Resonator::conductorDb),
                        "use a wider line, or thicker or better metal"),
                new Cause(
                        "dielectric loss",
                        budget.sumDb(LossBudget.Resonator::dielectricDb),
                        "use a substrate with a lower loss tangent"),
                new Cause("predistortion", budget.predistortionDb(), "remove response.predistort"));
    }
}
