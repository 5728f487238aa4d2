package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the model of the metal is outside its range. That of the line holds at any thickness, and so do those of straps
 * and narrow sections, but not that of fingers.
 */
record MetalValidity(SolvedLine host, Pattern pattern) {
    private static final double LEAST_SKIN_DEPTHS = 2;

    /** Below this no film of any use has quasiparticles that count. */
    private static final double SURELY_COLD_K = 0.15;

    /** Less than the solver's own error in a frequency. */
    private static final double SLIGHT_DETUNING = 1e-4;

    static List<Doubt> ofSuperconductor(FilterSpec spec) {
        List<Doubt> doubts = new ArrayList<>();
        spec.stackup().metal().superconductor().ifPresent(film -> {
            if (film.highestHz() < spec.band().toHz()) {
                doubts.add(new Doubt(
                        spec.source()
                                .fault(
                                        "metal",
                                        "the superconductor's model ends at " + Printed.frequency(film.highestHz())
                                                + ", half of the frequency that breaks its pairs",
                                        "use one with a higher critical temperature, or keep the sweep and the limits lower"),
                        Doubt.from(film.highestHz()),
                        new Doubt.Unbounded()));
            }
            if (Double.isInfinite(film.criticalK())
                    && spec.temperature()
                            .filter(given -> given.nominalK() > SURELY_COLD_K)
                            .isPresent()) {
                doubts.add(new Doubt(
                        spec.source()
                                .fault(
                                        "metal",
                                        "the film's loss at this temperature is not known without its critical temperature, and is left out",
                                        "add metal.criticalTemperature"),
                        Doubt.EVERYWHERE,
                        new Doubt.Unbounded()));
            }
        });
        return doubts;
    }

    /**
     * What fingers add to the loss is worked out for thick metal.
     *
     * @param fingersShare what they add, over the line's own attenuation
     */
    Optional<Doubt> ofFingersLoss(double fingersShare) {
        FilterSpec spec = host.spec();
        Metal metal = spec.stackup().metal();
        double skinM = metal.skinDepthM(spec.centerHz());
        String enough = Printed.length(Printed.roundedUp(LEAST_SKIN_DEPTHS * skinM));
        return narrowest()
                .filter(trace -> metal.superconductor().isEmpty() && isThin(trace))
                .map(trace -> metal.thicknessM() < LEAST_SKIN_DEPTHS * skinM
                        ? new Doubt(
                                spec.source()
                                        .fault(
                                                "metal.thickness",
                                                "the metal is only " + Printed.number(metal.thicknessM() / skinM)
                                                        + " skin depths thick, where the fingers' share of the conductor loss is understated",
                                                "plate it to " + enough
                                                        + " or more, or leave a margin on the loss limits"),
                                Doubt.EVERYWHERE,
                                thinFingers(metal.thicknessM(), fingersShare))
                        : new Doubt(
                                spec.source()
                                        .fault(
                                                spec.drawn().isPresent() ? "geometry.gaps" : "process",
                                                trace.noun() + " is only " + Printed.number(trace.widthM() / skinM)
                                                        + " skin depths wide, where its share of the conductor loss is understated",
                                                "make each at least " + enough
                                                        + " wide, or leave a margin on the loss limits"),
                                Doubt.EVERYWHERE,
                                thinFingers(trace.widthM(), fingersShare)));
    }

    /**
     * Fingers of a thin superconductor are given the line's kinetic inductance, and have about three times that: half
     * of the metal is cut away, each comb has half of the rest, and its current falls to nothing. The excess x = 2 a
     * beta l, in series with a gap of strength J, lengthens the resonator by x J^2.
     */
    Optional<Doubt> ofFingersInductance(List<GapFigures> gaps) {
        FilterSpec spec = host.spec();
        if (spec.stackup().metal().superconductor().isEmpty()
                || narrowest().filter(this::isThin).isEmpty()) {
            return Optional.empty();
        }
        double excessPerM = 2
                * host.field().internalInductanceShare(spec.centerHz())
                * host.center().wavenumberPerM().getReal();
        double share = IntStream.range(0, gaps.size())
                .filter(gap -> !pattern.coupling(gap).isShort()
                        && pattern.gaps().get(gap).narrowestTrace(host.line()).isPresent())
                .mapToDouble(gap -> excessPerM
                        * pattern.gaps().get(gap).lengthM()
                        * Math.pow(gaps.get(gap).inverter(), 2)
                        / Math.PI)
                .reduce(0, Math::max);
        return Optional.of(share)
                .filter(any -> share > SLIGHT_DETUNING)
                .map(any -> new Doubt(
                        spec.source()
                                .fault(
                                        "metal.thickness",
                                        "the film is thin, so its fingers have more kinetic inductance than is solved, which may move a resonator by "
                                                + Printed.percent(share),
                                        "use a thicker film, or a finer process or a wider line for shorter fingers"),
                        Doubt.EVERYWHERE,
                        new Doubt.Detuning(share)));
    }

    private Optional<Element.Trace> narrowest() {
        return pattern.gaps().stream()
                .filter(gap -> gap.termination() == Element.Termination.OPEN)
                .flatMap(gap -> gap.narrowestTrace(host.line()).stream())
                .min(Comparator.comparingDouble(Element.Trace::widthM));
    }

    private boolean isThin(Element.Trace trace) {
        Metal metal = host.spec().stackup().metal();
        return Math.min(metal.thicknessM(), trace.widthM())
                < LEAST_SKIN_DEPTHS * metal.skinDepthM(host.spec().centerHz());
    }

    /** Current flows on both faces of a finger's least dimension, and each has half of it. */
    private Doubt.Effect thinFingers(double leastM, double fingersShare) {
        double centerHz = host.spec().centerHz();
        Metal half = host.spec().stackup().metal().withThickness(leastM / 2);
        double thinOverThick = half.slabDepthM(centerHz).getImaginary()
                / half.complexDepthM(centerHz).getImaginary();
        return new Doubt.Attenuation(1, 1 + fingersShare * (thinOverThick - 1));
    }
}
