package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.SegmentRow.Member;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.kernel.SpectralAdmittance;
import dev.coplanar.filter.em.quadrature.PackedMatrix;
import dev.coplanar.filter.em.quadrature.ReactionWeights;
import dev.coplanar.filter.em.quadrature.Region;
import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Recomputable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The field's shapes across half of the line, with a wall on the centre line. Its two components are Ex and
 * the derivative of Ey along x, whose reactions are even in the wavenumber along x.
 */
public final class TransverseMesh {
    /** Its index counts the axis's values for Ex, and its pulses for Ey. */
    public record Variable(boolean lengthwise, int index, Member member) {}

    private final TransverseGrid grid;
    private final SegmentRow axis;
    private final List<Variable> variables;
    private final int stripVariables;
    private final int keptVariables;
    private final @Nullable FenceDetour detour;

    private final Supplier<List<Weights>> weights;
    private final Supplier<double[]> stripValues;
    private final Supplier<double[]> stripSlopes;
    private final double bytes;
    private final double recessionStepM;

    private record Weights(
            Region region,
            ReactionWeights values,
            ReactionWeights slopes,
            @Nullable ReactionWeights recededSlopes) {}

    /** @param recessionStepM a small depth for the derivative that Wheeler's rule needs; 0 to do without */
    public TransverseMesh(
            TransverseGrid grid,
            Symmetry symmetry,
            List<Region> regions,
            double recessionStepM,
            @Nullable FenceDetour detour) {
        this.grid = grid;
        this.detour = detour;
        this.recessionStepM = recessionStepM;
        axis = grid.axis(0, symmetry);
        int slopes = axis.pulses().size() + axis.segments().size();
        bytes = regions.stream()
                        .mapToDouble(
                                region -> (recessionStepM > 0 ? 3 : 2) * ReactionWeights.bytes(slopes, region.rule()))
                        .sum()
                + (detour == null ? 0 : detour.bytes());
        weights = Recomputable.of(() -> regions.stream()
                .map(region -> new Weights(
                        region,
                        new ReactionWeights(axis.valueBasis(), region.rule(), symmetry.along()),
                        new ReactionWeights(axis.slopes(), region.rule(), symmetry.across()),
                        recessionStepM > 0
                                ? new ReactionWeights(
                                        grid.axis(recessionStepM, symmetry).slopes(), region.rule(), symmetry.across())
                                : null))
                .toList());
        stripValues = Once.of(() -> axis.valueBasis().overlapsBefore(grid.slot()));
        stripSlopes = Once.of(() -> axis.slopes().overlapsBefore(grid.slot()));

        List<Variable> all = new ArrayList<>();
        for (int index = 0; index < axis.pulses().size(); index++) {
            all.add(new Variable(false, index, axis.pulses().get(index)));
        }
        for (int index = 0; index < axis.values().size(); index++) {
            all.add(new Variable(true, index, axis.values().get(index)));
        }
        all.sort(Comparator.comparing(this::zone));
        variables = List.copyOf(all);
        stripVariables = (int)
                all.stream().filter(variable -> zone(variable) == Zone.STRIP).count();
        keptVariables = (int)
                all.stream().filter(variable -> zone(variable) != Zone.SLOT).count();
    }

    /** The metal that a variable reaches onto, in the order of the variables. */
    private enum Zone {
        STRIP,
        GROUND,
        SLOT
    }

    private Zone zone(Variable variable) {
        if (variable.member.firstSegment() < grid.slot()) {
            return Zone.STRIP;
        }
        return variable.member.lastSegment() > grid.slot() ? Zone.GROUND : Zone.SLOT;
    }

    /** Of its weights, which are worked out only when a reaction needs them. */
    public double bytes() {
        return bytes;
    }

    public TransverseGrid grid() {
        return grid;
    }

    public SegmentRow axis() {
        return axis;
    }

    List<Variable> variables() {
        return variables;
    }

    /**
     * Those that reach onto the strip, then those that reach onto the ground. They come first in {@link #reaction},
     * then the slot's pulses, from its voltage on, then its values.
     */
    public List<Variable> keptVariables() {
        return variables.subList(0, keptVariables);
    }

