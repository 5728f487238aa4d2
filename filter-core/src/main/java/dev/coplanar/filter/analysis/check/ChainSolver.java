package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;

/** Gives the field solver's result for a structure, which it may have kept from an earlier run. */
@FunctionalInterface
public interface ChainSolver {

    ChainModel solve(Circuit circuit, Resolution resolution, Band band);

    static ChainModel afresh(Circuit circuit, Resolution resolution, Band band) {
        return new FieldSolver(circuit.stackup(), circuit.line(), resolution, circuit.planes())
                .solve(circuit.pattern(), band);
    }
}
