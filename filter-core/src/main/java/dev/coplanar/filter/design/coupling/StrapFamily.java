package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.model.Strap;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.RisingSearch;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.Optional;
/**
 * Straps that only cross the slots, which grow stronger as they narrow; or straps of one width between cuts, which grow
 * stronger as those deepen.
 *
 * @param first that of size 0: the weakest with cuts, or the strongest without
 * @param scaleM about the depth that doubles the strength of the weakest
 * @param roomM the most depth that the ground has
 */
public record StrapFamily(Seat seat, Strap first, double scaleM, double roomM) implements Family {
    /** Beyond this a plain strap couples by radiation, and cuts begin to resonate below the third harmonic. */
    private static final double LONGEST_WAVELENGTHS = 0.1;

    /** Over mu0, per length: about that of a strap between its cuts. It only proportions them. */
    private static final double USUAL_INDUCTANCE = 0.45;

    /** Of the room between the line and a housing's wall. */
    private static final double HOUSED_SHARE = 0.8;

    /**
     * Where a strap stands.
     *
     * @param bareFactor about its own K over that of the coupling, which narrow sections weaken
     */
    public record Seat(Optional<Neck> before, Optional<Neck> after, double bareFactor) {
        public static final Seat PLAIN = new Seat(Optional.empty(), Optional.empty(), 1);
    }

    /** A strap much narrower than the slot would lose more, and follow the etch. */
    public static StrapFamily plain(Seat seat, Line line, ProcessRules process, Grid grid) {
        return new StrapFamily(seat, new Strap(narrowestM(line, process, grid)), 0, 0);
    }

    /**
     * Proportioned for a strength: short, wide cuts lose less than long, thin ones. The strap is stouter than the
     * narrowest plain one, so that the two families overlap.
     */
    public static StrapFamily withCuts(Seat seat, double strength, GalerkinSolver solver, ProcessRules process, Grid grid) {
        Line line = solver.line();
        double lengthM = 2 * strength * seat.bareFactor * solver.impedanceOhm().getReal()
                / (2 * Math.PI * solver.frequencyHz() * Vacuum.PERMEABILITY_H_PER_M * USUAL_INDUCTANCE);
        double spacingM = grid.atLeast(Math.max(process.minSpacingM(), Printed.rounded(Math.min(lengthM / 3, line.widthM() / 2))));
        double widthM = grid.atLeast(Math.max(1.5 * narrowestM(line, process, grid), Printed.rounded(spacingM / 3)));
        double shallowestM = grid.atLeast(Math.min(process.minSpacingM(), line.slotM()) / 10);
        return new StrapFamily(
                seat, new Strap(widthM, spacingM, shallowestM), line.slotM() + widthM / 2, HOUSED_SHARE * solver.groundWidthM());
    }

    private static double narrowestM(Line line, ProcessRules process, Grid grid) {
        return grid.atLeast(Math.max(process.minWidthM(), line.slotM() / 4));
    }

    @Override
    public Coupling member(double size, Grid grid) {
        return new Coupling(
                seat.before,
                first.hasCuts()
                        ? new Strap(first.widthM(), first.spacingM(), grid.nearest(first.depthM() + scaleM * Math.expm1(size)))
                        : new Strap(grid.nearest(first.widthM() * Math.exp(-size))),
                seat.after);
    }

    @Override
    public RisingSearch search(double wavelengthM, double tolerance) {
        double longestM = LONGEST_WAVELENGTHS * wavelengthM;
        return first.hasCuts()
                ? new RisingSearch(0, Math.log1p(Math.max(0, Math.min(longestM, roomM) - first.depthM()) / scaleM), tolerance)
                : new RisingSearch(-Math.log(Math.max(2, longestM / first.widthM())), 0, tolerance);
    }
}
