package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;

/**
 * Refuses a fit that no board would give.
 *
 * @param specimens of one board
 */
record Plausibility(List<Specimen> specimens, AsMade nominal) {

    /** Of a whole wave, over the window. One inner coupling that is off by a twentieth leaves about this. */
    static final double WORST_MISFIT = 0.04;

    private static final double LEAST_RETURN_LOSS_DB = 6;

    /** Where a flaw would explain the file as well. */
    private static final double LEAST_RETURN_LOSS_BESIDE_A_FLAW_DB = 12;

    private static final double MOST_LAUNCH_GAIN_DB = 0.5;
    private static final double MOST_LAUNCH_LOSS_DB = 6;

    /** In the usual difference between two launches. */
    private static final double FURTHEST_DELAY = 6;

    /** Of the finest feature. */
    private static final double FURTHEST_ETCH = 0.4;

    private static final String RIGHT_FILE = "check that it is the right file, of the right revision";

    /** @throws NumericalException with the refusal as its subject */
    AsMade required(AsMade made) {
        FilterDesign design = specimens.get(0).design();
        if (!(Math.abs(Math.log(made.permittivity() / nominal.permittivity())) <= Calibration.FURTHEST_PERMITTIVITY
                && made.permittivity() >= 1)) {
            throw unlikely("a permittivity of " + Printed.number(made.permittivity()));
        }
        if (!(Math.abs(made.etchBiasM() - design.spec().etchBiasM())
                <= FURTHEST_ETCH * design.circuit().finestM())) {
            throw unlikely("an etch bias of " + Printed.number(1e6 * made.etchBiasM()) + " um");
        }
        if (!(Calibration.LEAST_LOSS <= made.loss() && made.loss() <= Calibration.MOST_LOSS)) {
            throw unlikely(Printed.number(made.loss()) + " times the spec's loss");
        }
        return made;
    }

    /**
     * @param flawlessMisfit what the process alone left, where the fit has flaws
     * @param ownDelay by how many of its usual sizes the file's delay differs from the board's
     */
    Optional<Specimen.Refusal> refusal(FileFit fit, double flawlessMisfit, double ownDelay) {
        double misfit = fit.flaws().isEmpty() ? fit.misfit() : Math.max(fit.misfit(), flawlessMisfit);
        String asIf = fit.flawWords().map(words -> ", as if " + words).orElse("");
        if (!(misfit <= WORST_MISFIT)) {
            return Optional.of(new Specimen.Refusal(
                    fit.request(),
                    "is explained by no permittivity, etch and loss: the best fit misses it by "
                            + Printed.percent(misfit) + asIf,
                    asIf.isEmpty()
                            ? RIGHT_FILE + ", and that the spec has any lid or coating"
                            : "look at the board there, or leave this one out"));
        }
        double leastDb = fit.isAmbiguous() ? LEAST_RETURN_LOSS_BESIDE_A_FLAW_DB : LEAST_RETURN_LOSS_DB;
        if (fit.launches().stream()
                .anyMatch(launch -> launch.returnLossDb() < leastDb
                        || launch.lossDb() < -MOST_LAUNCH_GAIN_DB
                        || launch.lossDb() > MOST_LAUNCH_LOSS_DB)) {
            return Optional.of(new Specimen.Refusal(
                    fit.request(),
                    "fits only with launches that reflect, lose or gain more than any should" + asIf,
                    "check the connectors, and the analyser's calibration"));
        }
        return Optional.of(specimens
                        .get(specimens.size() - 1)
                        .refusal(
                                "does not have the launches of the other files of its board",
                                "check each `length`, or give it a `board` of its own"))
                .filter(any -> ownDelay > FURTHEST_DELAY);
    }

    Specimen.Refusal unsettled() {
        return specimens.get(0).refusal("gives a fit that does not settle", RIGHT_FILE);
    }

    private NumericalException unlikely(String needed) {
        return specimens
                .get(0)
                .refusal(
                        "is explained by no likely process: it would take " + needed,
                        RIGHT_FILE + ", and that the spec has the right materials")
                .thrown();
    }
}
