package dev.coplanar.filter.em.basis;

import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;

/**
 * The interval between two metal edges, with polynomials in the angle whose cosine is the position. In that angle the
 * field's square-root edge singularity is smooth, so a few polynomials do the work of a fine mesh.
 *
 * <p>The <em>values</em> are continuous: one falls from 1 to 0, one rises, and the bubbles vanish at both ends. The
 * <em>pulses</em> are the derivatives of the rising value and of the bubbles, so only pulse 0 has a net area, 1.
 */
public final class Segment {
    static final int FALLING = 0;
    static final int RISING = 1;

    private static final int CELLS_PER_ORDER = 10;

    private final double startM;
    private final double endM;
    private final int order;
    private final double[] edgesM;
    private final double[][] valuesAtEdges;

    /**
     * @param bluntingM how far beyond the edge the singularity lies: thick metal has none on the edge itself
     * @param onAxis whether the interval starts on the centre line, where there is symmetry in place of an edge
     */
    public Segment(double startM, double endM, int order, double bluntingM, boolean onAxis) {
        this.startM = startM;
        this.endM = endM;
        this.order = order;
        int cells = CELLS_PER_ORDER * order;
        double halfM = onAxis ? endM - startM : (endM - startM) / 2;
        double lastAngle = Math.asin(halfM / (halfM + bluntingM));
        edgesM = new double[cells + 1];
        valuesAtEdges = new double[cells + 1][];
        for (int edge = 0; edge <= cells; edge++) {
            double even = onAxis ? (double) edge / cells : 2.0 * edge / cells - 1;
            double angleFraction = Math.sin(Math.PI / 2 * even);
            edgesM[edge] = (onAxis ? 0 : halfM) + halfM * Math.sin(lastAngle * angleFraction) / Math.sin(lastAngle);
            valuesAtEdges[edge] = integratedLegendre(onAxis ? 2 * angleFraction * angleFraction - 1 : angleFraction);
        }
    }

    public double startM() {
        return startM;
    }

    public double endM() {
        return endM;
    }

    public double middleM() {
        return (startM + endM) / 2;
    }

    /** The number of pulses. There is one more value, and value n + 1 has pulse n as its derivative. */
    int order() {
        return order;
    }

    ShapeFunctions values() {
        double[][] means = new double[edgesM.length - 1][order + 1];
        double[][] tilts = new double[edgesM.length - 1][order + 1];
        for (int cell = 0; cell < means.length; cell++) {
            Vectors.addTwo(means[cell], 0.5, valuesAtEdges[cell + 1], 0.5, valuesAtEdges[cell], 0);
            Vectors.addTwo(tilts[cell], 0.5, valuesAtEdges[cell + 1], -0.5, valuesAtEdges[cell], 0);
        }
        return new ShapeFunctions(cellWidthsM(), means, tilts);
    }

    public ShapeFunctions pulses() {
        double[] widthsM = cellWidthsM();
        double[][] means = new double[widthsM.length][order];
        for (int cell = 0; cell < means.length; cell++) {
            for (int n = 0; n < order; n++) {
                means[cell][n] = (valuesAtEdges[cell + 1][n + 1] - valuesAtEdges[cell][n + 1]) / widthsM[cell];
            }
        }
        return new ShapeFunctions(widthsM, means, new double[widthsM.length][order]);
    }

    /** Every value at a position; outside the interval, at its nearer end. */
    double[] valuesAt(double positionM) {
        double offsetM = Math.max(edgesM[0], Math.min(edgesM[edgesM.length - 1], positionM - startM));
        int found = Arrays.binarySearch(edgesM, offsetM);
        if (found >= 0) {
            return valuesAtEdges[found].clone();
        }
        int cell = -found - 2;
        double fraction = (offsetM - edgesM[cell]) / (edgesM[cell + 1] - edgesM[cell]);
        double[] values = new double[order + 1];
        Vectors.addTwo(values, 1 - fraction, valuesAtEdges[cell], fraction, valuesAtEdges[cell + 1], 0);
        return values;
    }

    private double[] cellWidthsM() {
        double[] widthsM = new double[edgesM.length - 1];
        Arrays.setAll(widthsM, cell -> edgesM[cell + 1] - edgesM[cell]);
        return widthsM;
    }

    private double[] integratedLegendre(double t) {
        double[] values = new double[order + 1];
        values[FALLING] = (1 - t) / 2;
        values[RISING] = (1 + t) / 2;
        double previous = 1;
        double current = t;
        for (int n = 1; n < order; n++) {
            double next = ((2 * n + 1) * t * current - n * previous) / (n + 1);
            values[n + 1] = (next - previous) / (2 * Math.sqrt(2 * n + 1));
            previous = current;
            current = next;
        }
        return values;
    }
}
