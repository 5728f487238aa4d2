package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.kernel.SpectralAdmittance;
import dev.coplanar.filter.em.kernel.Walls;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A via fence that goes round cuts in the ground. Their mesh has its wall moved out, and this adds back the echo of the
 * true wall, for the field within the line. A cut's voltage counts as the slot's there, so a gradient stays a gradient,
 * and the uniform line and a narrow section keep exactly the fence that they have. The true wall is open beside the
 * cuts, where the voltage from the top metal to the backing is one more unknown of the block.
 */
public final class FenceDetour {
    private final TransverseMesh near;
    private final TransverseMesh far;
    private final double nearM;
    private final double farM;
    private final Basis values;
    private final Basis pulses;

    /** For a grid that enters the ground, with the true walls and those that its own mesh has. */
    public FenceDetour(TransverseGrid grid, Walls own, Walls moved, double headEndPerM, double recessionStepM) {
        Function<Walls, TransverseMesh> below = walls -> new TransverseMesh(
                grid.withinLine(),
                Symmetry.COPLANAR,
                List.of(walls.below(Symmetry.COPLANAR, headEndPerM, grid.finestM())),
                recessionStepM,
                null);
        near = below.apply(own);
        far = below.apply(moved);
        nearM = own.belowM().orElseThrow();
        farM = moved.belowM().orElseThrow();
        values = near.axis().valueBasis();
        pulses = Basis.ofPulses(near.axis().segments());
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
                    if (!variable.lengthwise()
                            && variable.member().firstSegment() > near.grid().slot()) {
                        boolean holdsVoltage = axis.pulses().get(index - 1).firstSegment()
                                < variable.member().firstSegment();
                        index = holdsVoltage ? near.grid().firstSlotPulse() : -1;
                    }
                    return placeAmong(within, variable.lengthwise(), index);
                })
                .toArray();
    }

    private static int placeAmong(List<Variable> variables, boolean lengthwise, int index) {
        return IntStream.range(0, variables.size())
                .filter(place -> variables.get(place).lengthwise() == lengthwise
                        && variables.get(place).index() == index)
                .findAny()
                .orElse(-1);
    }

    /**
     * Adds the echo, and the opening's row.
     *
     * @param places as {@link #places} gives them, for each row
     * @param opening the row of the derivative along x of the opening's voltage
     */
    void addTo(
            ComplexMatrix reaction,
            int[] places,
            int opening,
            SpectralAdmittance medium,
            ConductorModel.Scales scales,
            Complex alongPerM) {
        ComplexMatrix echo = near.reaction(medium, scales, alongPerM)
                .add(Complex.ONE.negate(), far.reaction(medium, scales, alongPerM));
        Complex[] felt = opening(medium, scales, alongPerM);
        for (int row = 0; row < places.length; row++) {
            if (places[row] < 0) {
                continue;
            }
            reaction.setSymmetric(row, opening, felt[places[row]]);
            for (int column = 0; column < places.length; column++) {
                if (places[column] >= 0) {
                    reaction.set(
                            row,
                            column,
                            reaction.real(row, column) + echo.real(places[row], places[column]),
                            reaction.imaginary(row, column) + echo.imaginary(places[row], places[column]));
                }
            }
        }
        reaction.set(opening, opening, felt[felt.length - 1]);
    }

    /**
     * Its reaction with each variable within the line, and last with itself. Between plates h apart, a voltage V has
     * the reaction (k^2 V^2 - |grad V - E|^2) / h. One volt at the wall, y = n, spreads inwards as cosh(g y) / cosh(g
     * n), with g^2 = kx^2 - k^2, and outwards to nothing at y = f. That gives -(g tanh(g n) + g coth(g (f - n))) / h.
     */
    private Complex[] opening(SpectralAdmittance medium, ConductorModel.Scales scales, Complex alongPerM) {
        Complex alongSquared = alongPerM.multiply(alongPerM);
        Complex decayPerM = alongSquared
                .subtract(medium.plateSquaredPerM2().multiply(scales.electric()).divide(scales.magnetic()))
                .sqrt();
        Complex perDepth = scales.magnetic().divide(medium.depthM());
        // The holes keep their offset from the cuts too. Over that the voltage falls as a root, whose area a tail
        // matches.
        Complex spread = alongSquared
                .multiply(Math.pow(2.0 / 3 * (nearM - values.endM()), 2))
                .add(1)
                .reciprocal();
        Complex shared = perDepth.multiply(spread)
                .divide(Waves.decayed(decayPerM, 2 * nearM).add(1));
        Complex rising = shared.multiply(Waves.decayed(decayPerM, nearM - values.endM()));
        Complex falling = shared.multiply(Waves.decayed(decayPerM, nearM));
        ComplexMatrix ofValues = values.moments(decayPerM);
        ComplexMatrix ofPulses = pulses.moments(decayPerM);
        Complex[] felt = new Complex[near.variables().size() + 1];
        for (int place = 0; place < felt.length - 1; place++) {
            Variable variable = near.variables().get(place);
            ComplexMatrix moments = variable.lengthwise() ? ofValues : ofPulses;
            Complex outwards = moments.get(1, variable.index()).multiply(rising);
            Complex inwards = moments.get(0, variable.index()).multiply(falling);
            felt[place] = variable.lengthwise()
                    ? outwards.add(inwards)
                    : outwards.subtract(inwards).multiply(decayPerM).divide(alongSquared);
        }
        felt[felt.length - 1] = tanh(decayPerM, nearM)
                .add(tanh(decayPerM, farM - nearM).reciprocal())
                .multiply(decayPerM)
                .multiply(perDepth)
                .multiply(spread)
                .multiply(spread)
                .divide(alongSquared)
                .negate();
        return felt;
    }

    private static Complex tanh(Complex decayPerM, double lengthM) {
        Complex echo = Waves.decayed(decayPerM, 2 * lengthM);
        return Complex.ONE.subtract(echo).divide(Complex.ONE.add(echo));
    }
}
