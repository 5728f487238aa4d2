package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.CurveTracer;
import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.design.Refusals;
import dev.coplanar.filter.design.Sizer;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.limit.SolverLimits;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.spec.FaultyKeys;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The steps from a spec to a solved design: its line, its sizing, and the analysis of that. */
public final class Designer {
    /** Of their frequency. Touchstone's digits, and soon the numbers themselves, do not tell closer points apart. */
    private static final double FINEST_SWEEP_STEP = 1e-11;

    private Designer() {}

    /**
     * Sizes what the spec leaves open, and solves the result.
     *
     * @param progress is told of each step, on the calling thread
     * @throws SpecException if the spec cannot be built, or its solve cannot be trusted
     */
    public static FilterDesign design(FilterSpec spec, Consumer<String> progress) {
        return Refusals.located(spec, () -> {
            SolvedLine host = line(spec, progress);
            return new Analysis(host, Sizer.size(host, progress)).complete(progress);
        });
    }

    /** The design curves of the spec's line. Progress and faults are as for {@link #design}. */
    public static GapCurves curves(FilterSpec spec, Consumer<String> progress) {
        return Refusals.located(spec, () -> {
            SolvedLine host = line(spec, progress);
            List<Fault> warnings = new ArrayList<>();
            Validity validity = Validity.of(host, warnings::add);
            return new CurveTracer(host, warnings)
                    .trace(shape -> validity.checkFingers(Pattern.of(shape), 0), progress);
        });
    }

    /** Refuses, before any solve, a drawn or locked structure that is too large to solve for each variant of a yield. */
    public static void requireRoomForVariants(FilterSpec spec) {
        spec.lock()
                .map(Lock::pattern)
                .or(spec::drawn)
                .ifPresent(pattern -> Refusals.located(spec, () -> {
                    SolverLimits.requireVariantOperations(
                            SolvedLine.of(spec).field().operations(pattern, spec.band()));
                    return pattern;
                }));
    }

    private static SolvedLine line(FilterSpec spec, Consumer<String> progress) {
        SolvedLine host = SolvedLine.of(spec);
        progress.accept(host.description());
        Sweep sweep = spec.sweep();
        if (sweep.band().widthHz() < FINEST_SWEEP_STEP * sweep.band().toHz() * (sweep.points() - 1)) {
            throw new NumericalException(
                    "the sweep's points are less than 1e-11 of their frequency apart, the finest step that is written",
                    "widen the sweep, or give it fewer points",
                    new FaultyKeys("sweep", "response"));
        }

        return host;
    }
}
