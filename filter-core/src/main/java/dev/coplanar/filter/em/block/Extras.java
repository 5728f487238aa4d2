package dev.coplanar.filter.em.block;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import java.util.List;

/**
 * What blocks have beside their apertures in the strip, each of which takes variables of its own across the line.
 *
 * @param overlays the distinct ones
 * @param tied whether there is a strap
 * @param groundM how far the variables reach into the ground
 */
public record Extras(List<Overlay> overlays, boolean tied, double groundM) {
    public static final Extras NONE = new Extras(List.of(), false, 0);

    /** Depths are rounded up to a power of this, so that patterns with like cuts share the line's mesh. */
    private static final double DEPTH_STEP = 1.25;

    public Extras {
        groundM = roundedM(groundM);
    }

    /** How far the line's mesh reaches for cuts of this depth. */
    public static double roundedM(double depthM) {
        return depthM > 0 ? Math.pow(DEPTH_STEP, Math.ceil(Math.log(depthM) / Math.log(DEPTH_STEP) - 1e-6)) : 0;
    }

    /** Those of one piece among blocks that have these. Every cut is seen on the same ground. */
    public Extras of(Pattern piece, Line line) {
        return new Extras(piece.overlays(), piece.isGrounded(), piece.cuts(line).isEmpty() ? 0 : groundM);
    }
}
