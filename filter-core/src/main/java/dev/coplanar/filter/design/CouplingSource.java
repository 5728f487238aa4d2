package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns wanted inverters into metal: by the field solver, or by the user's table. */
interface CouplingSource {

    /** Of the gaps that the filter has with no predistortion, each sized alone. */
    List<GapFigures> plainFigures(IdealFilter ideal);

    /** The whole filter, for the predistorted inverters if there are any. */
    Sizing size(IdealFilter ideal, Optional<Predistortion> predistortion, Consumer<String> progress);

    /** For the Q of these couplings, if the filter asks for it. */
    default Optional<Predistortion> predistortion(FilterSpec spec, Consumer<String> progress) {
        return spec.ideal()
                .filter(IdealFilter::predistort)
                .map(ideal -> new Predistorter(spec, ideal).predistort(() -> plainFigures(ideal), progress));
    }
}
