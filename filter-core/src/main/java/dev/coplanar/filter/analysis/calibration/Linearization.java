package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The chain of one structure near one process. A response is far from linear in its causes, but its blocks and its
 * line are nearly so, as they are for a yield.
 *
 * @param base the chain at {@code point}
 * @param slopes how it changes with each cause, and last with a coarser solve
 */
record Linearization(AsMade point, ChainModel base, List<Slope> slopes) {

    private static final double PERMITTIVITY_STEP = 0.02;

    /** Of the finest feature. It adds metal, since fingers may have no overlap to lose. */
    private static final double ETCH_STEP = -0.06;

    private static final double LOSS_STEP = 0.3;

    /** What is solved: a design's own pattern, or only its line. */
    record Structure(FilterDesign design, boolean isLine, Band band, ChainSolver solver) {

        Resolution resolution() {
            return SolvedLine.resolution(design.spec().accuracy());
        }

        /** A change needs fewer digits than a value. Below the rough resolution it is mostly the mesh's. */
        Resolution probing() {
            return new Resolution(
                    Math.max(Resolution.ROUGH.order(), resolution().coarser().order()));
        }

        ChainModel solve(AsMade made, Resolution resolution) {
            Circuit circuit = made.circuit(design);
            ChainModel model = solver.solve(
                    isLine
                            ? new Circuit(
                                    circuit.stackup(),
                                    circuit.line(),
                                    Pattern.plainLine(circuit.line().widthM()))
                            : circuit,
                    resolution,
                    band);
            if (!model.inaccurateBands().isEmpty()) {
                throw new NumericalException("its solve does not converge", design.convergenceRemedy());
            }
            return model;
        }
    }

    /** Two chains, and the step from the one to the other. */
    record Slope(ChainModel from, ChainModel to, double step) {}

    /** Wholly of coarser solves, which is enough to find the way. */
    static Linearization rough(Structure structure, AsMade point) {
        ChainModel base = structure.solve(point, structure.probing());
        List<Slope> slopes = new ArrayList<>();
        for (Calibration.Cause cause : Calibration.Cause.values()) {
            double step = switch (cause) {
                case PERMITTIVITY -> PERMITTIVITY_STEP * point.permittivity();
                case ETCH_BIAS -> ETCH_STEP * point.circuit(structure.design).finestM();
                case LOSS -> LOSS_STEP * point.loss();
            };
            slopes.add(new Slope(
                    base, alike(base, structure.solve(point.plus(cause, step), structure.probing())), step));
        }
        slopes.add(new Slope(base, base, 1));
        return new Linearization(point, base, slopes);
    }

    /** At the design's accuracy. */
    static Linearization of(Structure structure, AsMade point) {
        Linearization rough = rough(structure, point);
        Linearization fine = rough.through(structure, point);
        Resolution coarser = structure.resolution().coarser();
        ChainModel coarse = coarser.equals(structure.probing()) ? rough.base : structure.solve(point, coarser);
        List<Slope> slopes = new ArrayList<>(fine.slopes);
        slopes.set(Unknowns.COARSENESS, new Slope(fine.base, alike(fine.base, coarse), 1));
        return new Linearization(point, fine.base, slopes);
    }

    /** With the same slopes, through another solve. */
    Linearization through(Structure structure, AsMade other) {
        ChainModel solved = structure.solve(other, structure.resolution());
        return new Linearization(
                other,
                solved,
                slopes.stream()
                        .map(slope -> new Slope(alike(solved, slope.from), alike(solved, slope.to), slope.step))
                        .toList());
    }

    /** @param coarseness 0 for this accuracy, and 1 for the next lower */
    ChainModel at(AsMade made, double coarseness) {
        double[] changes = DoubleStream.concat(
                        Stream.of(Calibration.Cause.values())
                                .mapToDouble(cause -> made.value(cause) - point.value(cause)),
                        DoubleStream.of(coarseness))
                .toArray();
        List<ChainModel> terms = new ArrayList<>(List.of(base));
        DoubleStream.Builder weights = DoubleStream.builder().add(1);
        for (int index = 0; index < changes.length; index++) {
            Slope slope = slopes.get(index);
            terms.addAll(List.of(slope.to, slope.from));
            weights.add(changes[index] / slope.step).add(-changes[index] / slope.step);
        }
        return ChainModel.sum(terms, weights.build().toArray());
    }

    ChainModel at(AsMade made) {
        return at(made, 0);
    }

    private static ChainModel alike(ChainModel base, ChainModel other) {
        if (other.ports() != base.ports()) {
            throw new NumericalException(
                    "two gaps come so close that they are solved as one, which the fit cannot follow",
                    "calibrate on a structure with longer strips");
        }
        return base.alike(other);
    }
}
