package dev.coplanar.filter.design;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Whether a pattern with long gaps still rejects. A long gap is transparent somewhere below the passband, and a
 * resonator that it lengthens resonates there too. The spec's stopbands play no part: limits must not move metal.
 */
final class Rejection {
    /** The skirts end at this many half-power bandwidths. */
    private static final double SKIRT_BANDWIDTHS = 3;

    /** Over the centre frequency. The lowest lies under the first resonance of the longest resonator allowed. */
    private static final double LOWEST = 0.35;

    private static final double HIGHEST = 1.4;
    private static final double ENOUGH_DB = 20;
    private static final double FORGONE_DB = 3;

    private final List<Function<Pattern, ChainModel>> stopbands = new ArrayList<>();
    private final double neededDb;

    Rejection(IdealFilter ideal, FieldSolver field, Pattern plain) {
        double centerHz = ideal.centerHz();
        Band skirts =
                Band.around(centerHz, SKIRT_BANDWIDTHS * ideal.halfPowerBand().fractionalWidth());
        if (LOWEST * centerHz < skirts.fromHz()) {
            stopbands.add(field.over(new Band(LOWEST * centerHz, skirts.fromHz())));
        }
        if (skirts.toHz() < HIGHEST * centerHz) {
            stopbands.add(field.over(new Band(skirts.toHz(), HIGHEST * centerHz)));
        }
        neededDb = stopbands.stream()
                .mapToDouble(solver -> leastDb(solver.apply(plain)) - FORGONE_DB)
                .reduce(ENOUGH_DB, Math::min);
    }

    boolean isKeptBy(Pattern pattern) {
        return stopbands.stream().allMatch(solver -> leastDb(solver.apply(pattern)) >= neededDb);
    }

    private static double leastDb(ChainModel model) {
        ChainResponse response = new ChainResponse(model, Ports.OF_THE_LINE);
        return response.leastLoss(response.band()).value();
    }
}
