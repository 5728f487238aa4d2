package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The paper's design: each gap is sized alone, and each resonator by eq. 9. */
public final class GapByGap {
    private GapByGap() {}

    /** Refinement needs this factor to spare in an outer gap's J. */
    private static final double ROOM = 1.15;

    public static Draft design(FilterSpec spec, IdealFilter ideal, GapSizer sizer, Consumer<String> progress) {
        int distinct = new Arrangement(ideal.topology(), ideal.order(), true).distinctCouplings();
        return design(spec, ideal, ideal.inverters().subList(0, distinct), sizer, progress);
    }

    /**
     * For the strengths of every coupling or, in a symmetric filter, of those up to the middle one. An even number of
     * quarter waves ends in gaps, which block a bias and leave the grounds whole, unless only straps can be made.
     */
    public static Draft design(
            FilterSpec spec, IdealFilter ideal, List<Double> strengths, GapSizer sizer, Consumer<String> progress) {
        Optional<Steps> steps = steps(spec, ideal.topology(), sizer, Steps.aimedRatio(ideal));
        List<Boolean> starts = ideal.topology() == Topology.HALF_WAVE || ideal.order() % 2 == 1
                ? List.of(true)
                : sizer.strongest(spec.covers().overlayOn(0)) >= ROOM * strengths.get(0)
                        ? List.of(true, false)
                        : List.of(false, true);
        List<SpecException> refusals = new ArrayList<>();
        for (boolean startsWithGap : starts) {
            List<String> log = new ArrayList<>();
            try {
                Row row = new Row(new Arrangement(ideal.topology(), ideal.order(), startsWithGap), steps);
                Draft draft = design(
                        spec,
                        ideal,
                        row.strengths(strengths),
                        new RowSizer(sizer, row, spec.covers()),
                        starts.size() == 1 ? progress : log::add);
                log.forEach(progress);
                return draft;
            } catch (SpecException refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }

    /** Empty for resonators that have none. It refuses a strip that cannot narrow. */
    public static Optional<Steps> steps(FilterSpec spec, Topology topology, GapSizer sizer, double nextPassbandRatio) {
        return topology != Topology.STEPPED
                ? Optional.empty()
                : Optional.of(Steps.of(sizer, nextPassbandRatio)
                        .orElseThrow(() -> new SpecException(List.of(spec.source()
                                .fault(
                                        "response.resonators",
                                        "the strip of "
                                                + Printed.length(
                                                        sizer.exact().line().stripM())
                                                + " is about as narrow as the process allows, so it cannot be stepped",
                                        "use a wider line, a finer process, or quarterWave")))));
    }

    private static Draft design(
            FilterSpec spec, IdealFilter ideal, List<Double> strengths, RowSizer row, Consumer<String> progress) {
        GapSizer sizer = row.sizer();
        List<SizedGap> gaps = row.size(strengths);
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < gaps.size(); index++) {
            SizedGap gap = gaps.get(index);
            double strength = strengths.get(index);
            if (Math.abs(gap.excess(strength)) > GapSizer.NEAR_ENOUGH) {
                faults.add(unreachable(spec, ideal, index, strength, gap));
            } else {
                progress.accept("gap " + (index + 1) + " of " + (ideal.order() + 1) + ": "
                        + gap.inverter().symbol() + " = " + Printed.number(strength) + ", "
                        + gap.gap().description());
            }
        }
        int resonators = gaps.size() > ideal.order() ? ideal.order() : Draft.distinctResonators(ideal.order());
        Draft draft = new Draft(ideal.order(), gaps, Collections.nCopies(resonators, 0.0));
        double shortestM = draft.pattern(sizer.assembly()).shortestMainM();
        if (faults.isEmpty() && shortestM < sizer.shortestStripM()) {
            faults.add(spec.source()
                    .fault(
                            "line",
                            "the gaps leave a resonator a strip of only " + Printed.length(shortestM)
                                    + ", less than half of the line's width",
                            "use a narrower line, a finer process or a smaller bandwidth"));
        }
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        return draft;
    }

    private static Fault unreachable(FilterSpec spec, IdealFilter ideal, int index, double wanted, SizedGap nearest) {
        double ratio = nearest.inverter().strength() / wanted;
        // Eq. 5 and 6: the outer inverters grow as the root of the bandwidth, the others in proportion.
        double width = ideal.passband().fractionalWidth() * Math.pow(ratio, index % ideal.order() == 0 ? 2 : 1);
        String bandwidth = Printed.percent(ratio < 1 ? Printed.roundedDown(width) : Printed.roundedUp(width));
        if (nearest.coupling().isShort()) {
            return spec.source()
                    .fault(
                            ratio < 1 && spec.stackup().housing().isPresent() ? "housing.width" : "response",
                            "gap " + (index + 1) + " needs K = " + Printed.number(wanted) + ", but the "
                                    + (ratio < 1 ? "strongest" : "weakest") + " strap that can be made, "
                                    + nearest.gap().description() + ", gives "
                                    + Printed.number(nearest.inverter().strength()),
                            (ratio < 1
                                            ? "use halfWave resonators, or ask for a bandwidth under "
                                            : "use a narrower line, or ask for a bandwidth over ")
                                    + bandwidth);
        }
        return spec.source()
                .fault(
                        ratio < 1 && spec.process().isPresent() ? "process" : "response",
                        "gap " + (index + 1) + " needs J = " + Printed.number(wanted) + ", but the "
                                + (ratio < 1 ? "strongest" : "weakest") + " gap that can be made, "
                                + nearest.gap().description() + ", gives "
                                + Printed.number(nearest.inverter().strength()),
                        ratio < 1
                                ? "lower process.minSpacing or minWidth, widen the strip to take more fingers, or ask for a bandwidth under "
                                        + bandwidth
                                : "use a narrower line, or ask for a bandwidth over " + bandwidth);
    }
}
