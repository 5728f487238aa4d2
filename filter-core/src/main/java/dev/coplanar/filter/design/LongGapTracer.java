package dev.coplanar.filter.design;

import dev.coplanar.filter.design.GapCurves.Curve;
import dev.coplanar.filter.design.GapCurves.Sample;
import dev.coplanar.filter.design.coupling.GapFamily;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.design.coupling.LongFingerShape;
import dev.coplanar.filter.design.coupling.LongGapRange;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Side;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A curve for each low-radiation shape, over all of the flanks that its search may use. */
record LongGapTracer(GapSizer sizer, Function<Element, Sample> solver) {
    private static final int STEPS = 14;

    List<Curve> trace(Optional<Overlay> overlay) {
        Map<GapFamily, DoubleSummaryStatistics> overlapsM = new LinkedHashMap<>();
        for (LongGapRange flank : LongGapRange.allowed(sizer.rough(), sizer.process(), sizer.grid(), overlay)) {
            LongFingerShape longShape = flank.family().longShape().orElseThrow();
            if (longShape.outerFingers() == Side.LEFT) {
                DoubleSummaryStatistics range = overlapsM.computeIfAbsent(
                        flank.family().with(longShape.between(0, 0)), shape -> new DoubleSummaryStatistics());
                range.accept(longShape.weakestM());
                range.accept(longShape.strongestM());
            }
        }
        List<Curve> curves = new ArrayList<>();
        overlapsM.forEach((shape, range) -> {
            GapFamily family = shape.with(shape.longShape().orElseThrow().between(range.getMin(), range.getMax()));
            List<Sample> samples = IntStream.rangeClosed(0, STEPS)
                    .parallel()
                    .mapToObj(step -> solver.apply(family.gap((double) step / STEPS, sizer.grid())))
                    .toList();
            curves.add(new Curve(unwrapped(samples), true));
        });
        return curves;
    }

    /** A whole turn in one side's phase would show as a jump in both phi and l. */
    private List<Sample> unwrapped(List<Sample> samples) {
        double wavenumberPerM = sizer.wavenumberPerM();
        List<Sample> unwrapped = new ArrayList<>();
        Inverter last = null;
        for (Sample sample : samples) {
            GapFigures figures = sample.figures();
            double lengthM = sample.gap().lengthM();
            Inverter own = TableGap.of(sample.gap(), figures).inverter(wavenumberPerM);
            last = last == null ? own : own.near(last);
            unwrapped.add(new Sample(
                    sample.gap(),
                    new GapFigures(
                            figures.inverter(),
                            last.phiRad(lengthM, wavenumberPerM),
                            last.centerLineM(lengthM, wavenumberPerM),
                            figures.leftQ(),
                            figures.rightQ())));
        }
        return unwrapped;
    }
}
