package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A family of long gaps over a range of overlaps in which J only rises or only falls.
 *
 * @param weakest J at the family's least size
 * @param strongest J at its greatest
 */
public record LongGapRange(GapFamily family, double weakest, double strongest) {
    /** J peaks before the overlap is a quarter wave, and is nearly gone again here. */
    private static final double LONGEST_WAVELENGTHS = 0.35;

    private static final int SCAN_STEPS = 7;

    /** Refinement needs this factor in J to spare, either way. */
    private static final double ROOM = 1.08;

    /**
     * Cross-sections near the corners of what the process allows, each with the outer tips' clearances at which it did
     * best in a scan up to 0.27 wavelengths. The inner tip's clearance hardly changes Q.
     */
    public static List<LongGapRange> allowed(
            GalerkinSolver solver, ProcessRules process, Grid grid, Optional<Overlay> overlay) {
        double stripM = solver.line().stripM();
        double wavelengthM = 2 * Math.PI / solver.wavenumberPerM().getReal();
        double thinM = grid.atLeast(process.minWidthM());
        double closeM = grid.atLeast(process.minSpacingM());
        double apartM = grid.atMost((stripM - 3 * thinM) / 2);
        // In real metal the thinnest fingers of a fine process lose more than they save.
        double stoutM = Math.max(thinM, grid.atLeast(stripM / 8));
        return Stream.of(
                        new Shape(apartM, thinM, 0),
                        new Shape(apartM, thinM, 0.07),
                        new Shape(apartM, thinM, 0.13),
                        new Shape(grid.atMost((stripM - 3 * stoutM) / 2), stoutM, 0),
                        new Shape(closeM, thinM, 0.2),
                        new Shape(closeM, thinM, 0.27),
                        new Shape(closeM, grid.atMost(stripM - 2 * (closeM + thinM)), 0.27))
                .filter(shape ->
                        ProcessRules.reaches(shape.spacingM, closeM) && ProcessRules.reaches(shape.innerWidthM, thinM))
                .distinct()
                .toList()
                .parallelStream()
                .flatMap(shape -> {
                    double outerTipM = Math.max(closeM, grid.nearest(shape.tipWavelengths * wavelengthM));
                    LongFingerShape longShape = new LongFingerShape(
                            shape.innerWidthM, closeM, outerTipM, Side.LEFT, 0, LONGEST_WAVELENGTHS * wavelengthM);
                    return scan(solver, grid, new GapFamily(3, shape.spacingM, overlay), longShape).stream();
                })
                .toList();
    }

    public boolean reaches(double strength) {
        return strength >= ROOM * weakest && ROOM * strength <= strongest;
    }

    /** The member at which a straight line in ln J puts this strength, or the nearer end. */
    public SizedGap guess(double strength, GalerkinSolver solver, Grid grid) {
        double slope = Math.log(strongest / weakest);
        double size = Math.max(0, Math.min(1, Math.log(strength / weakest) / slope));
        Coupling gap = family.member(size, grid);
        return new SizedGap(family, size, slope, gap, Inverter.of(solver, gap));
    }

    private record Shape(double spacingM, double innerWidthM, double tipWavelengths) {}

    /** Each flank twice, with the outer fingers on either side. */
    private static List<LongGapRange> scan(GalerkinSolver solver, Grid grid, GapFamily family, LongFingerShape whole) {
        double[] sizes = IntStream.rangeClosed(0, SCAN_STEPS)
                .mapToDouble(step -> (double) step / SCAN_STEPS)
                .toArray();
        double[] strengths = new double[sizes.length];
        Arrays.setAll(
                strengths,
                step -> Inverter.strength(solver.scattering(family.with(whole).gap(sizes[step], grid))));
        List<LongGapRange> flanks = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= SCAN_STEPS; to++) {
            boolean rising = strengths[to] > strengths[to - 1];
            if (to == SCAN_STEPS || rising != (strengths[to + 1] > strengths[to])) {
                int foot = rising ? from : to;
                int top = rising ? to : from;
                LongFingerShape part = whole.between(whole.overlapM(sizes[foot]), whole.overlapM(sizes[top]));
                flanks.add(new LongGapRange(family.with(part), strengths[foot], strengths[top]));
                flanks.add(new LongGapRange(family.with(part.mirrored()), strengths[foot], strengths[top]));
                from = to;
            }
        }
        return flanks.stream()
                .filter(flank -> flank.strongest > ROOM * ROOM * flank.weakest)
                .toList();
    }
}
