package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.numerics.RisingSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the element for an inverter. Of the gaps that reach its J, it takes that of the highest Q, as the paper does.
 */
public final class GapSizer {
    /** How near J a sized gap comes. */
    private static final double TOLERANCE = 3e-4;

    /** A gap this near J counts as reaching it. */
    public static final double NEAR_ENOUGH = 5e-3;

    /** Q changes slowly with J, so candidates are compared roughly sized. */
    private static final double ROUGH_TOLERANCE = 4e-3;

    /** More fingers must gain this much Q, which is about what a rough solve can tell apart. */
    private static final double WORTHWHILE_GAIN = 1.01;

    /** Stout cuts that are deeper than this give way to slender ones. */
    private static final double DEEP_WAVELENGTHS = 0.07;

    private final GalerkinSolver rough;
    private final GalerkinSolver exact;
    private final double wavelengthM;
    private final Grid grid;
    private final ProcessRules process;

    /** Both solvers work at the centre frequency. */
    public GapSizer(GalerkinSolver rough, GalerkinSolver exact, ProcessRules process) {
        this.rough = rough;
        this.exact = exact;
        this.wavelengthM = 2 * Math.PI / wavenumberPerM();
        this.grid = Grid.forSizing(wavelengthM, process.minSpacingM());
        this.process = process;
    }

    public double wavenumberPerM() {
        return exact.wavenumberPerM().getReal();
    }

    public Assembly assembly() {
        return new Assembly(wavenumberPerM(), grid);
    }

    public GalerkinSolver rough() {
        return rough;
    }

    public GalerkinSolver exact() {
        return exact;
    }

    public ProcessRules process() {
        return process;
    }

    public GapSizer comparingOn(GalerkinSolver other) {
        return new GapSizer(other, exact, process);
    }

    public Grid grid() {
        return grid;
    }

    public double shortestStripM() {
        return grid.atLeast(Blocks.shortestLinkM(exact.line()));
    }

    /** The best gap of this strength or, if there is none, the gap that comes nearest. */
    public SizedGap choose(double strength, Optional<Overlay> overlay) {
        List<GapFamily> families = GapFamily.allowed(exact.line(), process, grid, overlay);
        List<SizedGap> tried = new ArrayList<>();
        SizedGap best = null;
        double bestQ = 0;
        for (GapFamily family : families) {
            SizedGap candidate = size(rough, family, strength, 0, family.fingers() == 1 ? 0.35 : 0.8, ROUGH_TOLERANCE);
            tried.add(candidate);
            boolean reaches = Math.abs(candidate.excess(strength)) <= ROUGH_TOLERANCE;
            double q = reaches ? 1 / inverseQ(candidate.gap()) : 0;
            if (reaches && (best == null || q > WORTHWHILE_GAIN * bestQ)) {
                best = candidate;
                bestQ = q;
            } else if (best != null) {
                break;
            } else if (candidate.excess(strength) > 0) {
                // Even this family's weakest is too strong, so more fingers cannot help.
                GapFamily last = families.get(families.size() - 1);
                if (family.fingers() > 1) {
                    tried.add(size(rough, last, strength, 0, 0.8, ROUGH_TOLERANCE));
                }
                break;
            }
        }
        return within(best != null ? best : nearest(tried, strength), strength);
    }

    /**
     * The strap of this strength or, if there is none, the one that comes nearest. It has cuts only if it needs them.
     */
    public SizedGap chooseStrap(double strength, StrapFamily.Seat seat) {
        return within(roughStrap(strength, seat), strength);
    }

    /** The same, well enough to go by. Between narrow sections it is slender, since deep cuts would undo their work. */
    SizedGap roughStrap(double strength, StrapFamily.Seat seat) {
        SizedGap plain =
                size(rough, StrapFamily.plain(seat, exact.line(), process, grid), strength, 0, 0.6, ROUGH_TOLERANCE);
        SizedGap found = plain;
        List<StrapFamily> cut = seat.equals(StrapFamily.Seat.PLAIN)
                ? List.of(
                        StrapFamily.stout(strength, exact, process, grid),
                        StrapFamily.slender(seat, exact, process, grid))
                : List.of(StrapFamily.slender(seat, exact, process, grid));
        for (StrapFamily family : cut) {
            // Where K has all but stopped rising with the depth, refinement would have no hold on it.
            if (found.excess(strength) < -ROUGH_TOLERANCE || (!found.equals(plain) && isDeep(found))) {
                SizedGap next = size(rough, family, strength, -plain.excess(strength), 0.9, ROUGH_TOLERANCE);
                found = Math.abs(next.excess(strength)) <= ROUGH_TOLERANCE
                        ? next
                        : nearest(List.of(found, next), strength);
            }
        }
        return found;
    }

