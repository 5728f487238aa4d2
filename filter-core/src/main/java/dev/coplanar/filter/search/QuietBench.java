package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;

/** Another bench's solves, with no word of its steps. */
record QuietBench(Workbench bench) implements Workbench {
    @Override
    public ChainModel solve(Circuit circuit, Resolution resolution, Band band) {
        return bench.solve(circuit, resolution, band);
    }
}
