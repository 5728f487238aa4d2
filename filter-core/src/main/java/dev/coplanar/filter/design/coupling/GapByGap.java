package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The paper's design: each gap is sized alone, and each resonator by eq. 9. */
public final class GapByGap {
    private GapByGap() {}

    public static Draft design(FilterSpec spec, IdealFilter ideal, GapSizer sizer, Consumer<String> progress) {
        return design(spec, ideal, ideal.inverters().subList(0, Draft.distinctGaps(ideal.order())), sizer, progress);
    }

    /** For the strengths of every gap or, in a symmetric filter, of those up to the middle one. */
    public static Draft design(
            FilterSpec spec, IdealFilter ideal, List<Double> strengths, GapSizer sizer, Consumer<String> progress) {
        List<SizedGap> gaps = IntStream.range(0, strengths.size())
                .parallel()
                .mapToObj(gap -> sizer.choose(strengths.get(gap), spec.covers().overlayOn(gap)))
                .toList();
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < gaps.size(); index++) {
            SizedGap gap = gaps.get(index);
            double strength = strengths.get(index);
            if (Math.abs(gap.excess(strength)) > GapSizer.NEAR_ENOUGH) {
                faults.add(unreachable(spec, ideal, index, strength, gap));
            } else {
                progress.accept("gap " + (index + 1) + " of " + (ideal.order() + 1) + ": J = "
                        + Printed.number(strength) + ", " + gap.gap().description());
            }
        }
        int resonators = gaps.size() > ideal.order() ? ideal.order() : Draft.distinctResonators(ideal.order());
        Draft draft = new Draft(ideal.order(), gaps, Collections.nCopies(resonators, 0.0));
        double shortestM = Collections.min(draft.pattern(sizer.assembly(ideal)).stripsM());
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