    private boolean isDeep(SizedGap strap) {
        return strap.gap().tunedM() > DEEP_WAVELENGTHS * wavelengthM;
    }

    /**
     * A gap of the same strength with two more fingers, which is shorter. Empty for a simple gap, or if there is none.
     */
    public Optional<SizedGap> withMoreFingers(SizedGap from) {
        double strength = from.inverter().strength();
        int fingers = from.family() instanceof GapFamily own ? own.fingers() : 0;
        return GapFamily.allowed(exact.line(), process, grid, from.gap().overlay()).stream()
                .filter(family -> fingers > 1 && family.fingers() == fingers + 2)
                .map(family -> size(exact, family, strength, 0, from.slope(), TOLERANCE))
                .filter(gap -> Math.abs(gap.excess(strength)) <= NEAR_ENOUGH)
                .findAny();
    }

    /** The J of the longest gap with the most fingers. */
    public double strongest(Optional<Overlay> overlay) {
        GapFamily family = Collections.max(
                GapFamily.allowed(exact.line(), process, grid, overlay), Comparator.comparingInt(GapFamily::fingers));
        return Inverter.strength(rough.scattering(
                family.gap(family.search(wavelengthM, ROUGH_TOLERANCE).highest(), grid)));
    }

    /** The same family's gap for another strength, or another family's if a plain one falls short. */
    public SizedGap resize(SizedGap from, double strength) {
        SizedGap resized = within(from, strength);
        if (Math.abs(resized.excess(strength)) <= NEAR_ENOUGH || from.family().isLong()) {
            return resized;
        }
        SizedGap other = from.family() instanceof StrapFamily straps
                ? chooseStrap(strength, straps.seat())
                : choose(strength, from.gap().overlay());
        return nearest(List.of(resized, other), strength);
    }

    /** Of the quarter wave between a gap and a strap. */
    public double inverseQ(Coupling left, Coupling right) {
        return GapLoss.between(rough, left, right).inverseQ(rough);
    }

    /** Of a resonator that has this gap's two sides at its two ends (eq. 17). */
    public double inverseQ(Element gap) {
        return Stream.of(Side.values())
                .mapToDouble(side -> GapLoss.besideItsImage(rough, gap, side).inverseQ(rough))
                .average()
                .orElseThrow();
    }

    /** The same family's gap for another strength, or its nearest, well enough to compare it with others. */
    public SizedGap roughly(SizedGap from, double strength) {
        return within(rough, from, strength, ROUGH_TOLERANCE);
    }

    /** The same family's gap for another strength, or its nearest. */
    public SizedGap within(SizedGap from, double strength) {
        return within(exact, from, strength, TOLERANCE);
    }

    private SizedGap within(GalerkinSolver solver, SizedGap from, double strength, double tolerance) {
        double guess = from.size() - from.excess(strength) / from.slope();
        SizedGap found = size(solver, from.family(), strength, guess, from.slope(), tolerance);
        // A stem's phases take any value, and a whole turn in one would put a half wave into its resonator.
        return !from.family().isLong()
                ? found
                : new SizedGap(
                        found.family(),
                        found.size(),
                        found.slope(),
                        found.coupling(),
                        found.inverter().near(from.inverter()));
    }

    private SizedGap size(
            GalerkinSolver solver, Family family, double strength, double guess, double slope, double tolerance) {
        DoubleFunction<Inverter> inverter = size -> Inverter.of(solver, family.member(size, grid));
        RisingSearch.Result found = family.search(wavelengthM, tolerance)
                .find(size -> Math.log(inverter.apply(size).strength() / strength), guess, slope);
        return new SizedGap(
                family, found.x(), found.slope(), family.member(found.x(), grid), inverter.apply(found.x()));
    }

    private static SizedGap nearest(List<SizedGap> gaps, double strength) {
        return Collections.min(gaps, Comparator.comparingDouble(gap -> Math.abs(gap.excess(strength))));
    }
}
