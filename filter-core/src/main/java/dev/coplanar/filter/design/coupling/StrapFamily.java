package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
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
    /** Beyond this a plain strap couples by radiation, and deeper cuts add no strength. */
    private static final double LONGEST_WAVELENGTHS = 0.14;

    /** Over mu0, per length: about that of a strap between its cuts. It only proportions them. */
    private static final double USUAL_INDUCTANCE = 0.45;

    /** Of a cut over the strap. Wider cuts add more in series with the line than they add across it. */
    private static final double SPACING_RATIO = 3;

    /** So shallow that no strength is left out between a plain strap and one of its width with cuts. */
    private static final double SHALLOWEST_SLOTS = 0.005;

    /** Of the room between the line and a housing's wall. */
    private static final double HOUSED_SHARE = 0.8;

    /** The narrow sections beside a strap. */
    public record Seat(Optional<Neck> before, Optional<Neck> after) {
        public static final Seat PLAIN = new Seat(Optional.empty(), Optional.empty());
    }

    /** A strap much narrower than the slot would lose more, and follow the etch. */
    public static StrapFamily plain(Seat seat, Line line, ProcessRules process, Grid grid) {
        return new StrapFamily(seat, new Strap(narrowestM(seat, line, process, grid)), 0, 0);
    }

    /**
     * Proportioned for a strength: short, wide cuts lose less than long, thin ones. The strap is stouter than the
     * narrowest plain one, so that the two families overlap.
     */
    public static StrapFamily stout(double strength, GalerkinSolver solver, ProcessRules process, Grid grid) {
        Line line = solver.line();
        double lengthM = 2
                * strength
                * solver.impedanceOhm().getReal()
                / (2 * Math.PI * solver.frequencyHz() * Vacuum.PERMEABILITY_H_PER_M * USUAL_INDUCTANCE);
        double widthM = grid.atLeast(Printed.rounded(1.5 * narrowestM(Seat.PLAIN, line, process, grid)));
        return withCuts(Seat.PLAIN, widthM, Math.min(lengthM / 3, SPACING_RATIO * widthM), solver, process, grid);
    }

    /** The most strength for its depth, and the least lag: as narrow as the process or the sections beside it. */
    public static StrapFamily slender(Seat seat, GalerkinSolver solver, ProcessRules process, Grid grid) {
        double widthM = seat.after.isPresent() ? narrowestM(seat, solver.line(), process, grid) : process.minWidthM();
        return withCuts(seat, grid.atLeast(widthM), SPACING_RATIO * widthM, solver, process, grid);
    }

    /** With the width and the cuts of another, if that is a strap with cuts. */
    public Optional<StrapFamily> shapedAs(Element other) {
        return other instanceof Strap strap && strap.hasCuts()
                ? Optional.of(new StrapFamily(
                        seat, new Strap(strap.widthM(), strap.spacingM(), first.depthM()), scaleM, roomM))
                : Optional.empty();
    }

    private static StrapFamily withCuts(
            Seat seat, double widthM, double spacingM, GalerkinSolver solver, ProcessRules process, Grid grid) {
        double slotM = solver.line().slotM();
        return new StrapFamily(
                seat,
                new Strap(
                        widthM,
                        grid.atLeast(Math.max(process.minSpacingM(), Printed.rounded(spacingM))),
                        grid.atLeast(SHALLOWEST_SLOTS * slotM)),
                slotM + widthM / 2,
                HOUSED_SHARE * solver.groundWidthM());
    }

    private static double narrowestM(Seat seat, Line line, ProcessRules process, Grid grid) {
        double usualM = line.slotM() / 4;
        return grid.atLeast(Math.max(
                process.minWidthM(),
                Math.min(usualM, seat.after.map(Neck::widthM).orElse(usualM))));
    }

    @Override
    public Coupling member(double size, Grid grid) {
        return new Coupling(
                seat.before,
                first.hasCuts()
                        ? new Strap(
                                first.widthM(),
                                first.spacingM(),
                                grid.nearest(first.depthM() + scaleM * Math.expm1(size)))
                        : new Strap(grid.nearest(first.widthM() * Math.exp(-size))),
                seat.after);
    }

    @Override
    public RisingSearch search(double wavelengthM, double tolerance) {
        double longestM = LONGEST_WAVELENGTHS * wavelengthM;
        return first.hasCuts()
                ? new RisingSearch(
                        0, Math.log1p(Math.max(0, Math.min(longestM, roomM) - first.depthM()) / scaleM), tolerance)
                : new RisingSearch(-Math.log(Math.max(2, longestM / first.widthM())), 0, tolerance);
    }
}
