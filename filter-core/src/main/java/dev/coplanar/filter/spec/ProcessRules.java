package dev.coplanar.filter.spec;

/**
 * The finest metal, bare space and hole that the fab can make.
 *
 * @param minDrillToEdgeM from a hole's wall to the nearest edge of the metal around it
 * @param minDrillToDrillM from a hole's wall to that of the next
 */
public record ProcessRules(
        double minWidthM, double minSpacingM, double minDrillM, double minDrillToEdgeM, double minDrillToDrillM) {
    /** With no rules of its own, a hole counts as a space and what lies around it as metal. */
    public ProcessRules(double minWidthM, double minSpacingM) {
        this(minWidthM, minSpacingM, minSpacingM, minWidthM, minWidthM);
    }

    /** For the finished metal, so that the rules hold both for it and for a mask that is drawn this much larger. */
    public ProcessRules allowingFor(double etchBiasM) {
        double shrunkM = Math.max(0, -etchBiasM);
        return new ProcessRules(
                minWidthM + 2 * shrunkM,
                minSpacingM + 2 * Math.max(0, etchBiasM),
                minDrillM,
                minDrillToEdgeM + shrunkM,
                minDrillToDrillM);
    }

    /** Rules this coarse are those of etched foil, and finer ones those of a deposited film. */
    public boolean isForBoards() {
        return Math.min(minWidthM, minSpacingM) >= 75e-6;
    }

    /** Forgives the rounding in a size that was worked out from others. */
    public static boolean reaches(double sizeM, double leastM) {
        return sizeM >= leastM * (1 - 1e-9);
    }
}
