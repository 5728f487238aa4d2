package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.quadrature.Region;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;

/**
 * A via fence that steps aside for a cut in the ground. The cut's mesh has its wall moved out; this adds back the echo
 * of the true wall, for the field within the line. The cut's voltage counts as the slot's there, so a gradient stays a
 * gradient, and the uniform line and a narrow section keep exactly the fence that they have.
 *
 * @param near the space below the line, up to the true wall
 * @param far the same up to the wall that the cut's mesh has
 */
public record FenceDetour(TransverseMesh near, TransverseMesh far) {

    /** For a grid that enters the ground. Both regions lie below the metal. */
    public static FenceDetour of(TransverseGrid grid, Symmetry symmetry, Region near, Region far, double recessionStepM) {
        Function<Region, TransverseMesh> mesh =
                region -> new TransverseMesh(grid.withinLine(), symmetry, List.of(region), recessionStepM, null);
        return new FenceDetour(mesh.apply(near), mesh.apply(far));
    }

    double bytes() {
        return near.bytes() + far.bytes();
    }

    /** For each variable of the cut's mesh, the place of the one that stands for it, or -1. */
    int[] places(List<Variable> variables, SegmentRow axis) {
        List<Variable> within = near.variables();
        return variables.stream()
                .mapToInt(variable -> {
                    int index = variable.index();
                    if (!variable.lengthwise() && variable.member().firstSegment() > near.grid().slot()) {
                        boolean holdsVoltage = axis.pulses().get(index - 1).firstSegment() < variable.member().firstSegment();
                        index = holdsVoltage ? near.grid().firstSlotPulse() : -1;
                    }
                    return placeAmong(within, variable.lengthwise(), index);
                })
                .toArray();
    }

    private static int placeAmong(List<Variable> variables, boolean lengthwise, int index) {
        return IntStream.range(0, variables.size())
                .filter(place -> variables.get(place).lengthwise() == lengthwise && variables.get(place).index() == index)
                .findAny()
                .orElse(-1);
    }

    void addTo(ComplexMatrix reaction, int[] places, Function<TransverseMesh, ComplexMatrix> reactionOf) {
        ComplexMatrix echo = reactionOf.apply(near).add(Complex.ONE.negate(), reactionOf.apply(far));
        for (int row = 0; row < places.length; row++) {
            for (int column = 0; places[row] >= 0 && column < places.length; column++) {
                if (places[column] >= 0) {
                    reaction.set(
                            row,
                            column,
                            reaction.real(row, column) + echo.real(places[row], places[column]),
                            reaction.imaginary(row, column) + echo.imaginary(places[row], places[column]));
                }
            }
        }
    }
}
