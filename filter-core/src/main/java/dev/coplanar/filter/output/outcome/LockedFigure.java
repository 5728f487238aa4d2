package dev.coplanar.filter.output.outcome;

/**
 * A key figure of a locked spec, as its lock file has it and as it comes out now.
 *
 * @param name such as {@code centerLoss} or {@code halfPowerFrom}; that of a check where it is the same figure:
 *     {@code excessLoss}, {@code insertionLoss} and {@code returnLoss}
 * @param unit {@code dB}, {@code GHz} or {@code ohm}
 * @param now rounded as {@code locked} is, so that the same figure shows no change
 */
public record LockedFigure(String name, String unit, double locked, double now) {
    public double change() {
        return now - locked;
    }
}
