package dev.coplanar.filter.search;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.function.DoublePredicate;

/** Reads a freely tuned filter's response as an engineer would name it. */
final class ChosenResponse {
    private static final double LEAST_RETURN_LOSS_DB = 3;
    private static final double MOST_RETURN_LOSS_DB = 40;

    /** An edge is sought in steps of this share of the passband, as far out as the passband is wide. */
    private static final double STEP = 0.002;

    private ChosenResponse() {}

    /**
     * The Chebyshev filter with the worst match of the passband, and the whole band over which the match is that good.
     */
    static IdealFilter of(Response response, Band passband, Arrangement arrangement) {
        double worstDb = response.worstReturnLoss(passband).value();
        double returnLossDb =
                Printed.roundedDown(Math.max(LEAST_RETURN_LOSS_DB, Math.min(MOST_RETURN_LOSS_DB, worstDb)));
        DoublePredicate isMatched =
                hz -> response.band().contains(hz) && response.at(hz).returnLossDb() >= returnLossDb;
        double stepHz = STEP * passband.widthHz();
        return new IdealFilter(
                new Prototype(Prototype.Type.CHEBYSHEV, arrangement.order(), Prototype.complementDb(returnLossDb)),
                new Band(edgeHz(passband.fromHz(), -stepHz, isMatched), edgeHz(passband.toHz(), stepHz, isMatched)),
                false,
                arrangement.topology());
    }

    private static double edgeHz(double startHz, double stepHz, DoublePredicate isMatched) {
        int steps = 0;
        while (steps < 1 / STEP && isMatched.test(startHz + (steps + 1) * stepHz)) {
            steps++;
        }
        return Math.rint(startHz + steps * stepHz);
    }
}
