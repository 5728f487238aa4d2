package dev.coplanar.filter.synthesis;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A low-pass ladder analysed as a circuit, with no use of the formulas that made its elements. */
final class LumpedCircuit {

    private LumpedCircuit() {}

    /** The power lost between the terminations, when every reactive element has this Q at 1 rad/s. */
    static double insertionLossDb(List<Double> g, double omega, double elementQ) {
        int order = g.size() - 2;
        // Shunt and series elements alternate, and so do the voltage and the current in this recurrence.
        Complex nearer = Complex.ONE;
        Complex farther = new Complex(1 / g.get(order + 1));
        for (int k = order; k >= 1; k--) {
            Complex next = farther.add(nearer.multiply(new Complex(1 / elementQ, omega).multiply(g.get(k))));
            farther = nearer;
            nearer = next;
        }
        double source = farther.add(nearer.multiply(g.get(0))).abs();
        return 10 * Math.log10(source * source * g.get(order + 1) / (4 * g.get(0)));
    }
}
