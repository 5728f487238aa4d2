package dev.coplanar.filter.synthesis;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;

/**
 * What predistortion trades.
 *
 * @param variationDb the most loss in the passband, less the least
 * @param returnLossDb the worst in the passband, at either port
 */
public record PassbandFigures(double centerLossDb, double variationDb, double returnLossDb) {
    public static PassbandFigures of(Response response, Band passband) {
        return new PassbandFigures(
                response.at(passband.centerHz()).insertionLossDb(),
                response.mostLoss(passband).value()
                        - response.leastLoss(passband).value(),
                response.worstReturnLoss(passband).value());
    }
}
