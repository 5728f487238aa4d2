package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.spec.FilterSpec;

/** The solves that a verdict needs beyond its design's own. They may have been kept from an earlier run. */
public interface Workbench extends ChainSolver {

    Workbench AFRESH = ChainSolver::afresh;

    /** Designs a remedy, to see whether it works. */
    default FilterDesign trial(FilterSpec spec) {
        return Designer.design(spec, step -> {});
    }

    /** Is told of each further step. */
    default void progress(String step) {}
}
