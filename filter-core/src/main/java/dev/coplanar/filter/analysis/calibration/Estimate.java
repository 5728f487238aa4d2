package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * One cause, as a fit leaves it.
 *
 * @param uncertainty one standard deviation
 * @param held why it stays at its nominal value, as a clause that reads on from its name; empty if it was fitted
 */
public record Estimate(Calibration.Cause cause, double value, double uncertainty, Optional<String> held) {

    private static final int NANOMETRE_PLACES = 9;

    public static String noun(Calibration.Cause cause) {
        return switch (cause) {
            case PERMITTIVITY -> "permittivity";
            case ETCH_BIAS -> "etch bias";
            case LOSS -> "loss";
        };
    }

    /** All of its figures, in ASCII. */
    public static String words(Calibration calibration) {
        return calibration.figures().stream()
                .map(figure ->
                        new Estimate(figure.cause(), figure.value(), figure.uncertainty(), Optional.empty()).words())
                .reduce((first, next) -> first + "; " + next)
                .orElse("no figure");
    }

    public boolean isFitted() {
        return held.isEmpty();
    }

    /** In ASCII, to the second digit of its uncertainty. */
    public String amount() {
        double unit = cause == Calibration.Cause.ETCH_BIAS ? 1e-6 : 1;
        int places = places(uncertainty / unit);
        return (isFitted()
                                ? Decimals.fixed(value / unit, places) + " +/- "
                                        + Decimals.roundedUp(uncertainty / unit, places)
                                : Decimals.significant(value / unit, 4))
                        .replace('−', '-')
                + switch (cause) {
                    case PERMITTIVITY -> "";
                    case ETCH_BIAS -> " um";
                    case LOSS -> " times the spec's";
                };
    }

    /** In ASCII. */
    public String words() {
        return noun(cause)
                + held.map(reason -> " stays at " + amount() + ", as it " + reason)
                        .orElse(" " + amount());
    }

    /** With no more digits than it prints. */
    Calibration.Figure figure() {
        // No length is finer than the mask's grid.
        int places = Math.min(NANOMETRE_PLACES, places(uncertainty));
        return new Calibration.Figure(
                cause,
                new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue(),
                new BigDecimal(uncertainty).setScale(places, RoundingMode.UP).doubleValue());
    }

    private static int places(double uncertainty) {
        return uncertainty == 0 ? 4 : Math.max(0, Decimals.leadingPlace(uncertainty) + 1);
    }
}
