package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Pattern;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Puts sized couplings in a row, each placed by its own phase on each side (Williams and Schwarz 1983, eq. 9).
 *
 * @param wavenumberPerM the line's, at the centre frequency
 */
public record Assembly(double wavenumberPerM, Grid grid) {

    /**
     * Strips may come out too short, or even negative.
     *
     * @param detuningRad by resonator: electrical length beyond resonance
     */
    public Pattern pattern(List<Coupling> gaps, List<Inverter> inverters, IntToDoubleFunction detuningRad) {
        return Coupling.inARow(
                gaps,
                IntStream.range(0, gaps.size() - 1)
                        .mapToObj(index -> grid.nearest(
                                Inverter.resonantStripM(inverters.get(index), inverters.get(index + 1), wavenumberPerM)
                                        + detuningRad.applyAsDouble(index) / wavenumberPerM))
                        .toList());
    }
}
