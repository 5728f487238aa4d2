package dev.coplanar.filter.em;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.network.TwoPort;
import org.apache.commons.math3.complex.Complex;

/** The line's other wave at one frequency, in which the two grounds move against each other: the paper's even mode. */
public final class SlotLine {
    private final GalerkinSolver solver;

    SlotLine(GalerkinSolver solver) {
        this.solver = solver;
    }

    public Complex wavenumberPerM() {
        return solver.wavenumberPerM();
    }

    /** One gap alone, with reference planes at its edges. */
    public TwoPort scattering(Element gap) {
        return solver.scattering(gap);
    }
}
