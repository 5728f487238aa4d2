package dev.coplanar.filter.synthesis;

import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A doubly terminated low-pass ladder that starts with a shunt element.
 *
 * @param g g(0), which is 1, to g(order + 1)
 */
public record Ladder(List<Double> g) {
    public Ladder {
        g = List.copyOf(g);
    }

    public int order() {
        return g.size() - 2;
    }

    /** Resonators of one unloaded Q move the frequency below the real axis by 1 / (w Q). */
    public TwoPort scattering(Complex omega) {
        Complex load = new Complex(1 / Math.sqrt(g.get(order() + 1)));
        Terminals leaving = atSource(omega, load, load.reciprocal());
        Terminals entering = atSource(omega, load, load.reciprocal().negate());
        return new TwoPort(
                leaving.voltage.subtract(leaving.current).divide(leaving.sum()),
                new Complex(2).divide(leaving.sum()),
                entering.sum().divide(leaving.sum()).multiply(order() % 2 == 1 ? 1 : -1));
    }

    private record Terminals(Complex voltage, Complex current) {
        Complex sum() {
            return voltage.add(current);
        }
    }

    /** From the load back: each element adds to one of voltage and current its immittance times the other. */
    private Terminals atSource(Complex omega, Complex raisedByLast, Complex otherAtLoad) {
        Complex raised = raisedByLast;
        Complex other = otherAtLoad;
        for (int k = order(); k >= 1; k--) {
            Complex next = raised.add(other.multiply(omega).multiply(new Complex(0, g.get(k))));
            raised = other;
            other = next;
        }
        return new Terminals(raised, other);
    }
}
