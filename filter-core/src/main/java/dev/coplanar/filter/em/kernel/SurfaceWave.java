package dev.coplanar.filter.em.kernel;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * The first wave in the layers to overtake the line as the frequency rises, whereupon the line leaks into it. Over air
 * that is TM0. Over a backing it is the first with a cut-off, since the parallel-plate wave is slower from the start.
 */
public final class SurfaceWave {
    private static final int BISECTIONS = 40;

    /** From this overtaking on, the wave is near enough to blur the line's mode. */
    private static final double NEAR = 0.85;

    private final Stackup stackup;
    private final double cutOffPerM;
    private final double lineIndex;

    public SurfaceWave(Stackup stackup, Line line, double linePermittivity) {
        this.stackup = stackup;
        this.cutOffPerM =
                Math.PI / Math.max(2 * FenceWall.wallM(stackup, line).orElse(0), stackup.substrateThicknessM());
        this.lineIndex = Math.sqrt(linePermittivity);
    }

    /** Rises smoothly from 0, where the wave is well faster than the line, to 1 where it is as slow. */
    public double closeness(double frequencyHz) {
        if (!isSlowerThan(1 + NEAR * (lineIndex - 1), frequencyHz)) {
            return 0;
        }
        double overtaking = boundary(NEAR, 1, share -> isSlowerThan(1 + share * (lineIndex - 1), frequencyHz));
        return Math.pow(Math.sin(Math.PI / 2 * (overtaking - NEAR) / (1 - NEAR)), 2);
    }

    /** Where the wave becomes as slow as the line is at low frequency, if that is below a given frequency. */
    public OptionalDouble leakageOnsetHz(double highestHz) {
        return isSlowerThan(lineIndex, highestHz)
                ? OptionalDouble.of(boundary(0, highestHz, hz -> !isSlowerThan(lineIndex, hz)))
                : OptionalDouble.empty();
    }

    /**
     * Sturm's test. The magnetic field that grows out of the air below, at this index, must turn over on its way up to
     * the metal if a slower wave exists.
     */
    private boolean isSlowerThan(double index, double frequencyHz) {
        if (index <= 1 + 1e-6) {
            return false;
        }
        if (stackup.backed()) {
            return stackup.highestPermittivity() - Math.pow(cutOffPerM / Vacuum.wavenumberPerM(frequencyHz), 2)
                    > index * index;
        }
        double growth = Math.sqrt(index * index - 1);
        for (int place = stackup.layers().size() - 1; place >= 0; place--) {
            Layer layer = stackup.layers().get(place);
            double excess = layer.permittivity() - index * index;
            double rate = Math.sqrt(Math.abs(excess)) + 1e-12;
            double own = rate / layer.permittivity();
            double depthRad = rate * Vacuum.wavenumberPerM(frequencyHz) * layer.thicknessM();
            if (excess > 0) {
                double leftRad = Math.atan(growth / own) - depthRad;
                if (leftRad <= -Math.PI / 2) {
                    return true;
                }
                growth = own * Math.tan(leftRad);
            } else {
                double tanh = Math.tanh(depthRad);
                if (own + growth * tanh <= 0) {
                    return true;
                }
                growth = own * (growth + own * tanh) / (own + growth * tanh);
            }
        }
        return growth < 0;
    }

    /** Where a condition that holds at the lower end stops holding. */
    private static double boundary(double lowest, double highest, DoublePredicate holds) {
        double low = lowest;
        double high = highest;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