    public List<Variable> stripVariables() {
        return variables.subList(0, stripVariables);
    }

    public List<Variable> groundVariables() {
        return variables.subList(stripVariables, keptVariables);
    }

    /** Null unless a fence goes round cuts. Its echo is not in {@link #reaction}. */
    @Nullable
    FenceDetour detour() {
        return detour;
    }

    int keptCount() {
        return keptVariables;
    }

    /** The whole of a current on half of the strip, from a column of its tests with the strip's variables. */
    Complex stripCurrent(ComplexMatrix tests) {
        return IntStream.range(0, stripVariables)
                .filter(row -> variables.get(row).lengthwise && axis.isHat(variables.get(row).member))
                .mapToObj(row -> tests.get(row, 0))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** The reaction between all variables, for fields that vary as {@code exp(-j along x)}. */
    ComplexMatrix reaction(SpectralAdmittance medium, ConductorModel.Scales scales, Complex alongPerM) {
        Complex alongSquared = alongPerM.multiply(alongPerM);
        List<Weights> regions = weights.get();
        ComplexMatrix reaction = reaction(regions.get(0), medium, scales, alongSquared);
        for (Weights other : regions.subList(1, regions.size())) {
            reaction.add(Complex.ONE, reaction(other, medium, scales, alongSquared));
        }

        return reaction;
    }

    private ComplexMatrix reaction(
            Weights own, SpectralAdmittance medium, ConductorModel.Scales scales, Complex alongSquared) {
        SpectralAdmittance.Kernels kernels = medium.kernels(
                own.region.part(),
                scales.wallsM().get(scales.slotM()),
                alongSquared,
                own.region.rule().samplesPerM());
        Complex electric = new Complex(scales.electric());
        PackedMatrix lengthwise = own.values.integrate(kernels.electric(), 0, electric);
        PackedMatrix crosswise = own.slopes.integrate(kernels.electric(), 0, electric.divide(alongSquared));
        if (grid.spaceM().isPresent() && own.region.part() != Region.Part.BELOW) {
            Complex fuller = scales.wallsM()
                    .get(grid.spaceM().getAsDouble())
                    .subtract(scales.wallsM().get(scales.slotM()))
                    .multiply(medium.vacuumSquaredPerM2() * scales.electric());
            Complex across = fuller.divide(alongSquared);
            lengthwise.add(fuller.getReal(), fuller.getImaginary(), stripValues.get());
            crosswise.add(across.getReal(), across.getImaginary(), stripSlopes.get());
        }
        return reaction(lengthwise, crosswise, curlReaction(own, kernels.magnetic(), scales));
    }

    private ComplexMatrix reaction(PackedMatrix lengthwise, PackedMatrix crosswise, PackedMatrix curls) {
        ComplexMatrix reaction = new ComplexMatrix(variables.size(), variables.size());
        for (int row = 0; row < variables.size(); row++) {
            Variable first = variables.get(row);
            for (int column = 0; column <= row; column++) {
                Variable second = variables.get(column);
                double re = curls.real(first.member.slope(), second.member.slope());
                double im = curls.imaginary(first.member.slope(), second.member.slope());
                if (first.lengthwise == second.lengthwise) {
                    PackedMatrix field = first.lengthwise ? lengthwise : crosswise;
                    re = field.real(first.index, second.index) - re;
                    im = field.imaginary(first.index, second.index) - im;
                }
                reaction.setSymmetric(row, column, re, im);
            }
        }
        return reaction;
    }

    private PackedMatrix curlReaction(Weights own, Spectrum magnetic, ConductorModel.Scales scales) {
        if (own.recededSlopes == null) {
            return own.slopes.integrate(magnetic, 0, scales.magnetic());
        }
        Complex steps = scales.recessionM().divide(recessionStepM);
        PackedMatrix curls =
                own.slopes.integrate(magnetic, 0, scales.recededMagnetic().subtract(steps));
        // Both faces recede, so the walls lose twice the step in height.
        double wallsM = own.region.part() == Region.Part.BELOW ? 0 : -2 * recessionStepM;
        curls.add(steps, own.recededSlopes.integrate(magnetic, wallsM, Complex.ONE));
        return curls;
    }
}
