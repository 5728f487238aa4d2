package dev.coplanar.filter.design;

import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Job;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** From a spec's job to its metal. It judges nothing, and solves only what sizing needs. */
public final class Sizer {
    private Sizer() {}

    /**
     * Sizes what the spec leaves open.
     *
     * @param progress is told of each step, on the calling thread
     * @throws SpecException if the filter cannot be made
     */
    public static Sizing size(SolvedLine host, Consumer<String> progress) {
        FilterSpec spec = host.spec();
        if (spec.job() instanceof Job.Locked locked) {
            progress.accept("the geometry is locked by " + locked.lock().fileName() + ", so nothing is sized");
            return locked(host, locked.lock());
        }
        if (spec.job() instanceof Job.Drawn drawn) {
            return Sizing.of(drawn.pattern());
        }
        if (spec.job() instanceof Job.Searched) {
            throw new IllegalArgumentException("a requirement has no response to size until it is searched");
        }
        IdealFilter ideal = spec.ideal().orElseThrow();
        double lengthRad = ideal.order() * ideal.topology().lengthRad();
        host.field().requireRoomFor(lengthRad / host.center().wavenumberPerM().getReal(), spec.band());
        CouplingSource source = spec.job() instanceof Job.Tabulated tabulated
                ? TableSizer.of(host, tabulated.table())
                : new SolverSizer(host);
        return source.size(ideal, source.predistortion(spec, progress), progress);
    }

    private static Sizing locked(SolvedLine host, Lock lock) {
        Optional<IdealFilter> ideal = host.spec().ideal();
        Optional<Predistortion> predistortion = ideal.filter(IdealFilter::predistort)
                .map(filter -> Predistortion.of(filter, lock.predistortedForQ().orElseThrow()));
        // The table's Q and its doubts hold only for the gaps that it gives.
        Optional<TableDesign> table = host.spec()
                .gapTable()
                .flatMap(rows -> TableSizer.of(host, rows)
                        .size(ideal.orElseThrow(), predistortion, step -> {})
                        .table())
                .filter(sized -> sized.pattern().gaps().equals(lock.pattern().gaps()))
                .map(sized -> new TableDesign(sized.gaps(), lock.pattern().stripsM()));
        return new Sizing(lock.pattern(), predistortion, Optional.empty(), table, List.of());
    }
}
