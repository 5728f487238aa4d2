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

    /** Forgives the rounding in a size that was worked out from others. */
    public static boolean reaches(double sizeM, double leastM) {
        return sizeM >= leastM * (1 - 1e-9);
    }
}
