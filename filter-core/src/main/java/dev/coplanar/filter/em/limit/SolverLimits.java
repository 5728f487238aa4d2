package dev.coplanar.filter.em.limit;

import dev.coplanar.filter.support.numerics.Printed;

/**
 * What the solver takes on. Each limit is checked before the work that it bounds, and none counts time, so that every
 * machine refuses the same specs.
 */
public final class SolverLimits {
    /** Of one pass over a band, at one frequency for each of its pieces. Two gaps of the most unknowns fit. */
    public static final double MOST_OPERATIONS = 12e9;

    /** From ground to ground. A wider line has no one impedance: it is solved, but not trusted. */
    public static final double WIDEST_LINE_WAVELENGTHS = 0.25;

    /** A yield rests on about this many solves. */
    private static final int VARIANTS = 8;

    /** Dense storage for this many takes 100 MB. */
    static final int MOST_UNKNOWNS = 2500;

    /** Of what is meshed, along the line or across it. Both the mesh and its quadrature grow with this. */
    public static final int MOST_MESHED_WAVELENGTHS = 10;

    /** From the first gap to the last. The path of their coupling grows with this. */
    public static final int MOST_COUPLED_WAVELENGTHS = 100;

    /** Between the fences. The modes that are summed there grow with this. */
    public static final int MOST_FENCED_WAVELENGTHS = 100;

    /** The same in widths of the line, for its static field. */
    public static final int MOST_FENCE_WIDTHS = 1000;

    /** Of a line with no gap. The frequencies that resolve its ripple grow with this. */
    public static final int MOST_PLAIN_WAVELENGTHS = 2000;

    /** Of a size over the finest one beside it. At ten times this, a line's impedance is off by 1 %. */
    static final int MOST_CONTRAST = 1_000_000;

    private static final double BYTES_PER_MB = 1024 * 1024;

    /** Of what one thread holds at once. With the rest of a build, that fits a heap of 256 MB. */
    private static final int MOST_MB = 160;

    private static final int REST_OF_BUILD_MB = 60;
    private static final int ENOUGH_HEAP_MB = 256;

    private SolverLimits() {}

    public static void requireUnknowns(Component component, int unknowns) {
        if (unknowns > MOST_UNKNOWNS) {
            throw component.refusal("needs " + unknowns + " unknowns" + atMost(MOST_UNKNOWNS));
        }
    }

    public static void requireMemory(Component component, double bytes) {
        long neededMb = (long) Math.ceil(bytes / BYTES_PER_MB);
        if (neededMb > MOST_MB) {
            throw component.refusal("needs " + neededMb + " MB of working memory" + atMost(MOST_MB));
        }
        // A small solve is tried in any heap.
        double heapMb = Runtime.getRuntime().maxMemory() / BYTES_PER_MB;
        if (neededMb > Math.max(heapMb - REST_OF_BUILD_MB, heapMb / 4)) {
            throw component.refusal(
                    "needs " + neededMb + " MB of working memory, too much for a heap of " + Math.round(heapMb) + " MB",
                    "give Java -Xmx" + ENOUGH_HEAP_MB + "m");
        }
    }

    public static void requireContrast(Component component, double sizeM, double finestM) {
        if (sizeM > MOST_CONTRAST * finestM * (1 + 1e-9)) {
            throw component.refusal(
                    "spans " + Printed.length(sizeM) + ", which is " + Math.round(sizeM / finestM)
                            + " times its finest feature, layer or height of " + Printed.length(finestM)
                            + atMost(MOST_CONTRAST),
                    "check the units");
        }
    }

    public static void requireOperations(double operations) {
        if (operations > MOST_OPERATIONS) {
            throw Component.PASS.refusal(takes(operations, MOST_OPERATIONS));
        }
    }

    /** Refuses a solve that is too large to be repeated for each variant within the tolerances. */
    public static void requireVariantOperations(double operations) {
        if (operations > MOST_OPERATIONS / VARIANTS) {
            throw Component.VARIANTS.refusal(takes(operations, MOST_OPERATIONS / VARIANTS));
        }
    }

    /** Refuses more heights of the tuning planes, given the operations of all of them at one frequency. */
    public static void requireTuningOperations(double operations) {
        if (operations > MOST_OPERATIONS) {
            throw Component.PLANES.refusal(takes(operations, MOST_OPERATIONS));
        }
    }

    private static String takes(double operations, double most) {
        return "needs " + Printed.number(operations / 1e9) + " billion operations, and the solver takes at most "
                + Printed.number(most / 1e9) + " billion";
    }

    public static String atMost(int limit) {
        return ", and the solver takes at most " + limit;
    }
}
